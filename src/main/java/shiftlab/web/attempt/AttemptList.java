package shiftlab.web.attempt;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.PartResult;
import shiftlab.course.work.HandedIn;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Refusal;

/** One student's attempts at any part, in the order of handing in, for {@code attempt/list}. */
public record AttemptList(boolean takesWork, int allowed, List<Row> rows) {
  /**
   * The score, out of 100, and the points are null until the attempt is marked. The variant is
   * named if it is not the grade's.
   */
  public record Row(
      int number,
      String path,
      ScheduleView.Moment when,
      @Nullable String score,
      @Nullable String points,
      boolean late,
      boolean counts,
      boolean onPaper,
      @Nullable Integer variant) {}

  /** {@code link} lacks only an attempt's number. */
  public static AttemptList ofSheet(
      Assignment assignment, Grade grade, String link, Instant now, Messages messages) {
    Schedule schedule = assignment.scheduleFor(grade.student());
    Scheme scheme = assignment.grading().scheme();
    Worth worth = assignment.grading().sheetWorth();
    return new AttemptList(
        schedule.at(now).takesWork(),
        assignment.attemptsFor(grade.student()),
        HandedIn.inOrder(grade.attempts()).stream()
            .map(
                attempt -> {
                  BigFraction score = attempt.score(scheme).exactTotal();
                  return new Row(
                      attempt.number(),
                      link + attempt.number(),
                      ScheduleView.Moment.of(attempt.submittedAt(), assignment, messages),
                      messages.decimal(Score.rounded(score)),
                      messages.outOf(worth, score.divide(100)),
                      schedule.isLate(attempt.submittedAt()),
                      attempt.equals(grade.counted()),
                      attempt.onPaper(),
                      attempt.variant() == grade.variant() ? null : attempt.variant());
                })
            .toList());
  }

  public static List<Row> rows(
      Assignment assignment, PartResult result, String link, Instant now, Messages messages) {
    Worth worth = assignment.grading().worth(result.part().id());
    return result.attempts().stream()
        .map(
            scored ->
                new Row(
                    scored.attempt().number(),
                    link + scored.attempt().number(),
                    ScheduleView.Moment.of(scored.attempt().submittedAt(), assignment, messages),
                    Optional.ofNullable(scored.score()).map(messages::decimal).orElse(null),
                    points(scored, worth, now, messages),
                    scored.late(),
                    scored.equals(result.counted()),
                    false,
                    null))
        .toList();
  }

  /** A go at the defence is listed from its start, with the time of its end. */
  private static @Nullable String points(
      PartResult.Scored scored, Worth worth, Instant now, Messages messages) {
    if (scored.share() != null) {
      return messages.outOf(worth, scored.share());
    }
    return scored.attempt().submittedAt().isAfter(now) ? messages.get("defence.running") : null;
  }

  int left() {
    return Math.max(0, allowed - rows.size());
  }

  int leftAfterNext() {
    return left() - 1;
  }

  public int next() {
    return rows.size() + 1;
  }

  public boolean mayHandIn() {
    return takesWork && left() > 0;
  }

  /** With any other number, the page does not exist. */
  public Row row(int number) {
    return rows.stream()
        .filter(row -> row.number() == number)
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }

  public @Nullable Row last() {
    return rows.isEmpty() ? null : rows.get(rows.size() - 1);
  }

  /** The attempt that counts, or else the last. */
  public Optional<Row> foremost() {
    return rows.stream().filter(Row::counts).findFirst().or(() -> Optional.ofNullable(last()));
  }
}
