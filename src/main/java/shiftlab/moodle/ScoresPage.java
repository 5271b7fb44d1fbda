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
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Grade;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Fault;

/** Which of an assignment's grades the platform has, which wait, and which it refused. */
record ScoresPage(Lab lab) {
  /** {@code unlinked} have a grade that cannot go anywhere. */
  private record View(
      String product,
      String path,
      String listPath,
      List<Column> columns,
      Paging<Row> rows,
      boolean anyUnsent,
      boolean anySent,
      boolean restored,
      long unlinked,
      long incomplete) {}

  private record Column(Activity activity, String counts) {}

  private record Row(
      String name,
      String path,
      @Nullable String activity,
      String state,
      String points,
      String about) {}

  private record Cell(Activity activity, Student student, Delivery delivery) {}

  void show(Visit visit, Teaching at) {
    String product = new LinkedCourses(lab).productOf(at.course());
    if (product == null) {
      visit.redirect(at.path() + "/export");
      return;
    }
    visit.awaitTurnForHeavyWork();
    Messages messages = visit.messages();
    Assignment assignment = at.assignment();
    List<Student> students = lab.students().all(at.course().id());
    List<Column> columns = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (Activity activity : new Activities(lab).of(assignment)) {
      List<Cell> column = cells(activity, students);
      columns.add(new Column(activity, counts(column, messages)));
      cells.addAll(column);
    }
    cells.sort(Comparator.comparing(cell -> cell.delivery().state()));
    Set<Integer> linked = new LinkedStudents(lab).studentIds(at.course());
    List<Grade> grades = lab.grades().of(assignment);
    View view =
        new View(
            product,
            at.path(),
            at.staff().path() + "/platform",
            columns,
            Paging.of(cells, visit.query())
                .map(cell -> row(cell, columns.size() > 1, at, messages)),
            count(cells, Delivery.State.WAITING) + count(cells, Delivery.State.REFUSED) > 0,
            count(cells, Delivery.State.SENT) + count(cells, Delivery.State.UNCONFIRMED) > 0,
            new RestoredGrades(lab).needQuestion(assignment),
            grades.stream()
                .filter(grade -> grade.share() != null && !linked.contains(grade.student().id()))
                .count(),
            grades.stream().filter(Grade::incomplete).count());
    visit.show(
        Page.of("moodle/scores", messages.get("moodle.scores", product), view)
            .under(at.trail(messages)));
  }

  /** In the order of the list. A line that was linked to another user before has two. */
  private List<Cell> cells(Activity activity, List<Student> students) {
    Map<Integer, List<Delivery>> byStudent =
        new ScoreQueue(lab)
            .of(activity).stream()
                .filter(
                    cell ->
                        cell.state() != Delivery.State.UNCONFIRMED
                            || cell.wanted() != null
                            || cell.sent() != null)
                .collect(Collectors.groupingBy(Delivery::studentId));
    return students.stream()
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

  private static Row row(Cell cell, boolean several, Teaching at, Messages messages) {
    Delivery delivery = cell.delivery();
    ZoneId zone = at.course().zone();
    List<String> about = new ArrayList<>();
    if (delivery.state() == Delivery.State.HELD && cell.student().removed()) {
      about.add(messages.get("moodle.scores.removed"));
    } else if (delivery.wanted() == null && delivery.state() != Delivery.State.UNCONFIRMED) {
      about.add(messages.get("moodle.scores.none"));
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
    return new Row(
        cell.student().name(),
        at.path(cell.student()),
        several ? cell.activity().title() : null,
        Messages.idOf(delivery.state()),
        worded(delivery.wanted(), messages),
        String.join(" ", about));
  }

  private static String worded(@Nullable PlatformScore points, Messages messages) {
    return points == null ? "—" : messages.outOf(points.earned(), points.most());
  }

  void act(Visit visit, Teaching at) {
    Form form = visit.form();
    OptionalInt forgotten = form.integer("forget");
    String done = "moodle.scores.again.done";
    if (forgotten.isPresent()) {
      new Activities(lab).forget(at.assignment(), forgotten.getAsInt());
      done = "form.saved";
    } else if (form.has("leave")) {
      new RestoredGrades(lab).leave(at.assignment());
      done = "moodle.restored.left";
    } else if (form.has("all")) {
      new RestoredGrades(lab).send(at.assignment(), form.has("clear"));
    } else {
      new ScoreQueue(lab).retry(at.assignment());
    }
    visit.redirect(at.path() + "/platform", done);
  }
}
