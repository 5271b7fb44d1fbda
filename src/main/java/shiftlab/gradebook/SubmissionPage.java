package shiftlab.gradebook;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Teaching;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Adjustments;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.grade.GradeListing;
import shiftlab.grade.Grades;
import shiftlab.grade.LogLine;
import shiftlab.grade.Overrides;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.part.AttemptRow;
import shiftlab.part.PartVisit;
import shiftlab.part.Parts;
import shiftlab.part.Standing;
import shiftlab.signal.SignalView;
import shiftlab.signal.Signals;

/**
 * The staff's page of one student's work on an assignment, with their grade, signals and comment.
 * The main part is shown at the attempt that counts, or at {@code ?attempt=}.
 */
record SubmissionPage(
    Grades grades,
    Parts parts,
    Overrides overrides,
    Adjustments adjustments,
    ChangeLog log,
    Signals signals) {
  private static final int MAX_COMMENT = 2_000;

  /**
   * {@code query} carries the gradebook's filter and order, and {@code variant} is that of the
   * present task.
   */
  private record View(
      Teaching at,
      Standing main,
      @Nullable AttemptRow shown,
      int variant,
      String query,
      @Nullable Neighbours neighbours,
      @Nullable String totalReason,
      List<Row> breakdown,
      List<SignalView> signals,
      List<Fragment> parts,
      FormView comment,
      String savedComment,
      List<LogLine> log) {}

  /** The students before and after this one in the gradebook, as it was filtered and sorted. */
  private record Neighbours(@Nullable Link previous, @Nullable Link next, int place, int count) {}

  /**
   * An item of the grade, with the reason of its override. One with several lines is overridden
   * line by line.
   */
  private record Row(GradeLine line, @Nullable String reason, List<Row> lines) {}

  void answer(PartVisit main) {
    Visit visit = main.visit();
    Teaching at = Objects.requireNonNull(main.staff());
    FormFields fields = FormFields.editing(visit, "gradebook.field");
    String stored = overrides.comment(at.assignment(), main.student());
    String comment = fields.lines("comment", stored, MAX_COMMENT);
    if (!fields.accepted()) {
      show(main, at, fields.view("gradebook.comment.save"), stored);
      return;
    }
    // The buttons to the previous and the next student post this form, so that a typed comment is
    // saved on the way.
    String onward = visit.form().text("go");
    boolean leaves = Visit.isLocal(onward);
    if (leaves && comment.equals(stored)) {
      visit.redirect(onward);
    } else {
      adjustments.comment(at, main.student(), comment);
      visit.redirect(
          leaves ? onward : visit.address(), leaves ? "gradebook.comment.saved" : "form.saved");
    }
  }

  private void show(PartVisit main, Teaching at, FormView form, String savedComment) {
    Visit visit = main.visit();
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Student student = main.student();
    GradeListing listing = GradeListing.of(visit.query(), List.of());
    String query = listing.query();
    Signals.Found found = signals.of(at.assignment());
    Standing standing =
        main.standing()
            .withAttemptsAt(at.path(student) + (query.isEmpty() ? "?" : query + "&") + "attempt=");
    AttemptRow shown = standing.chosenBy(visit.query()).orElse(null);
    Map<String, String> reasons =
        overrides.of(at.assignment(), student).stream()
            .collect(Collectors.toMap(Overrides.Entry::line, Overrides.Entry::reason));
    List<PartVisit> shownParts =
        Stream.concat(
                Stream.of(main).filter(unused -> standing.isAsked() || shown != null),
                main.others().stream())
            .toList();
    View view =
        new View(
            at,
            standing,
            shown,
            main.task().variant(),
            query,
            student.removed() ? null : neighbours(at, student, listing, found.byStudent().keySet()),
            reasons.get(Overrides.TOTAL),
            parts.itemsIn(at.assignment().grading()).stream()
                .map(item -> row(item, main.grade().linesOf(item), reasons))
                .toList(),
            found.views(at, student, messages),
            shownParts.stream().map(one -> one.part().forStaff(one)).toList(),
            form,
            savedComment,
            log.only(at.assignment(), student).stream()
                .map(entry -> new LogLine(entry, at, messages, false))
                .toList());
    Link gradebook = new Link(messages.get("gradebook.title"), at.path() + "/gradebook" + query);
    visit.show(
        form.on(Page.of("gradebook/submission", student.name(), view))
            .under(at.trail(messages, gradebook)));
  }

  private static Row row(GradeItem item, List<GradeLine> lines, Map<String, String> reasons) {
    return new Row(
        GradeLine.sum(item.id(), lines),
        reasons.get(item.id()),
        item.hasSeveralLines()
            ? lines.stream().map(line -> new Row(line, reasons.get(line.id()), List.of())).toList()
            : List.of());
  }

  private Neighbours neighbours(
      Teaching at, Student student, GradeListing listing, Set<Integer> signalled) {

    List<Student> listed =
        listing.needsGrades()
            ? listing.selectWith(student, grades.withExcused(at.assignment()), signalled).stream()
                .map(Grade::student)
                .toList()
            : grades.studentsWithExcused(at.assignment()).stream()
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
