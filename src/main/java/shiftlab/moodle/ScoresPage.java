package shiftlab.moodle;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.moodle.Activities.Activity;
import shiftlab.moodle.lti.Fault;

/** Which of an assignment's grades the platform has, which wait, and which it refused. */
record ScoresPage(
    Students students,
    Grades grades,
    LinkedCourses linkedCourses,
    LinkedStudents linkedStudents,
    Activities activities,
    ScoreQueue queue,
    RestoredGrades restored) {
  /** {@code unlinked} counts the students who have a grade but no user on the platform. */
  private record View(
      Teaching at,
      String product,
      List<Column> columns,
      Paging<Row> rows,
      boolean anyUnsent,
      boolean anySent,
      boolean restored,
      long unlinked,
      long incomplete) {}

  private record Column(Activity activity, String counts) {}

  private record Row(Cell cell, String points, String about) {}

  private record Cell(Activity activity, Student student, Delivery delivery) {}

  void show(Visit visit, Teaching at) {
    String product = linkedCourses.productOf(at.course());
    if (product == null) {
      visit.redirect(at.path() + "/export");
      return;
    }
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Student> all = students.all(at.course().id());
    List<Column> columns = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (Activity activity : activities.of(assignment)) {
      List<Cell> column = cells(activity, all);
      columns.add(new Column(activity, counts(column, messages)));
      cells.addAll(column);
    }
    cells.sort(Comparator.comparing(cell -> cell.delivery().state()));
    Set<Integer> linked = linkedStudents.byStudent(at.course().id()).keySet();
    List<Grade> graded = grades.of(assignment);
    View view =
        new View(
            at,
            product,
            columns,
            Paging.of(cells, visit.query()).map(cell -> row(cell, assignment, messages)),
            count(cells, Delivery.State.WAITING) + count(cells, Delivery.State.REFUSED) > 0,
            count(cells, Delivery.State.SENT) + count(cells, Delivery.State.UNCONFIRMED) > 0,
            restored.awaitAnswer(assignment),
            graded.stream()
                .filter(grade -> grade.share() != null && !linked.contains(grade.student().id()))
                .count(),
            graded.stream().filter(Grade::incomplete).count());
    visit.show(
        Page.of("moodle/scores", messages.get("moodle.scores", product), view)
            .under(at.trail(messages)));
  }

  /**
   * The activity's cells in the order of the list. A student who was once linked to another user
   * has two.
   */
  private List<Cell> cells(Activity activity, List<Student> all) {
    Map<Integer, List<Delivery>> byStudent =
        queue.of(activity).stream()
            .filter(
                cell ->
                    cell.state() != Delivery.State.UNCONFIRMED
                        || cell.wanted() != null
                        || cell.sent() != null)
            .collect(Collectors.groupingBy(Delivery::studentId));
    return all.stream()
        .flatMap(
            student ->
                byStudent.getOrDefault(student.id(), List.of()).stream()
                    .map(delivery -> new Cell(activity, student, delivery)))
        .toList();
  }

  private static String counts(List<Cell> cells, Messages messages) {
    long unconfirmed = count(cells, Delivery.State.UNCONFIRMED);
    return messages.get(
            "moodle.scores.counts",
            count(cells, Delivery.State.SENT),
            count(cells, Delivery.State.WAITING),
            count(cells, Delivery.State.REFUSED))
        + (unconfirmed == 0 ? "" : " " + messages.get("moodle.scores.unconfirmed", unconfirmed));
  }

  private static long count(List<Cell> cells, Delivery.State state) {
    return cells.stream().filter(cell -> cell.delivery().state() == state).count();
  }

  private static Row row(Cell cell, Assignment assignment, Messages messages) {
    ZoneId zone = assignment.course().zone();
    Delivery delivery = cell.delivery();

    List<String> about = new ArrayList<>();
    if (delivery.state() == Delivery.State.HELD && cell.student().removed()) {
      about.add(messages.get("moodle.scores.removed"));
    } else if (delivery.wanted() == null && delivery.state() != Delivery.State.UNCONFIRMED) {
      about.add(
          messages.get(
              assignment.excuses(cell.student()) ? "moodle.scores.excused" : "moodle.scores.none"));
    }
    if (delivery.fault() != null) {
      about.add(FaultWording.of(delivery.fault(), delivery.detail(), messages));
      if (delivery.fault() == Fault.REFUSED) {
        about.add(messages.get("moodle.scores.refused"));
      } else if (delivery.state() == Delivery.State.WAITING) {
        about.add(messages.get("moodle.scores.next", messages.time(delivery.nextTry(), zone)));
      }
    }
    if (delivery.sent() != null) {
      String time = messages.time(delivery.sentAt(), zone);
      about.add(
          delivery.state() == Delivery.State.SENT
              ? time
              : messages.get("moodle.scores.last", worded(delivery.sent(), messages), time));
    }
    return new Row(cell, worded(delivery.wanted(), messages), String.join(" ", about));
  }

  private static String worded(@Nullable PlatformScore points, Messages messages) {
    return points == null ? "—" : messages.outOf(points.earned(), points.most());
  }

  void act(Visit visit, Teaching at) {
    Form form = visit.form();
    OptionalInt forgotten = form.integer("forget");
    String done = "moodle.scores.again.done";
    if (forgotten.isPresent()) {
      activities.forget(at.assignment(), forgotten.getAsInt());
      done = "form.saved";
    } else if (form.has("leave")) {
      restored.leave(at.assignment());
      done = "moodle.restored.left";
    } else if (form.has("all")) {
      restored.send(at.assignment(), form.has("clear"));
    } else {
      queue.retry(at.assignment());
    }
    visit.redirect(at.path() + "/platform", done);
  }
}
