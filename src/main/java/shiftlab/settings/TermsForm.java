package shiftlab.settings;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Overrides;
import shiftlab.grade.RegradeView;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/**
 * Special terms for {@code ?group=} or {@code ?student=}: a group's own dates, more time or
 * attempts, or another task. The student is null for a group.
 */
public record TermsForm(TermsPage page, Visit visit, Teaching at, @Nullable Student student) {
  private static final int MAX_DAYS = 365;

  private static final int MAX_VARIANT = 999_999;
  private static final String LATE_UNTIL = "late-until";
  private static final String UNSEEN = "unseen";

  private record View(
      String lead,
      @Nullable String warning,
      List<Link> overridden,
      FormView form,
      @Nullable RegradeView regrade) {}

  void answer() {
    Allowance old = given();
    List<Grade> informed = informed(old);
    FormFields fields = FormFields.editing(visit, "assignment.terms");
    Schedule dates = student == null ? dates(fields, old) : null;
    fields.section("more", false);
    int days = fields.integer("days", old.extraDays(), 0, MAX_DAYS);
    Instant lateUntil = fields.optionalTime(LATE_UNTIL, old.lateUntil(), at.course().zone());
    int attempts = fields.integer("attempts", old.extraAttempts(), 0, SettingsForm.MAX_ATTEMPTS);
    Allowance next = new Allowance(old.studentId(), old.group(), days, attempts, dates, lateUntil);
    if (lateUntil != null && !lateUntil.equals(old.lateUntil())) {
      Instant closes =
          closing(new Allowance(old.studentId(), old.group(), days, attempts, dates, null));
      fields.require(
          lateUntil.isAfter(closes), LATE_UNTIL, "assignment.terms.late-too-early", time(closes));
    }
    Map<Student, ServedTask> tasks = new LinkedHashMap<>();
    if (student != null) {
      otherTask(fields, student, taskOf(student)).ifPresent(task -> tasks.put(student, task));
    }
    Assignment changed = at.assignment().with(next);
    List<Student> needing = page.seen().needingNewTasks(at.assignment(), changed, informed);
    List<Student> renewed = toRenew(fields, needing, informed, tasks.isEmpty());
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    if (!fields.accepted()) {
      show(informed.size(), fields.view("form.save"), null);
      return;
    }
    List<GradeMove> moves = page.grades().moves(at.assignment(), changed);
    RegradeView regrade = RegradeView.of(moves, visit.messages());
    boolean asks =
        !Objects.equals(dates, old.dates()) || moves.stream().anyMatch(GradeMove::lowers);
    if (asks && !regrade.isAgreedIn(visit.form())) {
      show(informed.size(), fields.view("form.save"), regrade);
      return;
    }
    tasks.putAll(page.changes().newTasks().unseen(at.assignment(), changed, renewed));
    boolean exposed = !tasks.keySet().containsAll(needing);
    page.changes().allow(at, student, old, next, tasks, reason);
    String saved = renewed.isEmpty() ? "form.saved" : "assignment.new-tasks";
    visit.redirect(at.path(), exposed ? "assignment.terms.saved-informed" : saved);
  }

  /**
   * Whom the ticks give an unseen task. One goes with more time or attempts, unless a variant was
   * chosen by hand. The other is for those who already have time for a task that they know.
   */
  private List<Student> toRenew(
      FormFields fields, List<Student> needing, List<Grade> informed, boolean noVariantChosen) {
    if (informed.isEmpty() || isReleased()) {
      return List.of();
    }
    boolean withMore = fields.safeguard("new-task") && noVariantChosen;

    boolean offered =
        (visit.isPost() && visit.form().has(UNSEEN))
            || informed.stream()
                .anyMatch(grade -> page.seen().couldCopy(at.assignment(), grade, grade.student()));
    if (offered && fields.checkbox(UNSEEN, false)) {
      return informed.stream().map(Grade::student).toList();
    }
    return withMore ? needing : List.of();
  }

