package shiftlab.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shiftlab.assignment.Schedule;

/** An attempt at any part, as the rules on attempts see it. */
public interface HandedIn {
  /** Its place in the order of entering, which for a sheet on paper is not that of time. */
  int number();

  Instant submittedAt();

  default boolean onPaper() {
    return false;
  }

  /**
   * One student's attempts at one part, from first to last. One that came online follows all that
   * were entered before it, since the clock may have been set back. A sheet from paper follows the
   * last that is dated no later, by the minute that pages show.
   */
  static <T extends HandedIn> List<T> inOrder(Collection<T> attempts) {
    List<T> entered = new ArrayList<>(attempts);
    entered.sort(Comparator.comparingInt(HandedIn::number));
    List<T> ordered = new ArrayList<>();
    for (T attempt : entered) {
      ordered.add(
          attempt.onPaper() ? placeOfPaper(ordered, attempt.submittedAt()) : ordered.size(),
          attempt);
    }
    return ordered;
  }

  static <T extends HandedIn> List<T> lastFirst(Collection<T> attempts) {
    List<T> ordered = inOrder(attempts);
    Collections.reverse(ordered);
    return ordered;
  }

  /** How many of these, which are in order, come before a sheet from paper of that time. */
  static int placeOfPaper(List<? extends HandedIn> ordered, Instant handedIn) {
    Instant minute = Schedule.minuteOf(handedIn);
    int place = ordered.size();
    while (place > 0 && Schedule.minuteOf(ordered.get(place - 1).submittedAt()).isAfter(minute)) {
      place--;
    }
    return place;
  }
}
