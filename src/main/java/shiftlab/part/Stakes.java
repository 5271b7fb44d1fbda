package shiftlab.part;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.grade.GradeLine;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Messages;

/**
 * What the next attempt at a part could lose, worded for a hand-in on time, a late one and one
 * after closing. The page's script picks among them as time passes. It rests only on the attempts
 * so far, so it tells nothing about the unsent work. Times are the server's, in milliseconds.
 *
 * @param replacing the end of {@code onTime} that names an attempt at risk, or empty
 */
record Stakes(
    long now,
    long lateFrom,
    long closedFrom,
    String due,
    String onTime,
    String replacing,
    String late,
    String closed) {

  static Stakes of(Standing standing) {
    Messages messages = standing.messages();
    Schedule schedule = standing.schedule().schedule();
    PartResult result = standing.result();
    Wording wording =
        new Wording(
            standing.assignment().grading(),
            standing.isAsked() ? result.lines() : List.of(),
            result.oralMark() == null ? result.foremost().orElse(null) : null,
            messages);
    String later =
        wording.latenessCosts() && schedule.closes().isAfter(schedule.due())
            ? messages.get("my.late.help", wording.grading().latePercent())
            : "";
    String replacing = wording.replacing(false);
    String fixed =
        standing.grade().excused()
            ? messages.get("my.excused.help")
            : standing.grade().totalOverridden() ? messages.get("my.stakes.overridden") : null;
    return new Stakes(
        standing.now().toEpochMilli(),
        endOfMinute(schedule.due()),
        endOfMinute(schedule.closes()),
        messages.format(standing.assignment().local(schedule.due())),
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

  /**
   * {@code present} is the attempt that counts or else the last. It is null if there is none, or an
   * oral mark stands in its place.
   */
  private record Wording(
      Grading grading, List<GradeLine> lines, @Nullable ScoredAttempt present, Messages messages) {
    boolean latenessCosts() {
      return grading.lateFactor().compareTo(BigDecimal.ONE) < 0;
    }

    String lateness() {
      int weight = lines.stream().mapToInt(GradeLine::weight).sum();
      String most = messages.outOf(grading.worth(weight), most(true).divide(Math.max(1, weight)));
      return latenessCosts()
          ? messages.get("my.stakes.late", grading.latePercent(), most)
          : messages.get("my.stakes.late.free");
    }

    String replacing(boolean late) {
      boolean overridden = lines.stream().anyMatch(GradeLine::overridden);
      return ((overridden ? messages.get("my.stakes.overridden.part") : "") + " " + loss(late))
          .strip();
    }

    private String loss(boolean late) {
      BigFraction held = GradeLine.earned(lines);
      boolean lowers = most(late).subtract(held).signum() < 0;
      if (grading.counted() == Grading.Counted.BEST) {
        return late && latenessCosts() && (present != null || lowers)
            ? messages.get("my.stakes.best")
            : "";
      }
      if (present == null) {
        return lowers ? messages.get("my.stakes.lowers.override") : "";
      }
      if (!present.isMarked()) {
        return messages.get("my.stakes.replaces.unmarked", present.number());
      }
      String key = lowers ? "my.stakes.lowers" : "my.stakes.replaces";
      return held.signum() == 0
          ? ""
          : messages.get(key, present.number(), present.total().points());
    }

    /** What a faultless attempt would earn, in units of weight. */
    private BigFraction most(boolean late) {
      return GradeLine.earned(
          lines.stream()
              .map(line -> line.with(line.overridden() ? line.share() : BigFraction.ONE, late))
              .toList());
    }
  }
}
