package shiftlab.grade;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;

/**
 * Works grades out from the stored work and from the assignment that it is given. So every page and
 * export agrees, and passing an assignment with other settings gives a preview.
 *
 * @param parts is a supplier because the parts need grades, and so are made later
 */
public record Grades(
    Database database,
    Students students,
    StudentTasks tasks,
    Attempts attempts,
    Overrides overrides,
    ChangeLog log,
    Supplier<List<? extends GradedPart>> parts) {

  public Grade of(Assignment assignment, Student student) {
    return of(assignment, student, false);
  }

  /**
   * With a result for every part, since one that is switched off may still hold a draft or a mark.
   */
  public Grade ofEveryPart(Assignment assignment, Student student) {
    return of(assignment, student, true);
  }

  private Grade of(Assignment assignment, Student student, boolean everyPart) {
    return database.snapshot(
        () -> {
          Optional<Integer> variant = tasks.variant(assignment, student);
          return new Grader(assignment, parts.get(), student, everyPart)
              .grade(
                  student,
                  variant.orElseGet(() -> tasks.usualVariants(assignment).applyAsInt(student)),
                  variant.isPresent(),
                  attempts.of(assignment, student),
                  overrides.of(assignment, student));
        });
  }

  /** Of every enrolled student who takes part and is not excused, by group and list number. */
  public List<Grade> of(Assignment assignment) {
    return withExcused(assignment).stream().filter(grade -> !grade.excused()).toList();
  }

  /** With the excused students too, for a record that must account for everyone. */
  public List<Grade> withExcused(Assignment assignment) {
    return of(assignment, Map.of());
  }

  private List<Grade> of(Assignment assignment, Map<String, GradedPart.Marker> markers) {
    return database.snapshot(
        () ->
            students.enrolled(assignment.course().id()).stream()
                .map(
                    readClass(
                        assignment,
                        new Grader(assignment, parts.get(), null, false).using(markers)))
                .filter(grade -> assignment.isFor(grade.student().group()) || grade.hasBegun())
                .toList());
  }

  /**
   * Like {@link #ofEveryPart(Assignment, Student)}, but quick for many students. Make and use it
   * within one snapshot.
   */
  public Function<Student, Grade> ofEveryPart(Assignment assignment) {
    return readClass(assignment, new Grader(assignment, parts.get(), null, true));
  }

  /** Reads everyone's work at once, and grades a student when asked. */
  private Function<Student, Grade> readClass(Assignment assignment, Grader grader) {
    Map<Integer, Integer> variants = tasks.variants(assignment);
    ToIntFunction<Student> usual = tasks.usualVariants(assignment);
    Map<Integer, List<Attempt>> handedIn =
        attempts.of(assignment).stream().collect(Collectors.groupingBy(Attempt::studentId));
    Map<Integer, List<Overrides.Entry>> overridden = overrides.of(assignment);
    return student ->
        grader.grade(
            student,
            Objects.requireNonNullElseGet(
                variants.get(student.id()), () -> usual.applyAsInt(student)),
            variants.containsKey(student.id()),
            handedIn.getOrDefault(student.id(), List.of()),
            overridden.getOrDefault(student.id(), List.of()));
  }

  /**
   * An assignment for some groups is also for whoever has a task or a mark in it already, so that
   * neither a change of its groups nor a student's move hides any work.
   */
  public boolean takesPart(Assignment assignment, Student student) {
    return assignment.isFor(student.group()) || of(assignment, student).hasBegun();
  }

  /** The enrolled students who take part and are not excused, by group and list number. */
  public List<Student> students(Assignment assignment) {
    return studentsWithExcused(assignment).stream()
        .filter(student -> !assignment.excuses(student))
        .toList();
  }

  public List<Student> studentsWithExcused(Assignment assignment) {
    List<Student> enrolled = students.enrolled(assignment.course().id());
    if (assignment.settings().groups().isEmpty()) {
      return enrolled;
    }
    // Grading everyone would be slow. Whoever has begun has a task, or a mark by hand and so a line
    // in the log.
    Set<Integer> known = new HashSet<>(tasks.variants(assignment).keySet());
    known.addAll(log.studentsIn(assignment));
    return enrolled.stream()
        .filter(
            student ->
                assignment.isFor(student.group())
                    || (known.contains(student.id()) && takesPart(assignment, student)))
        .toList();
  }

  /** The named groups of the students who take part, in order. */
  public List<String> groups(Assignment assignment) {
    return assignment.settings().groups().isEmpty()
        ? students.groups(assignment.course().id())
        : studentsWithExcused(assignment).stream()
            .map(Student::group)
            .filter(group -> !group.isEmpty())
            .distinct()
            .toList();
  }

  /** The grades that would move if the assignment became the other. */
  public List<GradeMove> moves(Assignment assignment, Assignment other) {
    return database.snapshot(() -> moves(assignment, withExcused(assignment), withExcused(other)));
  }

  /** The grades that would move if this marker marked the part with that id. */
  public List<GradeMove> movesUnder(Assignment assignment, String part, GradedPart.Marker marker) {
    return database.snapshot(
        () -> moves(assignment, of(assignment), of(assignment, Map.of(part, marker))));
  }

  /**
   * Which of these students' grades a change of their work would move. The change is made and
   * undone.
   */
  List<GradeMove> movesBy(Assignment assignment, List<Student> whose, Runnable change) {
    return database.trial(
        () -> {
          List<Grade> before = whose.stream().map(one -> of(assignment, one)).toList();
          change.run();
          return moves(assignment, before, whose.stream().map(one -> of(assignment, one)).toList());
        });
  }

  private static List<GradeMove> moves(
      Assignment assignment, List<Grade> before, List<Grade> after) {
    Map<Integer, Grade> byStudent = new HashMap<>();
    after.forEach(grade -> byStudent.put(grade.student().id(), grade));
    return before.stream()
        .map(
            grade ->
                new GradeMove(
                    assignment, grade, byStudent.getOrDefault(grade.student().id(), grade)))
        .filter(GradeMove::moves)
        .toList();
  }

  /** The part that has the line with this id. The total goes with the main part. */
  String partOf(String lineId) {
    List<? extends GradedPart> all = parts.get();
    return all.stream()
        .filter(part -> part.items().stream().anyMatch(item -> item.has(lineId)))
        .map(GradedPart::id)
        .findFirst()
        .orElse(all.get(0).id());
  }
}
