package shiftlab.attempt;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Credit;
import shiftlab.part.FurtherPart;

/**
 * An attempt at a further part, in short. A written part has no credit: its answers have marks.
 * Only a mark from the desk is by staff.
 */
public record PartAttempt(
    int studentId,
    FurtherPart part,
    int number,
    Instant submittedAt,
    @Nullable Credit credit,
    boolean byStaff)
    implements HandedIn {
  /** One that the student handed in. */
  public PartAttempt(
      int studentId, FurtherPart part, int number, Instant submittedAt, @Nullable Credit credit) {
    this(studentId, part, number, submittedAt, credit, false);
  }
}
