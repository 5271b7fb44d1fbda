package shiftlab.grade;

import java.util.List;
import java.util.stream.Stream;
import shiftlab.assignment.Grading;
import shiftlab.marking.Half;
import shiftlab.marking.SheetSection;
import shiftlab.part.FurtherPart;

/**
 * A part as people speak of it: a half of the worksheet, which has several weighted lines, or a
 * further part, which has one.
 */
public record GradeItem(String id, boolean ofSheet, List<Line> lines) {
  /** In the order of the lab. */
  public static final List<GradeItem> ALL =
      Stream.concat(
              Stream.of(Half.values()).map(GradeItem::of),
              Stream.of(FurtherPart.values()).map(GradeItem::of))
          .toList();

  /** What an assignment gives a weight to. */
  public record Line(String id, int usualWeight) {}

  private static GradeItem of(Half half) {
    return new GradeItem(
        half == Half.KMP ? "kmp" : "rabin-karp",
        true,
        Stream.of(SheetSection.values())
            .filter(part -> part.half() == half)
            .map(part -> new Line(part.id(), part.defaultWeight()))
            .toList());
  }

  private static GradeItem of(FurtherPart part) {
    return new GradeItem(part.id(), false, List.of(new Line(part.id(), part.usualWeight())));
  }

  /** Those that are switched on. */
  public static List<GradeItem> of(Grading grading) {
    return ALL.stream().filter(strand -> strand.weightIn(grading) > 0).toList();
  }

  public int weightIn(Grading grading) {
    return lines.stream().mapToInt(line -> grading.weight(line.id())).sum();
  }

  public boolean has(String lineId) {
    return lines.stream().anyMatch(line -> line.id().equals(lineId));
  }
}
