package shiftlab.web.parts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.course.Disclosure;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.part.Draft;
import shiftlab.course.part.PartHandIn;
import shiftlab.course.people.Student;
import shiftlab.course.store.StorageException;
import shiftlab.search.Task;
import shiftlab.web.access.Studying;
import shiftlab.web.access.Teaching;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.attempt.PartFlow;
import shiftlab.web.attempt.PartType;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/**
 * A request about one student's further part, from them or from staff. {@code now} is when it
 * arrived.
 */
record PartVisit(
    Lab lab, Visit visit, Studying at, FurtherPart part, Instant now, @Nullable Teaching staff) {
  private static final Logger LOG = LoggerFactory.getLogger(PartVisit.class);

  /** Work that is sent for a part just switched off is refused, but comes back as typed. */
  static PartVisit of(Lab lab, Visit visit, Studying at) {
    Instant now = visit.arrived();
    FurtherPart part =
        FurtherPart.byId(visit.pathText("part"))
            .filter(found -> visit.isPost() || at.assignment().grading().asks(found))
            .orElseThrow(Refusal::notFound);
    // Only the instructor opens a defence, and it tells nothing of the task.
    if (part != FurtherPart.DEFENCE) {
      at.requireOpened(now, visit.messages());
    }
    return new PartVisit(lab, visit, at, part, now, null);
  }

  /** Staff may read a part that is switched off. */
  static PartVisit byStaff(Lab lab, Visit visit, Teaching staff, Student student) {
    FurtherPart part = FurtherPart.byId(visit.pathText("part")).orElseThrow(Refusal::notFound);
    return new PartVisit(
        lab, visit, new Studying(student, staff.assignment()), part, lab.now(), staff);
  }

  Assignment assignment() {
    return at.assignment();
  }

  Student student() {
    return at.student();
  }

  Messages messages() {
    return visit.messages();
  }

  PartHandIn.Arrival arrival() {
    return new PartHandIn.Arrival(assignment(), student(), part, now);
  }

  Draft draft() {
    return lab.parts().drafts().of(assignment(), student(), part);
  }

  PartStanding standing() {
    return standingIn(part);
  }

  PartStanding standingIn(FurtherPart other) {
    String above = staff == null ? at.path() : staff.path(student());
    return PartStanding.of(
        lab, assignment(), lab.grades().of(assignment(), student()), other, above, messages());
  }

  AttemptView.Reader reader(PartStanding standing) {
    if (staff != null) {
      return AttemptView.Reader.forStaff(lab, assignment(), student(), messages());
    }
    Task task = lab.works().taskOf(assignment(), student()).task();
    Disclosure disclosure =
        Disclosure.toStudent(lab, assignment(), standing.part(), task, standing.mayHandIn());
    return new AttemptView.Reader(lab, assignment(), student(), disclosure, false, messages());
  }

  ScheduleView schedule() {
    return ScheduleView.of(assignment(), at.schedule(), now, messages());
  }

  PartFlow flow() {
    PartType type = PartKind.of(part).page().apply(this);
    String warnings = "parts." + Messages.idOf(part.kind()) + ".warning";
    return new PartFlow(visit, at, type, at.path() + "/parts/" + part.id(), warnings);
  }

  /** Fixes the student's task as they look at it. */
  void open() {
    if (visit.isPost()) {
      return;
    }
    try {
      lab.parts().tasks().open(assignment(), student(), part);
    } catch (StorageException e) {
      LOG.debug("The task is shown without being stored: dealing it again gives the same one", e);
    }
  }
}
