package shiftlab.course.part;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.work.HandedIn;
import shiftlab.marking.Credit;

/** An attempt at a further part, in short. A written part has no credit: its answers have marks. */
public record PartAttempt(
    int studentId, FurtherPart part, int number, Instant submittedAt, @Nullable Credit credit)
    implements HandedIn {}
