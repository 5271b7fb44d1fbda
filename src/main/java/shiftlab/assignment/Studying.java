package shiftlab.assignment;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import shiftlab.account.Student;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Refusal;

/** A student at an assignment of their course. */
public record Studying(Student student, Assignment assignment) {

  public String path() {
    return "/my/" + assignment.id();
  }

  public Schedule schedule() {
    return assignment.scheduleFor(student);
  }

  /** The trail of a page below the assignment. */
  public List<Link> trail(Messages messages) {
    return List.of(
        new Link(messages.get("site.nav.my"), "/my"), new Link(assignment.title(), path()));
  }

  /** Call it before showing anything of the task. */
  public void requireOpened(Instant now, Messages messages) {
    if (schedule().at(now) == Schedule.Phase.SCHEDULED) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "my.not-open",
          messages.time(schedule().opens(), assignment.course().zone()));
    }
  }
}
