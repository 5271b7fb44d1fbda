package shiftlab.web.parts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.part.PartTasks;
import shiftlab.course.people.Student;
import shiftlab.web.access.Teaching;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.page.Link;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;
import shiftlab.web.problem.InputDownload;

/** One attempt at a further part, for its student or an instructor. */
record AttemptPages(Lab lab) {

  private record View(
      PartStanding standing,
      AttemptView body,
      ScheduleView schedule,
      boolean own,
      @Nullable String conclusionPath) {}

  void toStudent(PartVisit asked) {
    PartStanding standing = asked.standing();
    AttemptView body = asked.reader(standing).read(standing, asked.visit().pathNumber("attempt"));
    boolean concludes =
        asked.part() == FurtherPart.COMPARISON
            && asked.assignment().grading().asks(FurtherPart.CONCLUSION);
    List<Link> trail = new ArrayList<>(asked.at().trail(asked.messages()));
    trail.add(new Link(standing.title(), standing.path()));
    show(
        asked.visit(),
        new View(
            standing,
            body,
            asked.schedule(),
            true,
            concludes ? asked.standingIn(FurtherPart.CONCLUSION).path() : null),
        trail);
  }

  void toStaff(Visit visit, Teaching at, Student student) {
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    PartStanding standing = staffStanding(visit, at, student);
    AttemptView body =
        AttemptView.Reader.forStaff(lab, assignment, student, messages)
            .read(standing, visit.pathNumber("attempt"));
    show(
        visit,
        new View(
            standing,
            body,
            ScheduleView.of(assignment, assignment.scheduleFor(student), lab.now(), messages),
            false,
            null),
        at.trail(messages, new Link(student.name(), at.path(student))));
  }

  void inputToStudent(PartVisit asked) {
    sendInput(asked.visit(), asked.assignment(), asked.student(), asked.standing());
  }

  void inputToStaff(Visit visit, Teaching at, Student student) {
    sendInput(visit, at.assignment(), student, staffStanding(visit, at, student));
  }

  private void sendInput(
      Visit visit, Assignment assignment, Student student, PartStanding standing) {
    FurtherPart part = standing.part();
    if (part.kind() != FurtherPart.Kind.UPLOAD) {
      throw Refusal.notFound();
    }
    int number = standing.attempts().row(visit.pathNumber("attempt")).number();
    PartTasks tasks = lab.parts().tasks();
    InputDownload.send(
        visit,
        tasks.exercise(assignment, student, part),
        tasks.seed(assignment, student, part, number),
        number);
  }

  private PartStanding staffStanding(Visit visit, Teaching at, Student student) {
    FurtherPart part = FurtherPart.byId(visit.pathText("part")).orElseThrow(Refusal::notFound);
    return PartStanding.of(
        lab,
        at.assignment(),
        lab.grades().of(at.assignment(), student),
        part,
        at.path(student),
        visit.messages());
  }

  private static void show(Visit visit, View view, List<Link> trail) {
    String title =
        visit
            .messages()
            .get("parts.attempt", view.standing().title(), view.body().attempt().number());
    visit.show(Page.of("parts/attempt", title, view).under(trail));
  }
}
