package shiftlab.grade;

import java.util.List;
import shiftlab.assignment.Grading;

/**
 * What staff tick in an assignment's settings, and see as one column of the gradebook. Each half of
 * the worksheet is an item with several weighted lines, and any other part is an item with one.
 */
public record GradeItem(String id, List<Line> lines) {
  /** What an assignment gives a weight to. It gets the usual one when its item is ticked. */
  public record Line(String id, int usualWeight) {}

  public static GradeItem single(String id, int usualWeight) {
    return new GradeItem(id, List.of(new Line(id, usualWeight)));
  }

  public boolean hasSeveralLines() {
    return lines.size() > 1;
  }

  public int weightIn(Grading grading) {
    return lines.stream().mapToInt(line -> grading.weight(line.id())).sum();
  }

  public boolean has(String lineId) {
    return lines.stream().anyMatch(line -> line.id().equals(lineId));
  }
}
