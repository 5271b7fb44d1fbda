package shiftlab.student;

import io.javalin.http.HttpStatus;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Studying;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Overrides;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.Worth;
import shiftlab.part.AttemptList;
import shiftlab.part.Disclosure;
import shiftlab.part.PartStanding;
import shiftlab.part.defence.Defender;
import shiftlab.part.worksheet.Feedback;
import shiftlab.part.worksheet.GradedSheets;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.part.worksheet.WorksheetForm;
import shiftlab.search.Task;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;

/** A student's assignments, their attempts and the worked solution. */
record StudentHome(Lab lab) {
  private static final BigDecimal FULL_SCORE = BigDecimal.valueOf(100);

  private record Home(
      Course course, Student student, List<Standing> assignments, List<Standing> calling) {}

  private record Overview(
      Standing standing,
      boolean called,
      boolean sheetDone,
      String rule,
      String sheetWorth,
      List<PartStanding> parts,
      String comment,
      List<String> overrides,
      String scale,
      List<Change> withdrawals,
      boolean solutionShown,
      @Nullable String solutionLater) {}

  private record AttemptView(
      Standing standing,
      AttemptList.Row attempt,
      int variant,
      SheetView sheet,
      boolean playersHeld) {}

  /** A message's key, and the time that it names, if any. */
  private record Hidden(String key, String until) {}

  void list(Visit visit, Student student) {
    List<Standing> assignments = new ArrayList<>();
    List<Standing> calling = new ArrayList<>();
    for (Assignment assignment : lab.assignments().of(student.courseId())) {
      if (lab.grades().takesPart(assignment, student)) {
        Standing standing = Standing.of(lab, new Studying(student, assignment), visit.messages());
        assignments.add(standing);
        if (isCalled(assignment, standing)) {
          calling.add(standing);
        }
      }
    }
    visit.show(
        Page.of(
            "student/list",
            visit.messages().get("site.nav.my"),
            new Home(lab.courses().get(student.courseId()), student, assignments, calling)));
  }

  /** Whether their defence is open just now. */
  private boolean isCalled(Assignment assignment, Standing standing) {
    Grade grade = standing.grade();
    return new Defender(lab, assignment, grade.student()).seat(grade).isCalled();
  }

  void assignment(Visit visit, Studying at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    Optional<Hidden> hidden = whySolutionIsHidden(at, messages);
    Standing standing = Standing.of(lab, at, messages);
    Grading grading = assignment.grading();
    Attempt counted = standing.grade().counted();
    Overview view =
        new Overview(
            standing,
            isCalled(assignment, standing),
            counted != null && counted.score(grading.scheme()).total().compareTo(FULL_SCORE) == 0,
            messages.about("my.counted", grading.counted()),
            messages.decimal(grading.sheetWorth().most()),
            PartStanding.all(lab, at, standing.grade(), messages),
            lab.overrides().comment(assignment, at.student()),
            overrides(at, standing.grade(), messages),
            scale(grading.scale(), messages),
            lab.log().only(assignment, at.student()).stream()
                .map(ChangeLog.Entry::change)
                .filter(Change::isWithdrawal)
                .toList(),
            hidden.isEmpty(),
            hidden
                .or(() -> whyPartsAreHidden(at, messages))
                .filter(why -> !why.key().equals("my.solution.never"))
                .map(why -> messages.get(why.key(), why.until()))
                .orElse(null));
    visit.show(
        Page.of("student/assignment", assignment.title(), view)
            .under(at.trail(messages).subList(0, 1)));
  }

  /** Those of parts that are switched off count for nothing, and are left out. */
  private List<String> overrides(Studying at, Grade grade, Messages messages) {
    Grading grading = at.assignment().grading();
    List<String> lines = new ArrayList<>();
    for (Overrides.Entry given : lab.overrides().of(at.assignment(), at.student())) {
      if (given.part().equals(Overrides.TOTAL)) {
        lines.add(messages.get("my.override", given.reason()));
      } else if (grading.weight(given.part()) > 0) {
        Worth worth = grading.worth(given.part());
        lines.add(
            messages.get(
                "my.override.part",
                messages.get("sheet.part." + given.part()),
                messages.outOf(worth, given.share()),
                given.reason()));
        if (grade.part(given.part()).filter(GradeLine::late).isPresent()) {
          String left =
              messages.decimalOrDash(worth.of(grading.afterLateness(given.share(), true)));
          lines.add(messages.get("my.override.part.late", left));
        }
      }
    }
    return lines;
  }

