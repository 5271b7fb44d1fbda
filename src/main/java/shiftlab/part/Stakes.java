package shiftlab.part;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.http.Messages;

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
      List<GradeLine> lines,
      AttemptList.@Nullable Row standing,
      Instant now,
      Messages messages) {
    Grading grading = assignment.grading();
    Schedule schedule = assignment.scheduleFor(grade.student());
    Wording wording = new Wording(grading, lines, standing, messages);
    String later =
        wording.costs() && schedule.closes().isAfter(schedule.due())
            ? messages.get("my.late.help", wording.percent())
            : "";
    String replacing = wording.replacing(false);
    String fixed = grade.totalOverridden() ? messages.get("my.stakes.overridden") : null;
    return new Stakes(
        now.toEpochMilli(),
        endOfMinute(schedule.due()),
        endOfMinute(schedule.closes()),
        messages.time(schedule.due(), assignment.course().zone()),
        requireNonNullElse(fixed, (later + " " + replacing).strip()),
        requireNonNullElse(fixed, replacing),
        requireNonNullElse(fixed, (wording.lateness() + " " + wording.replacing(true)).strip()),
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
      List<GradeLine> lines,
      AttemptList.@Nullable Row standing,
      Messages messages) {
    boolean costs() {
      return grading.lateFactor().compareTo(BigDecimal.ONE) < 0;
    }

    String percent() {
      return messages.decimal(grading.lateFactor().movePointRight(2));
    }

    String lateness() {
      int weight = lines.stream().mapToInt(GradeLine::weight).sum();
      String most = messages.outOf(grading.worth(weight), most(true).divide(Math.max(1, weight)));
      return costs()
          ? messages.get("my.stakes.late", percent(), most)
          : messages.get("my.stakes.late.free");
    }

    String replacing(boolean late) {
      boolean overridden = lines.stream().anyMatch(GradeLine::overridden);
      return ((overridden ? messages.get("my.stakes.overridden.part") : "") + " " + loss(late))
          .strip();
    }

    private String loss(boolean late) {
      BigFraction held = BigFraction.ZERO;
      for (GradeLine line : lines) {
        held = held.add(earned(line, line.share(), line.late()));
      }
      boolean lowers = most(late).subtract(held).signum() < 0;
      if (grading.counted() == Grading.Counted.BEST) {
        return late && costs() && (standing != null || lowers)
            ? messages.get("my.stakes.best")
            : "";
      }
      if (standing == null) {
        return lowers ? messages.get("my.stakes.lowers.override") : "";
      }
      if (standing.score() == null) {
        return messages.get("my.stakes.replaces.unmarked", standing.number());
      }
      String key = lowers ? "my.stakes.lowers" : "my.stakes.replaces";
      return held.signum() == 0
          ? ""
          : messages.get(key, standing.number(), String.valueOf(standing.points()));
    }

    /** What a faultless attempt would earn, in units of weight. */
    private BigFraction most(boolean late) {
      return lines.stream()
          .map(line -> earned(line, line.overridden() ? line.share() : BigFraction.ONE, late))
          .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private BigFraction earned(GradeLine line, @Nullable BigFraction share, boolean late) {
      BigFraction left = grading.afterLateness(share, late);
      return left == null ? BigFraction.ZERO : left.multiply(line.weight());
    }
  }
}
