package shiftlab.part;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.ScheduleView;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Draft;
import shiftlab.db.StorageException;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.search.Task;

/**
 * A request about one student's further part, from them or from staff. {@code now} is when it
 * arrived.
 */
public record PartVisit(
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

  public Assignment assignment() {
    return at.assignment();
  }

  public Student student() {
    return at.student();
  }

  public Messages messages() {
    return visit.messages();
  }

  public PartHandIn.Arrival arrival() {
    return new PartHandIn.Arrival(assignment(), student(), part, now);
  }

  public Draft draft() {
    return lab.parts().drafts().of(assignment(), student(), part);
  }

  public PartStanding standing() {
    return standingIn(part);
  }

  public PartStanding standingIn(FurtherPart other) {
    String above = staff == null ? at.path() : staff.path(student());
    return PartStanding.of(
        lab, assignment(), lab.grades().of(assignment(), student()), other, above, messages());
  }

  public AttemptView.Reader reader(PartStanding standing) {
    if (staff != null) {
      return AttemptView.Reader.forStaff(lab, assignment(), student(), messages());
    }
    Task task = lab.works().taskOf(assignment(), student()).task();
    Disclosure disclosure =
        Disclosure.toStudent(lab, assignment(), standing.part(), task, standing.mayHandIn());
    return new AttemptView.Reader(lab, assignment(), student(), disclosure, false, messages());
  }

  public ScheduleView schedule() {
    return ScheduleView.of(assignment(), at.schedule(), now, messages());
  }

  PartFlow flow() {
    PartForm type = PartKind.of(part).page().apply(this);
    String warnings = "parts." + Messages.idOf(part.kind()) + ".warning";
    return new PartFlow(visit, at, type, at.path() + "/parts/" + part.id(), warnings);
  }

  /** Fixes the student's task as they look at it. */
  public void open() {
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
