package shiftlab.part;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Studying;
import shiftlab.grade.DefenceWording;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.PartResult;
import shiftlab.http.Messages;
import shiftlab.marking.Score;
import shiftlab.marking.Worth;
import shiftlab.part.written.Answer;
import shiftlab.part.written.QuestionWording;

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
    @Nullable DefenceWording defended,
    Stakes stakes) {

  /** The parts that are switched on, as their student sees them. */
  public static List<PartStanding> all(Lab lab, Studying at, Grade grade, Messages messages) {
    return at.assignment().grading().furtherParts().stream()
        .map(part -> of(lab, at.assignment(), grade, part, at.path(), messages))
        .toList();
  }

  public static PartStanding of(
      Lab lab,
      Assignment assignment,
      Grade grade,
      FurtherPart part,
      String above,
      Messages messages) {
    Student student = grade.student();
    PartResult result =
        lab.grades().result(assignment, student, part, lab.parts().work(assignment, student));
    Optional<GradeLine> graded = grade.part(part.id());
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
        QuestionWording.of(part, messages),
        messages.decimal(
            assignment.grading().percentOfGrade(assignment.grading().weight(part.id()))),
        graded.isPresent() && !defence && assignment.scheduleFor(student).at(lab.now()).takesWork(),
        assignment.attemptsFor(student),
        graded
            .map(GradeLine::share)
            .map(share -> messages.decimal(Score.rounded(share.multiply(100))))
            .orElse(null),
        graded.filter(GradeLine::awaitsMark).isPresent(),
        graded.filter(GradeLine::overridden).isPresent(),
        oral == null ? null : messages.outOf(oral, Answer.TOP_MARK),
        tries,
        messages.decimal(worth.most()),
        graded
            .map(line -> assignment.grading().afterLateness(line.share(), line.late()))
            .map(share -> messages.outOf(worth, share))
            .orElse(null),
        defence ? DefenceWording.of(grade, assignment, messages) : null,
        Stakes.of(assignment, grade, graded.stream().toList(), standing, lab.now(), messages));
  }

  public AttemptList attempts() {
    return new AttemptList(takesWork, allowed, tries, stakes);
  }

  public boolean mayHandIn() {
    return attempts().mayHandIn();
  }

  boolean late() {
    return tries.stream().anyMatch(attempt -> attempt.counts() && attempt.late());
  }
}
