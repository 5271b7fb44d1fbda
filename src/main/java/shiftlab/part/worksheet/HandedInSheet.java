package shiftlab.part.worksheet;

import java.time.Instant;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Marks;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;

/** An attempt as it was handed in: the task as served, and the raw text. */
public record HandedInSheet(
    int studentId,
    int attempt,
    Instant submittedAt,
    boolean onPaper,
    ServedTask served,
    TypedSheet typed) {

  /** Only readable sheets are accepted, so there are always marks. */
  public Marks marks() {
    return Marks.of(((Reading.Read) served.read(typed)).sheet());
  }
}
