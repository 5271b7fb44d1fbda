package shiftlab.settings;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.TaskDealer;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.grade.Regrade;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.part.NewTasks;
import shiftlab.part.SeenSolutions;

/**
 * Special terms in an assignment: a group's own dates, more time or attempts, another task, or an
 * excuse. It shows their list, or the form for {@code ?group=} or {@code ?student=}.
 */
public record TermsPage(
    Students students,
    StudentTasks tasks,
    TaskDealer dealer,
    Grades grades,
    Overrides overrides,
    SeenSolutions seen,
    NewTasks newTasks,
    AssignmentChanges changes) {
  private static final int MAX_DAYS = 365;
  private static final int MAX_VARIANT = 999_999;
  private static final String LATE_UNTIL = "late-until";
  private static final String UNSEEN = "unseen";
  private static final String EXCUSED = "excused";

  /**
   * {@code usual} are the times without these terms. {@code informed} counts the students concerned
   * who have had the chance to read their task's right values.
   */
  private record View(
      Teaching at,
      boolean ofGroup,
      ScheduleView usual,
      int informed,
      String warningKey,
      List<Student> overridden,
      FormView form,
      @Nullable Regrade regrade) {}

  void answer(Visit visit, Teaching at) {
    Form query = visit.query();
    if (query.has("group")) {
      new TermsForm(visit, at, null).answer();
    } else if (query.has("student") || visit.isPost()) {
      Student student =
          students
              .find(at.course().id(), query.integer("student").orElse(0))
              .orElseThrow(Refusal::notFound);
      new TermsForm(visit, at, student).answer();
    } else {
      new TermsList(students, grades).show(visit, at);
    }
  }

  /** One request to the form for a student, or for the query's group where the student is null. */
  private final class TermsForm {
    private final Visit visit;
    private final Teaching at;
    private final Assignment assignment;
    private final @Nullable Student student;
    private final Allowance old;
    private final FormFields fields;

    TermsForm(Visit visit, Teaching at, @Nullable Student student) {
      this.visit = visit;
      this.at = at;
      this.student = student;
      assignment = at.assignment();
      old =
          student == null
              ? termsOfGroup(assignment, visit.query().text("group"))
              : assignment.ownTermsOf(student);
      fields = FormFields.editing(visit, "assignment.terms");
    }

    void answer() {
      visit.awaitTurnForHeavyWork();
      List<Grade> informed = informed();
      Allowance next = readTerms();
      Map<Student, ServedTask> dealt = new LinkedHashMap<>();
      if (student != null) {
        readOtherTask(student).ifPresent(task -> dealt.put(student, task));
      }
      Assignment changed = assignment.with(next);
      List<Student> needing = seen.needingNewTasks(assignment, changed, informed);
      List<Student> renewed = readRenewed(needing, informed, dealt.isEmpty());
      String reason = fields.optionalText("reason", "", Change.MAX_REASON);
      if (!fields.accepted()) {
        show(informed.size(), null);
        return;
      }
      List<GradeMove> moves = grades.moves(assignment, changed);
      Regrade regrade = new Regrade(moves);
      boolean asks =
          !Objects.equals(next.dates(), old.dates()) || moves.stream().anyMatch(GradeMove::lowers);
      if (asks && !regrade.isAgreedIn(visit.form())) {
        show(informed.size(), regrade);
        return;
      }
      dealt.putAll(newTasks.unseen(assignment, changed, renewed));
      changes.allow(at, student, old, next, dealt, reason);
      String saved = renewed.isEmpty() ? "form.saved" : "assignment.new-tasks";
      visit.redirect(
          at.path(),
          dealt.keySet().containsAll(needing) ? saved : "assignment.terms.saved-informed");
    }

    private Allowance readTerms() {
      Schedule dates = student == null ? readDates() : null;
      boolean excused = student != null && readExcuse();
      fields.section("more", false);
      int days = fields.integer("days", old.extraDays(), 0, MAX_DAYS);
      Instant lateUntil = fields.optionalTime(LATE_UNTIL, old.lateUntil(), at.course().zone());
      int attempts = fields.integer("attempts", old.extraAttempts(), 0, SettingsForm.MAX_ATTEMPTS);
      if (lateUntil != null && !lateUntil.equals(old.lateUntil())) {
        Assignment without =
            assignment.with(
                new Allowance(old.studentId(), old.group(), days, attempts, dates, null, excused));
        Instant closes =
            (student == null
                    ? without.scheduleOf(visit.query().text("group"))
                    : without.scheduleFor(student))
                .closes();
        fields.require(
            lateUntil.isAfter(closes),
            LATE_UNTIL,
            "assignment.terms.late-too-early",
            assignment.local(closes));
      }
      return new Allowance(old.studentId(), old.group(), days, attempts, dates, lateUntil, excused);
    }

    /** A script that leaves the field out changes nothing, and must send it empty to clear it. */
    private boolean readExcuse() {
      return old.excused() ? fields.safeguard(EXCUSED) : fields.checkbox(EXCUSED, false);
    }

    /** Null where the group follows the common dates. */
    private @Nullable Schedule readDates() {
      Schedule common = assignment.settings().schedule();
      if (old.dates() != null && visit.isPost() && visit.form().has("common")) {
        fields.merge().removing("opens", "due", "closes");
      }
      Schedule typed =
          ScheduleFields.from(
              fields,
              Objects.requireNonNullElse(old.dates(), common),
              at.course().zone(),
              visit.messages());
      boolean dropped = old.dates() != null && fields.checkbox("common", false);
      return dropped || (typed.equals(common) && !typed.equals(old.dates())) ? null : typed;
    }

    /** The task of the variant that was typed in, unless the student is to keep theirs. */
    private Optional<ServedTask> readOtherTask(Student whose) {
      ServedTask present = tasks.taskOf(assignment, whose);
      int number = fields.integer("variant", present.variant(), 1, MAX_VARIANT);
      boolean outdated =
          dealer
              .deal(assignment, whose, present.variant())
              .filter(now -> !now.equals(present))
              .isPresent();
      boolean renew = outdated && fields.checkbox("renew", false);
      // A script that asks twice for an unseen task still names the variant that the first one
      // replaced.
      if ((number == present.variant() && !renew) || visit.form().has(UNSEEN)) {
        return Optional.empty();
      }
      Optional<ServedTask> task = dealer.deal(assignment, whose, number);
      fields.require(task.isPresent(), "variant", "assignment.terms.no-variant", number);
      return task;
    }

    /**
     * The students who are to get a task that nobody has seen. The box "new-task" gives one along
     * with more time or attempts, unless a variant was typed in. The box "unseen" gives one to
     * those who already have time left for a task whose solution they know.
     */
    private List<Student> readRenewed(
        List<Student> needing, List<Grade> informed, boolean noVariantChosen) {
      if (informed.isEmpty() || isReleased()) {
        return List.of();
      }
      boolean withMore = fields.safeguard("new-task") && noVariantChosen;
      boolean offered =
          (visit.isPost() && visit.form().has(UNSEEN))
              || informed.stream()
                  .anyMatch(grade -> seen.couldCopy(assignment, grade, grade.student()));
      if (offered && fields.checkbox(UNSEEN, false)) {
        return informed.stream().map(Grade::student).toList();
      }
      return withMore ? needing : List.of();
    }

    private void show(int informed, @Nullable Regrade regrade) {
      Messages messages = visit.messages();
      Schedule usual =
          student == null
              ? assignment.settings().schedule()
              : assignment.scheduleOf(student.group());
      String warning = isReleased() ? "released" : student == null ? "informed-group" : "informed";
      FormView form = fields.view("form.save");
      View view =
          new View(
              at,
              student == null,
              new ScheduleView(assignment, usual, visit.arrived()),
              informed,
              "assignment.terms." + warning,
              overridden(),
              form,
              regrade);
      String title =
          messages.get("assignment.terms.for", student == null ? old.group() : student.name());
      visit.show(form.on(Page.of("settings/terms", title, view)).under(at.trail(messages)));
    }

    /**
     * Those of the students concerned who have had the chance to read their task's right values.
     */
    private List<Grade> informed() {
      return (student == null
              ? grades.withExcused(assignment)
              : List.of(grades.of(assignment, student)))
          .stream()
              .filter(grade -> old.covers(grade.student()) && seen.by(assignment, grade))
              .toList();
    }

    /** Those concerned whose total is set by hand, so that further work would not count. */
    private List<Student> overridden() {
      Map<Integer, List<Overrides.Entry>> byStudent = overrides.of(assignment);
      return students.enrolled(at.course().id()).stream()
          .filter(old::covers)
          .filter(
              one ->
                  byStudent.getOrDefault(one.id(), List.of()).stream()
                      .anyMatch(entry -> entry.line().equals(Overrides.TOTAL)))
          .toList();
    }

    /**
     * While the solutions are released, a new task would not help: its solution could be opened at
     * once.
     */
    private boolean isReleased() {
      return assignment.released()
          && assignment.settings().rules().solutions() == Settings.Solutions.ON_RELEASE;
    }
  }

  /** The terms that a group has, which may give nothing. */
  private Allowance termsOfGroup(Assignment assignment, String group) {
    for (Allowance terms : assignment.allowances()) {
      if (group.equals(terms.group())) {
        return terms;
      }
    }
    if (!students.groups(assignment.course().id()).contains(group)) {
      throw Refusal.notFound();
    }
    return new Allowance(null, group, 0, 0);
  }
}
