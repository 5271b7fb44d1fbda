package shiftlab.course.work;

import java.time.Instant;
import java.util.Comparator;
import shiftlab.course.assignment.Schedule;

/** An attempt at any part, as the rules on attempts see it. */
public interface HandedIn {
  /** By the minute that pages show. Within one minute, what was entered later is later. */
  Comparator<HandedIn> BY_TIME =
      Comparator.comparing((HandedIn attempt) -> Schedule.minuteOf(attempt.submittedAt()))
          .thenComparingInt(HandedIn::number);

  /** Its place in the order of entering, which for a sheet on paper is not that of time. */
  int number();

  Instant submittedAt();
}