  private static String scale(Scale scale, Messages messages) {
    BigDecimal passMark = scale.passMark();
    String pass = passMark == null ? "" : messages.get("my.pass-mark", messages.decimal(passMark));
    return scale.rounding() == Scale.Rounding.HUNDREDTHS
        ? pass
        : messages.about("report.marks.rounded", scale.rounding()) + " " + pass;
  }

  /** For an open worksheet, since the deadline may have moved. */
  void stakes(Visit visit, Studying at) {
    visit.json(HttpStatus.OK, Standing.of(lab, at, visit.messages()).attempts().stakes());
  }

  void attempt(Visit visit, Studying at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    int number = visit.pathNumber("attempt");
    HandedInSheet submission =
        lab.submissions()
            .find(assignment, at.student().id(), number)
            .orElseThrow(Refusal::notFound);
    Standing standing = Standing.of(lab, at, messages);
    Page page =
        new WorksheetForm(lab, visit, at)
            .toCorrect(submission, standing)
            .orElseGet(() -> asHandedIn(new Feedback(lab, at, standing, submission), messages));
    visit.show(page.under(at.trail(messages)));
  }

  private static Page asHandedIn(Feedback feedback, Messages messages) {
    HandedInSheet submission = feedback.submission();
    SheetTask worksheet = GradedSheets.worksheet(feedback.at().assignment(), submission.served());
    AttemptView view =
        new AttemptView(
            feedback.standing(),
            feedback.standing().attempts().row(submission.attempt()),
            submission.served().variant(),
            SheetView.handedIn(worksheet, submission.typed(), feedback.state(), messages),
            feedback.playersHeld(messages));
    return Page.of("student/attempt", messages.get("my.attempt", submission.attempt()), view);
  }

  /** Under the coding of the attempt that counts, if that was of the present task. */
  void solution(Visit visit, Studying at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    at.requireOpened(lab.now(), messages);
    Optional<Hidden> hidden = whySolutionIsHidden(at, messages);
    if (hidden.isPresent()) {
      throw new Refusal(HttpStatus.FORBIDDEN, hidden.get().key(), hidden.get().until());
    }
    ServedTask served = lab.works().taskOf(assignment, at.student());
    Optional<HandedInSheet> attempt =
        Optional.ofNullable(lab.grades().of(assignment, at.student()).counted())
            .flatMap(
                counted -> lab.submissions().find(assignment, at.student().id(), counted.number()))
            .filter(submission -> submission.served().equals(served));
    visit.show(GradedSheets.solution(attempt, served, "", messages).under(at.trail(messages)));
  }

  private Optional<Hidden> whySolutionIsHidden(Studying at, Messages messages) {
    Assignment assignment = at.assignment();
    if (!assignment.showsSolutions(lab.now())) {
      String rule = Messages.idOf(assignment.settings().rules().solutions());
      return Optional.of(new Hidden("my.solution." + rule, ""));
    }
    Task task = lab.works().taskOf(assignment, at.student()).task();
    return Disclosure.holdOn(lab, assignment, null, task)
        .map(
            hold ->
                new Hidden(
                    "my.solution.held", messages.time(hold.until(), assignment.course().zone())));
  }

  private Optional<Hidden> whyPartsAreHidden(Studying at, Messages messages) {
    Assignment assignment = at.assignment();
    Task task = lab.works().taskOf(assignment, at.student()).task();
    return Disclosure.holdOnParts(lab, assignment, task)
        .map(
            hold ->
                new Hidden(
                    "my.solution.parts-held",
                    messages.time(hold.until(), assignment.course().zone())));
  }
}
