package shiftlab.part;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.ScheduleView;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.PartResult;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.marking.Points;

/**
 * Where a student stands in one part, with the list of their attempts.
 *
 * @param above the path of the student's assignment, for whoever is reading
 * @param attemptsPath the address of an attempt, which lacks only its number
 */
public record Standing(
    Assignment assignment,
    Grade grade,
    Part part,
    PartResult result,
    String above,
    String attemptsPath,
    Instant now,
    Messages messages) {

  public String title() {
    return messages.get("sheet.part." + part.id());
  }

  /**
   * The handout's number of its task, to stand before the title. Own instructions may number tasks
   * otherwise.
   */
  String number() {
    return messages
        .plain("my.number." + part.task())
        .filter(unused -> assignment.settings().instructions().isEmpty())
        .map(number -> number + " ")
        .orElse("");
  }

  public String path() {
    return part.path(above);
  }

  public String pagePath() {
    return part.pagePath(above);
  }

  public Standing withAttemptsAt(String address) {
    return new Standing(assignment, grade, part, result, above, address, now, messages);
  }

  public ScheduleView schedule() {
    return new ScheduleView(assignment, assignment.scheduleFor(grade.student()), now);
  }

  public boolean isAsked() {
    return part.isAskedBy(assignment.grading());
  }

  /** The part's lines of the grade as one. */
  public GradeLine line() {
    return result.total();
  }

  @Nullable Points oralMark() {
    return result.oralMark() == null ? null : new Points(result.oralMark(), BigDecimal.TEN);
  }

  /** Null unless this part is the assignment's defence. */
  @Nullable Defence defence() {
    return part.isDefence() ? grade.defence() : null;
  }

  public List<AttemptRow> rows() {
    return result.attempts().stream().map(this::row).toList();
  }

  /** With any other number, the page does not exist. */
  public AttemptRow row(int number) {
    return result.attempt(number).map(this::row).orElseThrow(Refusal::notFound);
  }

  private AttemptRow row(ScoredAttempt scored) {
    return new AttemptRow(this, scored);
  }

  public @Nullable AttemptRow last() {
    return result.last().map(this::row).orElse(null);
  }

  /** The attempt that counts, or else the last. */
  public Optional<AttemptRow> foremost() {
    return result.foremost().map(this::row);
  }

  /** The attempt that the query's {@code attempt} names, or else the foremost. */
  public Optional<AttemptRow> chosenBy(Form query) {
    return query.has("attempt") ? Optional.of(row(query.integer("attempt").orElse(0))) : foremost();
  }

  /** Whether the part is open. A defence in a room has times of its own. */
  public boolean takesWork() {
    return isAsked()
        && part.followsSchedule(assignment.grading())
        && schedule().schedule().at(now).takesWork();
  }

  int allowed() {
    return assignment.attemptsFor(grade.student());
  }

  int left() {
    return Math.max(0, allowed() - result.attempts().size());
  }

  int leftAfterNext() {
    return left() - 1;
  }

  public int next() {
    return result.attempts().size() + 1;
  }

  public boolean mayHandIn() {
    return takesWork() && left() > 0;
  }

  Stakes stakes() {
    return Stakes.of(this);
  }
}
