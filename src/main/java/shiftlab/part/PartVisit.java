package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.db.StorageException;
import shiftlab.grade.Grade;
import shiftlab.grade.PartResult;
import shiftlab.http.Form;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.search.Notation;
import shiftlab.search.Task;

/**
 * A request about one student's work at one part, from that student or from staff. {@link
 * PartVisits} makes it.
 */
public final class PartVisit {
  private static final Logger LOG = LoggerFactory.getLogger(PartVisit.class);

  private final PartVisits visits;
  private final Visit visit;
  private final Studying at;
  private final Part part;
  private final @Nullable Teaching staff;
  private boolean beside;
  private @Nullable Grade grade;
  private @Nullable Standing standing;

  PartVisit(PartVisits visits, Visit visit, Studying at, Part part, @Nullable Teaching staff) {
    this.visits = visits;
    this.visit = visit;
    this.at = at;
    this.part = part;
    this.staff = staff;
  }

  /** The same request, about another of the student's parts. */
  public PartVisit about(Part other) {
    PartVisit next = new PartVisit(visits, visit, at, other, staff);
    next.grade = grade();
    return next;
  }

  /** The same, if the assignment has a part with that id. */
  public Optional<PartVisit> about(String id) {
    return visits
        .parts()
        .byId(id)
        .filter(other -> other.isAskedBy(assignment().grading()))
        .map(this::about);
  }

  /** The same, about each of the assignment's other parts. */
  public List<PartVisit> others() {
    return visits.parts().askedBy(assignment().grading()).stream()
        .filter(other -> !other.equals(part))
        .map(this::about)
        .toList();
  }

  /**
   * The parts on this one's page, in the order of the lab. Whatever was posted is for this one
   * alone.
   */
  public List<PartVisit> onSamePage() {
    List<PartVisit> shown = new ArrayList<>();
    for (Part other : visits.parts().all()) {
      if (other.equals(part)) {
        shown.add(this);
      } else if (other.task().equals(part.task()) && other.isAskedBy(assignment().grading())) {
        PartVisit next = about(other);
        next.beside = true;
        shown.add(next);
      }
    }
    return shown;
  }

  public Visit visit() {
    return visit;
  }

  public Form form() {
    return visit.form();
  }

  public boolean isPost() {
    return visit.isPost() && !beside;
  }

  /** On a shared computer, a tab may be left from before another student signed in. */
  boolean isSomeoneElses() {
    return isPost() && form().integer("student").orElse(student().id()) != student().id();
  }

  public void requireOwnForm() {
    if (isSomeoneElses()) {
      throw new Refusal(HttpStatus.FORBIDDEN, "my.someone-elses", student().name());
    }
  }

  public Messages messages() {
    return assignment().grading().wording(visit.messages());
  }

  /** Writes the formulas on the rest of this page in that notation. */
  public void writeIn(Notation notation) {
    visit.setMessages(visit.messages().writing(notation));
  }

  public Studying at() {
    return at;
  }

  public Assignment assignment() {
    return at.assignment();
  }

  public Student student() {
    return at.student();
  }

  public Part part() {
    return part;
  }

  /** Null if the student is asking. */
  public @Nullable Teaching staff() {
    return staff;
  }

  /** For a page that only staff can ask for. */
  public Teaching teaching() {
    return Objects.requireNonNull(staff);
  }

  public boolean isStaff() {
    return staff != null;
  }

  public Instant now() {
    return visit.arrived();
  }

  /** It is read once for the request, so a handler that changes the grade must redirect. */
  public Grade grade() {
    if (grade == null) {
      grade = visits.grades().of(assignment(), student());
    }
    return grade;
  }

  public Standing standing() {
    if (standing == null) {
      PartResult result =
          grade()
              .result(part.id())
              .or(() -> visits.grades().ofEveryPart(assignment(), student()).result(part.id()))
              .orElseThrow();
      String above = staff == null ? at.path() : staff.path(student());
      standing =
          new Standing(
              assignment(),
              grade(),
              part,
              result,
              above,
              part.path(above) + "/attempts/",
              now(),
              messages());
    }
    return standing;
  }

  /** The attempt that the path names. */
  public AttemptRow attempt() {
    return standing().row(visit.pathNumber("attempt"));
  }

  /** The student's present task. */
  public ServedTask task() {
    return visits.tasks().taskOf(assignment(), student());
  }

  /** Fixes the student's task as they look at it, since they may work it on paper. */
  public ServedTask open() {
    try {
      return visits.handIn().open(assignment(), student(), part);
    } catch (StorageException e) {
      LOG.debug("The task is shown without being stored: dealing it again gives the same one", e);
      return task();
    }
  }

  /**
   * Like {@link #open}, for a page that may answer a post. The post has either fixed the task
   * already, or was refused and must change nothing.
   */
  public void openUnlessPosted() {
    if (!visit.isPost()) {
      open();
    }
  }

  /** How much the reader may be told of this part, on the student's present task. */
  public Disclosure disclosure() {
    return isStaff() ? Disclosure.ALL : disclosure(task().task());
  }

  public Disclosure disclosure(Task task) {
    return isStaff()
        ? Disclosure.ALL
        : visits.holds().disclosure(assignment(), part, task, standing().mayHandIn());
  }

  public Submission submission() {
    return new Submission(assignment(), student(), part, now());
  }

  public Draft draft() {
    return visits.handIn().draft(submission());
  }

  /** An edit that sets these texts, from the tab and the revision that the posted form names. */
  public Edit edit(Map<String, String> texts) {
    return DraftForm.edit(form(), texts);
  }

  public Receipt save(Edit edit) {
    return visits.handIn().save(submission(), edit);
  }

  /** Shows a page under the {@link #trail}. */
  public void show(Page page) {
    visit.show(page.under(trail()));
  }

  /** The breadcrumbs above a page of this student's work. */
  public List<Link> trail() {
    return staff == null
        ? at.trail(messages())
        : staff.trail(messages(), new Link(student().name(), staff.path(student())));
  }
}
