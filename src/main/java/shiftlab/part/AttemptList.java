package shiftlab.part;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleView;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.HandedIn;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.PartResult;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.marking.Score;

/** One student's attempts at any part, in the order of handing in, for {@code attempt/list}. */
public record AttemptList(boolean takesWork, int allowed, List<Row> rows, Stakes stakes) {
  /**
   * The score is out of 100 and before lateness, and the points are after it. Both are null until
   * the attempt is marked. The variant is named if it is not the grade's.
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
    Grading grading = assignment.grading();
    List<Row> rows = new ArrayList<>();
    for (Attempt attempt : HandedIn.inOrder(grade.attempts())) {
      BigFraction score = attempt.score(grading.scheme()).exactTotal();
      boolean late = schedule.isLate(attempt.submittedAt());
      rows.add(
          new Row(
              attempt.number(),
              link + attempt.number(),
              ScheduleView.Moment.of(attempt.submittedAt(), assignment, messages),
              messages.decimal(Score.rounded(score)),
              messages.outOf(grading.sheetWorth(), grading.afterLateness(score.divide(100), late)),
              late,
              attempt.equals(grade.counted()),
              attempt.onPaper(),
              attempt.variant() == grade.variant() ? null : attempt.variant()));
    }
    List<GradeLine> lines =
        grade.parts().stream().filter(line -> FurtherPart.byId(line.id()).isEmpty()).toList();
    return new AttemptList(
        schedule.at(now).takesWork(),
        assignment.attemptsFor(grade.student()),
        rows,
        Stakes.of(assignment, grade, lines, foremostOf(rows).orElse(null), now, messages));
  }

  public static List<Row> rows(
      Assignment assignment, PartResult result, String link, Instant now, Messages messages) {

    return result.attempts().stream()
        .map(
            scored ->
                new Row(
                    scored.attempt().number(),
                    link + scored.attempt().number(),
                    ScheduleView.Moment.of(scored.attempt().submittedAt(), assignment, messages),
                    Optional.ofNullable(scored.score()).map(messages::decimal).orElse(null),
                    points(scored, assignment.grading(), now, messages),
                    scored.late(),
                    scored.equals(result.counted()),
                    false,
                    null))
        .toList();
  }

  /** A go at the defence is listed from its start, with the time of its end. */
  private static @Nullable String points(
      PartResult.Scored scored, Grading grading, Instant now, Messages messages) {
    if (scored.share() != null) {
      return messages.outOf(
          grading.worth(scored.attempt().part().id()),
          grading.afterLateness(scored.share(), scored.late()));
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
    return foremostOf(rows);
  }

  public static Optional<Row> foremostOf(List<Row> rows) {
    return rows.stream()
        .filter(Row::counts)
        .findFirst()
        .or(() -> rows.stream().reduce((earlier, later) -> later));
  }
}
