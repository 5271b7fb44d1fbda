package shiftlab.part;

import io.javalin.http.HttpStatus;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import shiftlab.account.Guards;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Studying;
import shiftlab.grade.Grades;
import shiftlab.http.Fragment;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;

/**
 * Wraps the handlers of a student's pages of an assignment, so that they run only for a student who
 * takes part in it.
 */
public record StudentGuard(
    Guards guards, Assignments assignments, Students students, Grades grades) {

  /** The path names an {@code {assignment}}. */
  Consumer<Visit> studying(BiConsumer<Visit, Studying> handler) {
    return guards.student(
        (visit, student) -> {
          Assignment assignment =
              assignments
                  .find(visit.pathNumber("assignment"))
                  .filter(found -> found.course().id() == student.courseId())
                  .orElseThrow(Guards.NotInCourse::new);
          if (!grades.takesPart(assignment, student)) {
            throw Refusal.notFound();
          }
          if (assignment.course().archived()) {
            visit.setBanner(new Fragment("account/archived", "forStudent", assignment.course()));
          } else if (assignment.excuses(student)) {
            visit.setBanner(new Fragment("part/excused", "banner", assignment));
          }
          visit.setMessages(assignment.grading().wording(visit.messages()));
          try {
            handler.accept(visit, new Studying(student, assignment));
          } catch (IllegalStateException | NoSuchElementException failure) {
            // A broken foreign key or a missing row is no fault if the student or the course was
            // erased meanwhile.
            boolean exists =
                assignments.find(assignment.id()).isPresent()
                    && students.find(student.courseId(), student.id()).isPresent();
            throw exists ? failure : new Refusal(HttpStatus.GONE, "my.gone");
          }
        });
  }
}
