package shiftlab.web.assignment;

import io.javalin.http.HttpStatus;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
      List<String> groups,
      List<Student> everyone) {}

  private record Terms(String who, Allowance allowance, String due) {}

  void show(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Student> students = lab.students().enrolled(at.course().id());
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
                    && assignment.longestExtension() > 0
                    && assignment.isRunning(lab.now())
                ? messages.time(assignment.lastClosing(), at.course().zone())
                : null,
            assignment.allowances().stream()
                .map(allowance -> terms(assignment, allowance, messages))
                .toList(),
            lab.students().groups(at.course().id()),
            students);
    visit.show(
        Page.of("assignment/assignment", assignment.title(), view)
            .under(at.staff().trail(messages)));
  }

  private Terms terms(Assignment assignment, Allowance allowance, Messages messages) {
    Integer id = allowance.studentId();
    ZoneId zone = assignment.course().zone();
    if (id == null) {
      return new Terms(
          String.valueOf(allowance.group()),
          allowance,
          messages.time(
              assignment.settings().schedule().extended(allowance.extraDays(), zone).due(), zone));
    }
    Student student = lab.students().find(assignment.course().id(), id).orElseThrow();
    return new Terms(
        student.name(), allowance, messages.time(assignment.scheduleFor(student).due(), zone));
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
