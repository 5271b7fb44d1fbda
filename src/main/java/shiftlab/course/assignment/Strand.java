package shiftlab.course.assignment;

import java.util.List;
import java.util.stream.Stream;
import shiftlab.marking.Half;
import shiftlab.marking.Part;

/**
 * A part as people speak of it: a half of the worksheet, which has several weighted lines, or a
 * further part, which has one.
 */
public record Strand(String id, boolean ofSheet, List<Line> lines) {
  /** In the order of the lab. */
  public static final List<Strand> ALL =
      Stream.concat(
              Stream.of(Half.values()).map(Strand::of),
              Stream.of(FurtherPart.values()).map(Strand::of))
          .toList();

  /** What an assignment gives a weight to. */
  public record Line(String id, int usualWeight) {}

  private static Strand of(Half half) {
    return new Strand(
        half == Half.KMP ? "kmp" : "rabin-karp",
        true,
        Stream.of(Part.values())
            .filter(part -> part.half() == half)
            .map(part -> new Line(part.id(), part.defaultWeight()))
            .toList());
  }

  private static Strand of(FurtherPart part) {
    return new Strand(part.id(), false, List.of(new Line(part.id(), part.usualWeight())));
  }

  /** Those that are switched on. */
  public static List<Strand> of(Grading grading) {
    return ALL.stream().filter(strand -> strand.weightIn(grading) > 0).toList();
  }

  public int weightIn(Grading grading) {
    return lines.stream().mapToInt(line -> grading.weight(line.id())).sum();
  }

  public boolean has(String lineId) {
    return lines.stream().anyMatch(line -> line.id().equals(lineId));
  }
}
