package shiftlab.demo;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.account.Zones;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.grade.Adjustments;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeItem;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Grades;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Messages;
import shiftlab.marking.SheetSection;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.Simulation;
import shiftlab.security.Secrets;

/** Makes a {@link MadeUpCourse}, or finds the one that an earlier start made. */
public record CourseMaker(
    Database database,
    Instructors instructors,
    Courses courses,
    Students students,
    Assignments assignments,
    Parts parts,
    Grades grades,
    Adjustments adjustments,
    ChangeLog log,
    Clock clock) {
  /** One problem is enough to show what the problems are like. */
  public static final Set<String> LEFT_OUT = Set.of("signature", "passwords", "desert");

  /** Whoever tries the student's side has this part still to do. */
  private static final String LEFT_TO_DO = "bracelet";

  private static final String LOGIN = "demo";
  private static final int DAYS_OPEN = 14;
  private static final int EXTRA_DAYS = 7;

  public boolean holdsRealData() {
    List<Course> all = courses.all();
    return all.stream().anyMatch(course -> !course.madeUp())
        || (all.isEmpty() && !instructors.all().isEmpty());
  }

  /** One that was made earlier, if it still has an assignment and a student. */
  public Optional<MadeUpCourse> find() {
    return assignments.all().stream()
        .filter(assignment -> assignment.course().madeUp())
        .flatMap(
            assignment ->
                students.enrolled(assignment.course().id()).stream()
                    .limit(1)
                    .map(
                        first ->
                            new MadeUpCourse(
                                courses.staff(assignment.course()).get(0), assignment, first)))
        .findFirst();
  }

  /**
   * A class as they come, with its texts in one language. Its assignment is out of 10 points, and
   * has every part but those left out.
   */
  public MadeUpCourse make(int size, Set<String> leftOut, Messages messages) {
    Instructors.Application account =
        new Instructors.Application(LOGIN, messages.get("demo.instructor"), Secrets.token());
    return database.write(
        () -> {
          Instructor instructor =
              instructors.add(account).or(() -> instructors.find(LOGIN)).orElseThrow();
          Course course =
              courses.create(
                  instructor,
                  messages.get("demo.course"),
                  Zones.named(Zones.KYIV).orElseThrow(),
                  true);
          Teaching at =
              new Teaching(
                  instructor,
                  assignments.create(
                      course, settings(messages.get("demo.assignment"), course.zone(), leftOut)));
          List<Student> list =
              IntStream.range(0, size)
                  .mapToObj(place -> students.add(course.id(), MadeUpPeople.identity(place)))
                  .toList();
          Simulation simulation = new Simulation(at, list, messages);
          work(simulation);
          adjust(simulation);
          return new MadeUpCourse(
              instructor, assignments.find(at.assignment().id()).orElseThrow(), list.get(0));
        });
  }

  private Settings settings(String title, ZoneId zone, Set<String> leftOut) {
    ZonedDateTime due = clock.instant().atZone(zone).minusDays(2).with(LocalTime.of(23, 59));
    Settings usual = Settings.defaults(title, clock.instant(), zone);
    Map<String, Integer> weights =
        parts.items().stream()
            .filter(item -> !leftOut.contains(item.id()))
            .flatMap(item -> item.lines().stream())
            .collect(Collectors.toMap(GradeItem.Line::id, GradeItem.Line::usualWeight));
    return usual
        .with(
            new Schedule(
                due.minusDays(DAYS_OPEN).toInstant(),
                due.toInstant(),
                due.plusDays(DAYS_OPEN).toInstant()))
        .with(usual.rules().with(Settings.Solutions.ON_RELEASE))
        .with(
            usual
                .grading()
                .with(weights, true)
                .with(new Scale(BigDecimal.TEN, Scale.Rounding.HALVES, BigDecimal.valueOf(6))));
  }

  /** Those who hand the main part in go on to the others a little later, and skip one in twelve. */
  private void work(Simulation simulation) {
    Assignment assignment = simulation.assignment();
    for (int place = 0; place < simulation.students().size(); place++) {
      parts.main().simulate(simulation, place, assignment.settings().schedule().due());
    }
    Simulation further = simulation.apart();
    for (int place = 0; place < simulation.students().size(); place++) {
      ScoredAttempt last =
          grades.of(assignment, simulation.students().get(place)).main().last().orElse(null);
      if (last != null) {
        goOn(further, place, last.attempt().submittedAt());
      }
    }
  }

  private void goOn(Simulation simulation, int place, Instant from) {
    Instant at = from;
    for (Part part : parts.furtherIn(simulation.assignment().grading())) {
      at = at.plus(Duration.ofMinutes(5 + simulation.random().nextInt(15)));
      boolean skips =
          place == 0 ? part.id().equals(LEFT_TO_DO) : simulation.random().nextInt(12) == 0;
      if (!skips) {
        part.simulate(simulation, place, at);
      }
    }
  }

  /** A comment, an override, and more time so that whoever tries the student's side is not late. */
  private void adjust(Simulation simulation) {
    Teaching at = simulation.staff();
    Student first = simulation.students().get(0);
    String trace = SheetSection.TRACE.id();
    adjustments.comment(at, first, simulation.text("comment"));
    Student lostOnTrace =
        simulation.students().stream()
            .filter(
                student ->
                    grades
                        .of(at.assignment(), student)
                        .line(trace)
                        .map(GradeLine::share)
                        .filter(share -> !share.equals(BigFraction.ONE))
                        .isPresent())
            .findFirst()
            .orElse(first);
    adjustments.override(at, lostOnTrace, trace, BigFraction.ONE, simulation.text("override"));
    assignments.allow(at.assignment(), new Allowance(first.id(), null, EXTRA_DAYS, 0));
    log.record(
        at.assignment(),
        first,
        at.instructor(),
        new Change(
            Change.Kind.EXTRA_DAYS,
            "",
            "0",
            String.valueOf(EXTRA_DAYS),
            simulation.text("extension")));
  }
}
