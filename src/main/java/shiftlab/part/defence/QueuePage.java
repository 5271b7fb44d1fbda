package shiftlab.part.defence;

import java.time.Clock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grades;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.part.StudentSignals;

/** The staff's list of who has defended, and of whom to call to the desk first. */
record QueuePage(
    DefencePaths paths,
    Grades grades,
    DefenceAttempts attempts,
    StudentSignals signals,
    Clock clock) {
  private record View(
      DefencePaths paths, DeskQueue queue, @Nullable Link first, Paging<Row> rows) {}

  private record Row(DeskQueue.Place place, String path) {}

  void show(Visit visit) {
    visit.awaitTurnForHeavyWork();
    DeskQueue queue = queue();
    View view =
        new View(
            paths,
            queue,
            queue.waiting().stream()
                .findFirst()
                .map(first -> new Link(first.name(), paths.desk(first)))
                .orElse(null),
            Paging.of(queue.places(), visit.query())
                .map(place -> new Row(place, paths.desk(place.student()))));
    visit.show(
        Page.of("part/defence/queue", visit.messages().get("defence.queue"), view)
            .under(paths.at().trail(visit.messages())));
  }

  /** The queue of the chosen group. */
  DeskQueue queue() {
    Assignment assignment = paths.at().assignment();
    Predicate<Student> wanted = paths.filter().test();
    return DeskQueue.of(
        grades.of(assignment).stream().filter(grade -> wanted.test(grade.student())).toList(),
        signals.of(assignment),
        attempts.markedAtDesk(assignment),
        attempts.runningAt(assignment, clock.instant()));
  }
}
