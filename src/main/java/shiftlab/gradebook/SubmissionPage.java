package shiftlab.gradebook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.Work;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Grade;
import shiftlab.grade.LogLine;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.worksheet.GradedSheets;
import shiftlab.part.worksheet.HandedInSheet;
import shiftlab.search.Task;
import shiftlab.sheet.ComparedSheet;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetView;
import shiftlab.signal.Signal;
import shiftlab.signal.SignalsView;

/** One student's work on an assignment, at the attempt that counts or at {@code ?attempt=}. */
record SubmissionPage(Lab lab) {
  private static final int MAX_COMMENT = 2_000;

  /** {@code query} carries the gradebook's filter and order. */
  private record View(
      Teaching at,
      Student student,
      int variant,
      String path,
      String query,
      @Nullable Neighbours neighbours,
      GradeView standing,
      SignalsView signals,
      Shown shown,
      StudentPartsView further,
      FormView comment,
      String savedComment,
      List<LogLine> log) {}

  private record Neighbours(@Nullable Link previous, @Nullable Link next, int place, int count) {}

  /** An attempt, or else the draft, or else nothing but the task. */
  private record Shown(
      int attempt,
      boolean onPaper,
      Task task,
      @Nullable ComparedSheet compared,
      @Nullable SheetView sheet) {}

  void answer(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    FormFields fields = FormFields.editing(visit, "gradebook.field");
    String stored = lab.overrides().comment(assignment, student);
    String comment = fields.lines("comment", stored, MAX_COMMENT);
    // Moving on goes through the form, so that a typed comment is saved on the way.
    String onward = visit.isPost() ? visit.form().text("go") : "";
    boolean leaves = Visit.isLocal(onward);
    if (leaves && fields.accepted() && comment.equals(stored)) {
      visit.redirect(onward);
      return;
    }
    if (fields.accepted()) {
      new Adjustments(lab, assignment, student, at.instructor()).comment(comment);
      visit.redirect(
          leaves ? onward : visit.address(), leaves ? "gradebook.comment.saved" : "form.saved");
      return;
    }
    visit.awaitTurnForHeavyWork();
    Listing listing = Listing.of(visit.query(), List.of());
    String query = listing.query();
    Grade grade = lab.grades().of(assignment, student);
    Map<Integer, List<Signal>> signals = lab.signals().of(assignment);
    String attemptLink = at.path(student) + (query.isEmpty() ? "?" : query + "&") + "attempt=";
    View view =
        new View(
            at,
            student,
            lab.works().taskOf(assignment, student).variant(),
            at.path(student),
            query,
            student.removed() ? null : neighbours(at, student, listing, signals.keySet()),
            GradeView.of(lab, assignment, grade, attemptLink, messages),
            SignalsView.of(
                lab, at, student, signals.getOrDefault(student.id(), List.of()), messages),
            shown(visit, assignment, grade),
            StudentPartsView.of(lab, at, grade, messages),
            fields.view("gradebook.comment.save"),
            stored,
            lab.log().only(assignment, student).stream()
                .map(entry -> LogLine.of(entry, at, messages).unnamed())
                .toList());
    Link gradebook = new Link(messages.get("gradebook.title"), at.path() + "/gradebook" + query);
    visit.show(
        view.comment()
            .on(Page.of("gradebook/submission", student.name(), view))
            .under(at.trail(messages, gradebook)));
  }

  /** The worked solution of the attempt that is shown, under that attempt's coding. */
  void solution(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Optional<HandedInSheet> submission =
        submission(visit, at.assignment(), lab.grades().of(at.assignment(), student));
    ServedTask task = lab.works().taskOf(at.assignment(), student);
    visit.show(
        GradedSheets.solution(submission, task, student.name(), messages)
            .under(at.trail(messages, new Link(student.name(), at.path(student)))));
  }

  private Optional<HandedInSheet> submission(Visit visit, Assignment assignment, Grade grade) {
    int student = grade.student().id();
    if (visit.query().has("attempt")) {
      return Optional.of(
          lab.submissions()
              .find(assignment, student, visit.query().integer("attempt").orElse(0))
              .orElseThrow(Refusal::notFound));
    }
    return grade
        .foremost()
        .flatMap(one -> lab.submissions().find(assignment, student, one.number()));
  }

  private Shown shown(Visit visit, Assignment assignment, Grade grade) {
    Messages messages = visit.messages();
    HandedInSheet submission = submission(visit, assignment, grade).orElse(null);
    if (submission != null) {
      SheetView sheet = GradedSheets.marked(assignment, submission, FeedbackLevel.FULL, messages);
      return new Shown(
          submission.attempt(),
          submission.onPaper(),
          submission.served().task(),
          ComparedSheet.of(submission.marks(), assignment.grading().askedParts(), messages)
              .besideCostsOf(sheet),
          sheet);
    }
    ServedTask served = lab.works().taskOf(assignment, grade.student());
    SheetView draft =
        lab.works()
            .find(assignment, grade.student())
            .map(Work::draft)
            .filter(typed -> !typed.fields().isEmpty())
            .map(
                typed ->
                    SheetView.handedIn(
                        GradedSheets.worksheet(assignment, served),
                        typed,
                        new SheetState.Unchecked(),
                        messages))
            .orElse(null);
    return new Shown(0, false, served.task(), null, draft);
  }

  private Neighbours neighbours(
      Teaching at, Student student, Listing listing, Set<Integer> signalled) {
    List<Student> listed =
        listing.needsGrades()
            ? listing.selectWith(student, lab.grades().of(at.assignment()), signalled).stream()
                .map(Grade::student)
                .toList()
            : lab.grades().students(at.assignment()).stream()
                .filter(listing.filter().test().or(other -> other.id() == student.id()))
                .toList();
    int index = listed.stream().map(Student::id).toList().indexOf(student.id());
    IntFunction<Link> link =
        other -> new Link(listed.get(other).name(), at.path(listed.get(other)) + listing.query());
    return new Neighbours(
        index > 0 ? link.apply(index - 1) : null,
        index + 1 < listed.size() ? link.apply(index + 1) : null,
        index + 1,
        listed.size());
  }
}
