package shiftlab.web.assignment;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.AssignmentChanges;
import shiftlab.course.Disclosure;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Allowance;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Settings;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/** An assignment at a glance, with the ways to everything else about it. */
record AssignmentPage(Lab lab) {

  private record View(
      Teaching at,
      ScheduleView schedule,
      int students,
      int opened,
      int handedIn,
      boolean releasable,
      List<Assignment> resits,
      @Nullable String solutionsFrom,
      List<Terms> terms,
      List<Student> everyone) {}

  /** A row of the table of terms. The student's id is null for a group. */
  private record Terms(
      String who,
      @Nullable Integer studentId,
      ScheduleView schedule,
      int attempts,
      boolean special) {}

  void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Student> students = lab.grades().students(assignment);
    Set<Integer> opened = lab.works().variants(assignment).keySet();
    Set<Integer> handedIn = new HashSet<>(lab.submissions().authors(assignment));
    handedIn.addAll(lab.parts().attempts().authors(assignment));
    Settings.Solutions solutions = assignment.settings().rules().solutions();
    View view =
        new View(
            at,
            ScheduleView.of(assignment, assignment.settings().schedule(), lab.now(), messages),
            students.size(),
            (int) students.stream().map(Student::id).filter(opened::contains).count(),
            (int) students.stream().map(Student::id).filter(handedIn::contains).count(),
            solutions == Settings.Solutions.ON_RELEASE,
            assignment.showsSolutions(lab.now()) ? Disclosure.heldBy(lab, assignment) : List.of(),
            solutions == Settings.Solutions.AFTER_CLOSING
                    && assignment.lastClosing().isAfter(assignment.settings().schedule().closes())
                    && assignment.isRunning(lab.now())
                ? messages.time(assignment.lastClosing(), at.course().zone())
                : null,
            terms(assignment, students, messages),
            students);
    visit.show(
        Page.of("assignment/assignment", assignment.title(), view)
            .under(at.staff().trail(messages)));
  }

  /** Every group that takes part or has terms, and then the students who have their own. */
  private List<Terms> terms(Assignment assignment, List<Student> students, Messages messages) {
    Map<String, Integer> extraAttempts = new HashMap<>();
    List<Terms> personal = new ArrayList<>();
    for (Allowance given : assignment.allowances()) {
      Integer id = given.studentId();
      if (id == null) {
        extraAttempts.put(Objects.requireNonNull(given.group()), given.extraAttempts());
      } else {
        Student student = lab.students().find(assignment.course().id(), id).orElseThrow();
        personal.add(
            new Terms(
                student.name(),
                id,
                ScheduleView.of(assignment, assignment.scheduleFor(student), lab.now(), messages),
                assignment.attemptsFor(student),
                true));
      }
    }
    Stream<Terms> groups =
        Stream.concat(students.stream().map(Student::group), extraAttempts.keySet().stream())
            .filter(group -> !group.isEmpty())
            .distinct()
            .map(
                group ->
                    new Terms(
                        group,
                        null,
                        ScheduleView.of(
                            assignment, assignment.scheduleOf(group), lab.now(), messages),
                        assignment.settings().rules().attempts()
                            + extraAttempts.getOrDefault(group, 0),
                        extraAttempts.containsKey(group)));
    return Stream.concat(groups, personal.stream()).toList();
  }

  void release(Visit visit, Teaching at) {
    new AssignmentChanges(lab, at.assignment(), at.instructor())
        .release(visit.form().text("released").equals("true"));
    visit.redirect(at.path(), "form.saved");
  }

  void delete(Visit visit, Teaching at) {
    if (!lab.assignments().deleteIfUnused(at.assignment())) {
      throw new Refusal(HttpStatus.CONFLICT, "assignment.delete.used");
    }
    visit.redirect(at.staff().path(), "assignment.deleted");
  }
}
