package shiftlab.overview;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Rehearsal;
import shiftlab.account.Rehearsals;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Studying;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.http.Fragment;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.settings.Copies;

/**
 * "View as a student": starts and ends a {@link Rehearsal}, and makes the banner above its pages.
 * Those pages are the students' own.
 */
public record StudentViewPages(
    Database database,
    Assignments assignments,
    Students students,
    Copies copies,
    Parts parts,
    ChangeLog log) {
  private static final String PATH = "/assignments/{assignment}/student-view";

  /**
   * @param outdated whether the real assignment has changed since it was copied
   * @param redated whether the copy has other dates, so as to be open
   * @param room whether it has a part that staff open in class
   */
  private record Banner(
      int source, int number, int mostNumber, boolean outdated, boolean redated, boolean room) {}

  public List<Route> routes(AssignmentGuards staff) {
    Rehearsals rehearsals = staff.guards().rehearsals();
    return new Routes()
        .post(PATH, staff.teaching((visit, at) -> start(visit, at, rehearsals)))
        .post(PATH + "/room", staff.teaching((visit, at) -> openRoom(visit, at, rehearsals)))
        .post(PATH + "/leave", staff.teaching((visit, at) -> leave(visit, at, rehearsals)))
        .list();
  }

  private void start(Visit visit, Teaching at, Rehearsals rehearsals) {
    Assignment source = at.assignment();
    Identity madeUp = madeUpStudent(visit, source);
    Schedule open = openAt(visit.arrived(), source);
    Assignment copy =
        database.write(
            () -> {
              Course hidden =
                  rehearsals.begin(visit, at.staff(), source.id(), changes(source), madeUp);
              Assignment made =
                  copies.ofAssignment(source, hidden, source.title(), open).orElseThrow();
              assignments.setReleased(made, source.released());
              return made;
            });
    visit.redirect("/my/" + copy.id());
  }

  /** The list number can be chosen, since it decides the variant and the program. */
  private Identity madeUpStudent(Visit visit, Assignment source) {
    int number = visit.form().has("number") ? visit.form().integer("number").orElse(0) : 1;
    if (number < 1 || number > Identity.MAX_NUMBER) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST, "overview.student-view.bad-number", Identity.MAX_NUMBER);
    }
    String group =
        students.groups(source.course().id()).stream().filter(source::isFor).findFirst().orElse("");
    return new Identity(visit.messages().get("overview.student-view.name"), group, number, "", "");
  }

  /** The assignment's own dates, changed no more than it takes for work to be on time now. */
  private static Schedule openAt(Instant now, Assignment source) {
    Schedule own = source.settings().schedule();
    Schedule moved = own.moved(Copies.daysUntilAgain(own.due(), now), source.course().zone());
    return new Schedule(
        own.opens().isAfter(now) ? Schedule.minuteOf(now) : own.opens(),
        moved.due(),
        moved.closes());
  }

  /** Its settings, its questions and its variants are all logged as settings. */
  private int changes(Assignment source) {
    return (int)
        log.only(source, null).stream()
            .map(entry -> entry.change().kind())
            .filter(kind -> kind == Change.Kind.SETTING || kind == Change.Kind.RELEASE)
            .count();
  }

  /** Does for the made-up student what staff would do in class. */
  private void openRoom(Visit visit, Teaching at, Rehearsals rehearsals) {
    Rehearsal rehearsal = find(visit, at, rehearsals).orElseThrow(StudentViewPages::ended);
    Assignment copy = copyIn(rehearsal);
    Part part = takenInRoom(copy).orElseThrow(Refusal::notFound);
    part.letIn(new Teaching(at.instructor(), copy), rehearsal.student());
    visit.redirect(part.pagePath(new Studying(rehearsal.student(), copy).path()));
  }

  private void leave(Visit visit, Teaching at, Rehearsals rehearsals) {
    find(visit, at, rehearsals).ifPresent(rehearsals::end);
    visit.redirect(at.path(), "overview.student-view.left");
  }

  public Fragment banner(Rehearsal rehearsal) {
    Assignment source = assignments.find(rehearsal.source()).orElseThrow(StudentViewPages::ended);
    Assignment copy = copyIn(rehearsal);
    boolean outdated = changes(source) != rehearsal.changes();
    return new Fragment(
        "overview/student-view",
        "banner",
        new Banner(
            source.id(),
            rehearsal.student().number(),
            Identity.MAX_NUMBER,
            outdated,
            !outdated && !copy.settings().schedule().equals(source.settings().schedule()),
            takenInRoom(copy).isPresent()));
  }

  private static Optional<Rehearsal> find(Visit visit, Teaching at, Rehearsals rehearsals) {
    return rehearsals.of(visit).stream()
        .filter(one -> one.source() == at.assignment().id())
        .findFirst();
  }

  private Assignment copyIn(Rehearsal rehearsal) {
    return assignments.of(rehearsal.course().id()).stream()
        .findFirst()
        .orElseThrow(StudentViewPages::ended);
  }

  private Optional<Part> takenInRoom(Assignment copy) {
    return parts.askedBy(copy.grading()).stream()
        .filter(part -> !part.followsSchedule(copy.grading()))
        .findFirst();
  }

  private static Refusal ended() {
    return new Refusal(HttpStatus.GONE, "overview.student-view.ended");
  }
}
