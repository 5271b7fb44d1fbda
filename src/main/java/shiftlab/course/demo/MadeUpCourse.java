package shiftlab.course.demo;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.course.AssignmentChanges;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Allowance;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.assignment.Settings;
import shiftlab.course.people.Course;
import shiftlab.course.people.Instructor;
import shiftlab.course.people.Instructors;
import shiftlab.course.people.Secrets;
import shiftlab.course.people.Student;
import shiftlab.course.people.Students;
import shiftlab.course.people.Zones;

/**
 * A course of simulated students with one assignment, whose deadline has just passed. Their sheets
 * are handed in and marked like any other. {@code student} is one who has more time.
 */
public record MadeUpCourse(Instructor instructor, Assignment assignment, Student student) {
  private static final String LOGIN = "demo";
  private static final int DAYS_OPEN = 14;
  private static final int EXTRA_DAYS = 7;

  /** A class as they come: some have not started, and the others have made up to three attempts. */
  public static MadeUpCourse typical(Lab lab, int students) {
    return fill(lab, students, false);
  }

  /** Every student has made three attempts. */
  public static MadeUpCourse busy(Lab lab, int students) {
    return fill(lab, students, true);
  }

  public static boolean holdsRealData(Lab lab) {
    List<Course> courses = lab.courses().all();
    return courses.stream().anyMatch(course -> !course.madeUp())
        || (courses.isEmpty() && !lab.instructors().all().isEmpty());
  }

  /** One that was made earlier, if it still has an assignment and a student. */
  public static Optional<MadeUpCourse> find(Lab lab) {
    return lab.assignments().all().stream()
        .filter(assignment -> assignment.course().madeUp())
        .flatMap(
            assignment ->
                lab.students().enrolled(assignment.course().id()).stream()
                    .limit(1)
                    .map(
                        first ->
                            new MadeUpCourse(
                                lab.courses().staff(assignment.course()).get(0),
                                assignment,
                                first)))
        .findFirst();
  }

  private static MadeUpCourse fill(Lab lab, int size, boolean busy) {
    if (size < 1 || size > Students.MAX_IN_COURSE) {
      throw new IllegalArgumentException("A course cannot have " + size + " students");
    }
    Instructors.Application account =
        new Instructors.Application(LOGIN, "Demo instructor", Secrets.token());
    return lab.database()
        .write(
            () -> {
              Instructor instructor =
                  lab.instructors()
                      .add(account)
                      .or(() -> lab.instructors().find(LOGIN))
                      .orElseThrow();
              Course course =
                  lab.courses()
                      .create(
                          instructor,
                          "Algorithms (made-up course)",
                          Zones.named(Zones.KYIV).orElseThrow(),
                          true);
              Assignment assignment =
                  lab.assignments().create(course, settings(lab.now(), course.zone()));
              List<Student> students =
                  IntStream.range(0, size)
                      .mapToObj(
                          index -> lab.students().add(course.id(), MadeUpPeople.identity(index)))
                      .toList();
              SimulatedClass simulated = new SimulatedClass(lab, assignment);
              for (int index = 0; index < size; index++) {
                if (busy) {
                  simulated.workThrice(students.get(index));
                } else if (index == 0) {
                  simulated.workOnce(students.get(index));
                } else {
                  simulated.workTypically(students.get(index), index);
                }
              }
              // So that whoever tries the student's side is not late.
              int first = students.get(0).id();
              new AssignmentChanges(lab, assignment, instructor)
                  .allow(
                      students.get(0),
                      new Allowance(first, null, 0, 0),
                      new Allowance(first, null, EXTRA_DAYS, 0),
                      Map.of(),
                      "A made-up illness");
              return new MadeUpCourse(
                  instructor,
                  lab.assignments().find(assignment.id()).orElseThrow(),
                  students.get(0));
            });
  }

  private static Settings settings(Instant now, ZoneId zone) {
    ZonedDateTime due = now.atZone(zone).minusDays(2).with(LocalTime.of(23, 59));
    Settings usual = Settings.defaults("Lab 5: string search", now, zone);
    return new Settings(
        usual.title(),
        usual.tasks(),
        new Schedule(
            due.minusDays(DAYS_OPEN).toInstant(),
            due.toInstant(),
            due.plusDays(DAYS_OPEN).toInstant()),
        new Settings.Rules(
            usual.rules().attempts(),
            usual.rules().feedback(),
            Settings.Solutions.ON_RELEASE,
            true),
        usual.grading());
  }
}
