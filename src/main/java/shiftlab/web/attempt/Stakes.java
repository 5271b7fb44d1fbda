package shiftlab.web.attempt;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Grading;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.PartGrade;
import shiftlab.marking.Score;
import shiftlab.web.page.Messages;

/**
 * What the next attempt at a part stands to lose, worded for each time at which it may be handed
 * in. It rests only on the attempts so far, so it tells nothing of the unsent work. Times are the
 * server's, in milliseconds.
 *
 * @param replacing the end of {@code onTime} that names an attempt at risk, or empty
 */
public record Stakes(
    long now,
    long lateFrom,
    long closedFrom,
    String due,
    String onTime,
    String replacing,
    String late,
    String closed) {

  /**
   * {@code lines} are the part's lines of the grade, and {@code standing} is the attempt that gives
   * them, unless a mark by hand does.
   */
  public static Stakes of(
      Assignment assignment,
      Grade grade,
      List<PartGrade> lines,
      AttemptList.@Nullable Row standing,
      Instant now,
      Messages messages) {
    Grading grading = assignment.grading();
    Schedule schedule = assignment.scheduleFor(grade.student());
    Wording wording =
        new Wording(grading, lines, grade.totalOverridden() ? null : standing, messages);
    String later =
        wording.costs() && schedule.closes().isAfter(schedule.due())
            ? messages.get("my.late.help", wording.percent())
            : "";
    String replacing = wording.replacing(false);
    return new Stakes(
        now.toEpochMilli(),
        endOfMinute(schedule.due()),
        endOfMinute(schedule.closes()),
        messages.time(schedule.due(), assignment.course().zone()),
        (later + " " + replacing).strip(),
        replacing,
        (wording.lateness() + " " + wording.replacing(true)).strip(),
        messages.get("my.stakes.closed"));
  }

  private static long endOfMinute(Instant moment) {
    return Schedule.minuteOf(moment).plus(Duration.ofMinutes(1)).toEpochMilli();
  }

  boolean pastDue() {
    return now >= lateFrom;
  }

  String text() {
    return pastDue() ? late : onTime;
  }

  boolean warns() {
    return pastDue() || !replacing.isEmpty();
  }

  private record Wording(
      Grading grading,
      List<PartGrade> lines,
      AttemptList.@Nullable Row standing,
      Messages messages) {
    boolean costs() {
      return grading.lateFactor().compareTo(BigDecimal.ONE) < 0;
    }

    String percent() {
      return messages.decimal(grading.lateFactor().movePointRight(2));
    }

    String lateness() {
      int weight = lines.stream().mapToInt(PartGrade::weight).sum();
      String most = messages.outOf(grading.worth(weight), Score.exact(grading.lateFactor()));
      return costs()
          ? messages.get("my.stakes.late", percent(), most)
          : messages.get("my.stakes.late.free");
    }

    String replacing(boolean late) {
      if (standing == null) {
        return "";
      }
      if (grading.counted() == Grading.Counted.BEST) {
        return late && costs() ? messages.get("my.stakes.best") : "";
      }
      if (standing.score() == null) {
        return messages.get("my.stakes.replaces.unmarked", standing.number());
      }
      BigFraction held = BigFraction.ZERO;
      BigFraction most = BigFraction.ZERO;
      for (PartGrade line : lines) {
        held = held.add(earned(line, line.share(), line.late()));
        most = most.add(earned(line, line.overridden() ? line.share() : BigFraction.ONE, late));
      }
      String key = most.subtract(held).signum() < 0 ? "my.stakes.lowers" : "my.stakes.replaces";
      return held.signum() == 0
          ? ""
          : messages.get(key, standing.number(), String.valueOf(standing.points()));
    }

    private BigFraction earned(PartGrade line, @Nullable BigFraction share, boolean late) {
      BigFraction left = grading.afterLateness(share, late);
      return left == null ? BigFraction.ZERO : left.multiply(line.weight());
    }
  }
}
