package shiftlab.web.parts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.grade.Grade;
import shiftlab.course.grade.PartGrade;
import shiftlab.course.grade.PartResult;
import shiftlab.course.part.Answer;
import shiftlab.course.people.Student;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;
import shiftlab.web.access.Studying;
import shiftlab.web.attempt.AttemptList;
import shiftlab.web.attempt.Defended;
import shiftlab.web.attempt.Stakes;
import shiftlab.web.page.Messages;

/** Where a student stands in one further part. The path is the part's, for whoever is reading. */
public record PartStanding(
    FurtherPart part,
    String path,
    String title,
    String shareOfGrade,
    boolean takesWork,
    int allowed,
    @Nullable String score,
    boolean awaitsMark,
    boolean overridden,
    @Nullable String oralMark,
    List<AttemptList.Row> tries,
    String worth,
    @Nullable String points,
    @Nullable Defended defended,
    Stakes stakes) {

  /** The parts that are switched on, as their student sees them. */
  public static List<PartStanding> all(Lab lab, Studying at, Grade grade, Messages messages) {
    return at.assignment().grading().furtherParts().stream()
        .map(part -> of(lab, at.assignment(), grade, part, at.path(), messages))
        .toList();
  }

  static PartStanding of(
      Lab lab,
      Assignment assignment,
      Grade grade,
      FurtherPart part,
      String above,
      Messages messages) {
    Student student = grade.student();
    PartResult result =
        lab.grades().result(assignment, student, part, lab.parts().work(assignment, student));
    Optional<PartGrade> graded = grade.part(part.id());
    BigDecimal oral = result.oralMark();
    Worth worth = assignment.grading().worth(part.id());
    boolean defence = part == FurtherPart.DEFENCE;
    String path = above + "/parts/" + part.id();
    List<AttemptList.Row> tries =
        AttemptList.rows(assignment, result, path + "/attempts/", lab.now(), messages);
    AttemptList.Row standing = oral == null ? AttemptList.foremostOf(tries).orElse(null) : null;
    return new PartStanding(
        part,
        path,
        PartNames.of(part, messages),
        messages.decimal(
            assignment.grading().percentOfGrade(assignment.grading().weight(part.id()))),
        graded.isPresent() && !defence && assignment.scheduleFor(student).at(lab.now()).takesWork(),
        assignment.attemptsFor(student),
        graded
            .map(PartGrade::share)
            .map(share -> messages.decimal(Score.rounded(share.multiply(100))))
            .orElse(null),
        graded.filter(PartGrade::awaitsMark).isPresent(),
        graded.filter(PartGrade::overridden).isPresent(),
        oral == null ? null : messages.outOf(oral, Answer.TOP_MARK),
        tries,
        messages.decimal(worth.most()),
        graded
            .map(line -> assignment.grading().afterLateness(line.share(), line.late()))
            .map(share -> messages.outOf(worth, share))
            .orElse(null),
        defence ? Defended.of(grade, assignment, messages) : null,
        Stakes.of(assignment, grade, graded.stream().toList(), standing, lab.now(), messages));
  }

  AttemptList attempts() {
    return new AttemptList(takesWork, allowed, tries, stakes);
  }

  public boolean mayHandIn() {
    return attempts().mayHandIn();
  }

  boolean late() {
    return tries.stream().anyMatch(attempt -> attempt.counts() && attempt.late());
  }
}
