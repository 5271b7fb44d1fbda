package shiftlab.demo;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.account.Zones;
import shiftlab.app.Lab;
import shiftlab.assignment.Allowance;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.part.FurtherPart;
import shiftlab.security.Secrets;
import shiftlab.settings.AssignmentChanges;

/**
 * A course of simulated students with one assignment, whose deadline has just passed. Their sheets
 * are handed in and marked like any other. {@code student} is one who has more time.
 */
public record MadeUpCourse(Instructor instructor, Assignment assignment, Student student) {
  private static final String LOGIN = "demo";
  private static final int DAYS_OPEN = 14;
  private static final int EXTRA_DAYS = 7;

  private enum Kind {
    TYPICAL,
    BUSY,
    WHOLE_LAB,
    EVERY_PART;

    boolean isWhole() {
      return this == WHOLE_LAB || this == EVERY_PART;
    }
  }

  /** A class as they come: some have not started, and the others have made up to three attempts. */
  public static MadeUpCourse typical(Lab lab, int students) {
    return fill(lab, students, Kind.TYPICAL);
  }

  /** Every student has made three attempts. */
  public static MadeUpCourse busy(Lab lab, int students) {
    return fill(lab, students, Kind.BUSY);
  }

  /**
   * A typical class with the program, the counts, the written parts, one problem and the defence,
   * out of 10 points. The first half of the list has its answers marked, and most of the rest wait.
   */
  public static MadeUpCourse wholeLab(Lab lab, int students) {
    return fill(lab, students, Kind.WHOLE_LAB);
  }

  /** As {@link #wholeLab}, with all four problems. */
  public static MadeUpCourse everyPart(Lab lab, int students) {
    return fill(lab, students, Kind.EVERY_PART);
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

  /** Puts the stored made-up texts into English or Ukrainian, whenever it is given the other. */
  public Consumer<Locale> translator(Lab lab) {
    return new Translator(lab, assignment.course().id());
  }

  private static MadeUpCourse fill(Lab lab, int size, Kind kind) {
    if (size < 1 || size > Students.MAX_IN_COURSE) {
      throw new IllegalArgumentException("A course cannot have " + size + " students");
    }
    Instructors.Application account =
        new Instructors.Application(LOGIN, Phrases.get("instructor"), Secrets.token());
    return lab.database().write(() -> create(lab, account, size, kind));
  }

  private static MadeUpCourse create(
      Lab lab, Instructors.Application account, int size, Kind kind) {
    Instructor instructor =
        lab.instructors().add(account).or(() -> lab.instructors().find(LOGIN)).orElseThrow();
    ZoneId zone = Zones.named(Zones.KYIV).orElseThrow();
    Course course = lab.courses().create(instructor, Phrases.get("course"), zone, true);
    Assignment assignment = lab.assignments().create(course, settings(lab.now(), zone, kind));
    List<Student> students =
        IntStream.range(0, size)
            .mapToObj(index -> lab.students().add(course.id(), MadeUpPeople.identity(index)))
            .toList();
    SimulatedClass simulated = new SimulatedClass(lab, assignment);
    for (int index = 0; index < size; index++) {
      if (kind == Kind.BUSY) {
        simulated.workThrice(students.get(index));
      } else if (index == 0) {
        simulated.workOnce(students.get(index));
      } else {
        simulated.workTypically(students.get(index), index);
      }
    }
    if (kind.isWhole()) {
      new SimulatedParts(lab, assignment, instructor).work(students);
    }
    // So that whoever tries the student's side is not late.
    int first = students.get(0).id();
    new AssignmentChanges(lab, assignment, instructor)
        .allow(
            students.get(0),
            new Allowance(first, null, 0, 0),
            new Allowance(first, null, EXTRA_DAYS, 0),
            Map.of(),
            Phrases.get("extension"));
    return new MadeUpCourse(
        instructor, lab.assignments().find(assignment.id()).orElseThrow(), students.get(0));
  }

  private static Settings settings(Instant now, ZoneId zone, Kind kind) {
    ZonedDateTime due = now.atZone(zone).minusDays(2).with(LocalTime.of(23, 59));
    Settings usual = Settings.defaults(Phrases.get("assignment"), now, zone);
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
            !kind.isWhole()),
        kind.isWhole() ? withFurtherParts(usual.grading(), kind) : usual.grading());
  }

  private static Grading withFurtherParts(Grading usual, Kind kind) {
    Map<String, Integer> weights = new HashMap<>(usual.weights());
    Set<FurtherPart> parts =
        kind == Kind.EVERY_PART
            ? EnumSet.allOf(FurtherPart.class)
            : EnumSet.range(FurtherPart.PROGRAM, FurtherPart.BRACELET);
    parts.add(FurtherPart.DEFENCE);
    parts.forEach(part -> weights.put(part.id(), part.usualWeight()));
    return new Grading(
        weights,
        usual.slipPenalty(),
        usual.lateFactor(),
        new Scale(BigDecimal.TEN, Scale.Rounding.HALVES, BigDecimal.valueOf(6)),
        usual.counted(),
        usual.marking(),
        true);
  }
}
