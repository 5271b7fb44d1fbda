package shiftlab.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shiftlab.assignment.Schedule;

/**
 * One hand-in at a part, without its content.
 *
 * @param number its place in the order of entering, from 1
 * @param onPaper whether staff typed it in, dated when they received the paper
 * @param withdrawn whether staff took such an entry back, so that it counts for nothing
 * @param variant the number of the task that it was for, or 0 if the part does not record that
 * @param fingerprint the same for two attempts only if their work is the same
 * @param credit the part's own short note of what it earned, so that grading reads no content
 */
public record Attempt(
    int studentId,
    String part,
    int number,
    Instant submittedAt,
    boolean onPaper,
    boolean withdrawn,
    int variant,
    String fingerprint,
    String credit) {

  /**
   * Puts one student's attempts at one part in the order of handing in. An attempt from paper goes
   * by its date. Any other follows all that were entered before it, whatever its time, since the
   * server's clock may have been set back.
   */
  public static List<Attempt> inOrder(Collection<Attempt> attempts) {
    List<Attempt> entered = new ArrayList<>(attempts);
    entered.sort(Comparator.comparingInt(Attempt::number));
    List<Attempt> ordered = new ArrayList<>();
    for (Attempt attempt : entered) {
      ordered.add(
          attempt.onPaper ? placeOfPaper(ordered, attempt.submittedAt) : ordered.size(), attempt);
    }
    return ordered;
  }

  public static List<Attempt> lastFirst(Collection<Attempt> attempts) {
    List<Attempt> ordered = inOrder(attempts);
    Collections.reverse(ordered);
    return ordered;
  }

  /**
   * How many of these attempts come before a paper of that time. Pages show only minutes, so only
   * minutes count.
   */
  public static int placeOfPaper(List<Attempt> ordered, Instant handedIn) {
    Instant minute = Schedule.minuteOf(handedIn);
    int place = ordered.size();
    while (place > 0 && Schedule.minuteOf(ordered.get(place - 1).submittedAt).isAfter(minute)) {
      place--;
    }
    return place;
  }
}
