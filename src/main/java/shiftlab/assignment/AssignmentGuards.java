package shiftlab.assignment;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import shiftlab.account.Guards;
import shiftlab.account.Student;
import shiftlab.http.Tabs;
import shiftlab.http.Visit;

/**
 * Wraps the handlers of an assignment's staff pages, so that they run only for the staff of its
 * course.
 *
 * @param tabs makes the navigation above each page
 */
public record AssignmentGuards(
    Guards guards, Assignments assignments, BiFunction<Visit, Teaching, Tabs> tabs) {

  /** Handles a staff page about one student's work. */
  public interface AboutStudent {
    void handle(Visit visit, Teaching at, Student student);
  }

  /** The path names an {@code {assignment}}. */
  public Consumer<Visit> teaching(BiConsumer<Visit, Teaching> handler) {
    return guards.instructor(
        (visit, instructor) ->
            guards.inTurn(
                visit,
                instructor,
                assignmentIn(visit).course().id(),
                course -> {
                  // Read again, since a colleague's post may have changed it while this one waited.
                  Teaching at = new Teaching(instructor, assignmentIn(visit));
                  visit.setMessages(at.assignment().settings().wording(visit.messages()));
                  visit.setTabs(() -> tabs.apply(visit, at));
                  handler.accept(visit, at);
                }));
  }

  /** The path names an {@code {assignment}} and a {@code {student}}. */
  public Consumer<Visit> about(AboutStudent handler) {
    return teaching((visit, at) -> handler.handle(visit, at, guards.studentIn(visit, at.course())));
  }

  private Assignment assignmentIn(Visit visit) {
    return assignments.find(visit.pathNumber("assignment")).orElseThrow(Guards.NotInCourse::new);
  }
}
