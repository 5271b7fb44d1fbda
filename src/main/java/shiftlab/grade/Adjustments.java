package shiftlab.grade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.db.Stored;
import shiftlab.marking.Score;

/** An instructor's overrides of a student's grade, and their comment. Each change is logged. */
public record Adjustments(Lab lab, Assignment assignment, Student student, Instructor author) {
  /**
   * What a part or the total has earned, and what it can: its weight, or the assignment's points.
   */
  @Deprecated
  public record Standing(
      @Nullable BigDecimal earned, BigDecimal most, boolean overridden, boolean late) {
    public @Nullable BigFraction shareOf(@Nullable BigDecimal value) {
      return value == null ? null : Score.exact(value).divide(Score.exact(most));
    }
  }

  /** Empty if the grade has no such part. */
  @Deprecated
  public Optional<Standing> standing(String partId) {
    Grade grade = lab.grades().of(assignment, student);
    return partId.equals(Overrides.TOTAL)
        ? Optional.of(
            new Standing(grade.points(), grade.maxPoints(), grade.totalOverridden(), false))
        : grade
            .part(partId)
            .map(
                part ->
                    new Standing(
                        part.earned(),
                        BigDecimal.valueOf(part.weight()),
                        part.overridden(),
                        part.late()));
  }

  /** Out of the standing's most. A null value takes the override away. */
  @Deprecated
  public void override(String partId, @Nullable BigDecimal earned, String reason) {
    overrideShare(partId, standing(partId).orElseThrow().shareOf(earned), reason);
  }

  /** A null share takes the override away. */
  public void overrideShare(String partId, @Nullable BigFraction share, String reason) {
    lab.database()
        .change(
            () -> {
              if (!version(share, reason).equals(version(partId))) {
                Grade before = lab.grades().of(assignment, student);
                GradeLine part = before.part(partId).orElse(null);
                BigDecimal most =
                    part == null ? before.maxPoints() : BigDecimal.valueOf(part.weight());
                String earned =
                    part == null ? Change.plain(before.points()) : logged(part.share(), most);
                lab.overrides().set(assignment, student, partId, share, reason);
                log(new Change(Change.Kind.OVERRIDE, partId, earned, logged(share, most), reason));
              }
            });
  }

  /** With enough decimals to be shown in points, of which a unit of weight may be worth many. */
  private static String logged(@Nullable BigFraction share, BigDecimal most) {
    return Change.plain(
        share == null
            ? null
            : share.multiply(Score.exact(most)).bigDecimalValue(4, RoundingMode.HALF_UP));
  }

  public void comment(String body) {
    lab.database()
        .change(
            () -> {
              String before = lab.overrides().comment(assignment, student);
              if (!before.equals(body)) {
                lab.overrides().setComment(assignment, student, body);
                log(new Change(Change.Kind.COMMENT, "", before, body, ""));
              }
            });
  }

  /** Tells one state of a part's override from another. */
  private String version(String partId) {
    return entry(partId).map(given -> version(given.share(), given.reason())).orElse("");
  }

  private static String version(@Nullable BigFraction share, String reason) {
    return share == null ? "" : Stored.text(share) + " " + reason;
  }

  public Optional<Overrides.Entry> entry(String partId) {
    return lab.overrides().of(assignment, student).stream()
        .filter(entry -> entry.part().equals(partId))
        .findFirst();
  }

  private void log(Change change) {
    lab.log().record(assignment, student, author, change);
  }
}
