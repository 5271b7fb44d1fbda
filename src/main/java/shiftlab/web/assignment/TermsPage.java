package shiftlab.web.assignment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.AssignmentChanges;
import shiftlab.course.Disclosure;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Allowance;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Settings;
import shiftlab.course.grade.Change;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Student;
import shiftlab.course.work.ServedTask;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/**
 * Special terms: more days or attempts for {@code ?group=} or {@code ?student=}, or another task.
 */
record TermsPage(Lab lab) {
  private static final int MAX_DAYS = 365;
  private static final int MAX_ATTEMPTS = 50;
  private static final int MAX_VARIANT = 999_999;
  private static final String UNSEEN = "unseen";

  private record View(String due, @Nullable String warning, FormView form) {}

  void answer(Visit visit, Teaching at) {
    Assignment assignment = at.assignment();
    Student student =
        visit.query().has("group")
            ? null
            : lab.students()
                .find(at.course().id(), visit.query().integer("student").orElse(0))
                .orElseThrow(Refusal::notFound);
    Allowance old = given(at, student, visit.query().text("group"));
    List<Student> informed = informed(visit, assignment, student, old);
    FormFields fields = FormFields.of(visit, "assignment.terms");
    Allowance next =
        new Allowance(
            old.studentId(),
            old.group(),
            fields.integer("days", old.extraDays(), 0, MAX_DAYS),
            fields.integer("attempts", old.extraAttempts(), 0, MAX_ATTEMPTS));
    boolean unseen = visit.isPost() && visit.form().has(UNSEEN);
    Map<Student, ServedTask> tasks = new LinkedHashMap<>();
    if (student == null) {
      fields.refuseIfStale(old, next);
    } else {
      ServedTask present = lab.works().taskOf(assignment, student);
      Optional<ServedTask> other =
          otherTask(fields, assignment, student, present).filter(task -> !unseen);
      other.ifPresent(task -> tasks.put(student, task));
      fields.refuseIfStale(List.of(old, present), List.of(next, other.orElse(present)));
    }
    // While the solutions stay released, that of a new task could be opened at once.
    boolean released =
        assignment.released()
            && assignment.settings().rules().solutions() == Settings.Solutions.ON_RELEASE;
    if (!informed.isEmpty() && !released && fields.checkbox(UNSEEN, false)) {
      informed.forEach(
          one ->
              tasks.put(
                  one,
                  lab.dealer()
                      .dealUnseen(assignment, one, lab.works().taskOf(assignment, one).variant())));
    }
    String reason = fields.optionalText("reason", "", Change.MAX_REASON);
    if (fields.accepted()) {
      new AssignmentChanges(lab, assignment, at.instructor())
          .allow(student, old, next, tasks, reason);
      boolean more =
          next.extraDays() > old.extraDays() || next.extraAttempts() > old.extraAttempts();
      visit.redirect(
          at.path(),
          more && !tasks.keySet().containsAll(informed)
              ? "assignment.terms.saved-informed"
              : "form.saved");
      return;
    }
    String warning = released ? "released" : student == null ? "informed-group" : "informed";
    show(
        visit,
        at,
        student == null ? String.valueOf(old.group()) : student.name(),
        informed.isEmpty()
            ? null
            : visit.messages().get("assignment.terms." + warning, informed.size()),
        fields.view("form.save"));
  }

  private static void show(
      Visit visit, Teaching at, String whose, @Nullable String warning, FormView form) {
    Messages messages = visit.messages();
    String due = messages.time(at.assignment().settings().schedule().due(), at.course().zone());
    visit.show(
        form.on(
                Page.of(
                    "assignment/terms",
                    messages.get("assignment.terms.for", whose),
                    new View(due, warning, form)))
            .under(at.trail(messages)));
  }

  private Allowance given(Teaching at, @Nullable Student student, String group) {
    Allowance none =
        student == null
            ? new Allowance(null, group, 0, 0)
            : new Allowance(student.id(), null, 0, 0);
    return at.assignment().allowances().stream()
        .filter(given -> none.equals(new Allowance(given.studentId(), given.group(), 0, 0)))
        .findFirst()
        .or(
            () ->
                Optional.of(none)
                    .filter(
                        any ->
                            student != null
                                || lab.students().groups(at.course().id()).contains(group)))
        .orElseThrow(Refusal::notFound);
  }

  /** Those of the students concerned who have had the chance to read their task's right values. */
  private List<Student> informed(
      Visit visit, Assignment assignment, @Nullable Student student, Allowance terms) {
    if (student == null) {
      visit.awaitTurnForHeavyWork();
    }
    return (student == null
            ? lab.grades().of(assignment).stream()
            : Stream.of(lab.grades().of(assignment, student)))
        .filter(
            grade -> terms.covers(grade.student()) && Disclosure.hasReached(lab, assignment, grade))
        .map(Grade::student)
        .toList();
  }

  private Optional<ServedTask> otherTask(
      FormFields fields, Assignment assignment, Student student, ServedTask present) {
    int number = fields.integer("variant", present.variant(), 1, MAX_VARIANT);
    boolean outdated =
        lab.dealer()
            .deal(assignment, student, present.variant())
            .filter(now -> !now.equals(present))
            .isPresent();
    boolean renew = outdated && fields.checkbox("renew", false);
    if (number == present.variant() && !renew) {
      return Optional.empty();
    }
    Optional<ServedTask> task = lab.dealer().deal(assignment, student, number);
    fields.require(task.isPresent(), "variant", "assignment.terms.no-variant", number);
    return task;
  }
}