  /** Null where the group follows the common dates. */
  private @Nullable Schedule dates(FormFields fields, Allowance old) {
    Schedule common = at.assignment().settings().schedule();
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

  private Instant closing(Allowance terms) {
    Assignment under = at.assignment().with(terms);
    return (student == null
            ? under.scheduleOf(visit.query().text("group"))
            : under.scheduleFor(student))
        .closes();
  }

  private String time(Instant moment) {
    return visit.messages().time(moment, at.course().zone());
  }

  private void show(int informed, FormView form, @Nullable RegradeView regrade) {
    Messages messages = visit.messages();
    String whose = student == null ? visit.query().text("group") : student.name();
    Schedule usual =
        student == null
            ? at.assignment().settings().schedule()
            : at.assignment().scheduleOf(student.group());
    String lead =
        messages.get(
            student == null ? "assignment.terms.lead-group" : "assignment.terms.lead",
            time(usual.due()),
            time(usual.closes()));
    String key = isReleased() ? "released" : student == null ? "informed-group" : "informed";
    String warning = informed == 0 ? null : messages.get("assignment.terms." + key, informed);
    String title = messages.get("assignment.terms.for", whose);
    Page shown =
        Page.of("settings/terms", title, new View(lead, warning, overridden(), form, regrade));
    visit.show(form.on(shown).under(at.trail(messages)));
  }

  /** Those concerned whose total is set by hand, so that further work would not count. */
  private List<Link> overridden() {
    Map<Integer, List<Overrides.Entry>> overrides = page.overrides().of(at.assignment());
    return page.students().enrolled(at.course().id()).stream()
        .filter(given()::covers)
        .filter(
            one ->
                overrides.getOrDefault(one.id(), List.of()).stream()
                    .anyMatch(entry -> entry.part().equals(Overrides.TOTAL)))
        .map(one -> new Link(one.name(), at.path(one) + "/override/total"))
        .toList();
  }

  /** The solution of a new task could then be opened at once. */
  private boolean isReleased() {
    return at.assignment().released()
        && at.assignment().settings().rules().solutions() == Settings.Solutions.ON_RELEASE;
  }

  private Allowance given() {
    Integer id = student == null ? null : student.id();
    String group = student == null ? visit.query().text("group") : null;
    for (Allowance given : at.assignment().allowances()) {
      if (Objects.equals(given.studentId(), id) && Objects.equals(given.group(), group)) {
        return given;
      }
    }
    if (group != null && !page.students().groups(at.course().id()).contains(group)) {
      throw Refusal.notFound();
    }
    return new Allowance(id, group, 0, 0);
  }

  /** Those of the students concerned who have had the chance to read their task's right values. */
  private List<Grade> informed(Allowance terms) {
    visit.awaitTurnForHeavyWork();
    Assignment assignment = at.assignment();
    List<Grade> grades =
        student == null
            ? page.grades().of(assignment)
            : List.of(page.grades().of(assignment, student));
    return grades.stream()
        .filter(grade -> terms.covers(grade.student()) && page.seen().by(assignment, grade))
        .toList();
  }

  private Optional<ServedTask> otherTask(FormFields fields, Student whose, ServedTask present) {
    int number = fields.integer("variant", present.variant(), 1, MAX_VARIANT);
    boolean outdated =
        page.changes()
            .newTasks()
            .dealer()
            .deal(at.assignment(), whose, present.variant())
            .filter(now -> !now.equals(present))
            .isPresent();
    boolean renew = outdated && fields.checkbox("renew", false);
    // A script's second post of an unseen task still names the variant that it replaced.
    if ((number == present.variant() && !renew) || visit.form().has(UNSEEN)) {
      return Optional.empty();
    }
    Optional<ServedTask> task =
        page.changes().newTasks().dealer().deal(at.assignment(), whose, number);
    fields.require(task.isPresent(), "variant", "assignment.terms.no-variant", number);
    return task;
  }

  private ServedTask taskOf(Student whose) {
    return page.changes().newTasks().tasks().taskOf(at.assignment(), whose);
  }
}
