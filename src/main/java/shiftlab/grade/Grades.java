package shiftlab.grade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.TaskDealer;
import shiftlab.db.Database;
import shiftlab.part.FurtherPart;
import shiftlab.part.FurtherParts;
import shiftlab.part.PartWork;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.part.written.Pile;
import shiftlab.part.written.Question;
import shiftlab.part.written.Queued;

/**
 * Grades are never stored. They follow from the work and the assignment as given, so every page and
 * export agrees, and an assignment with other settings gives a preview.
 */
public final class Grades {
  private final Database database;
  private final Students students;
  private final TaskDealer dealer;
  private final StudentTasks works;
  private final HandedInSheets submissions;
  private final Overrides overrides;
  private final FurtherParts parts;

  public Grades(
      Database database,
      Students students,
      TaskDealer dealer,
      StudentTasks works,
      HandedInSheets submissions,
      Overrides overrides,
      FurtherParts parts) {
    this.database = database;
    this.students = students;
    this.dealer = dealer;
    this.works = works;
    this.submissions = submissions;
    this.overrides = overrides;
    this.parts = parts;
  }

  public Grade of(Assignment assignment, Student student) {
    return database.snapshot(
        () -> {
          Optional<Integer> variant = works.variant(assignment, student);
          return grader(assignment)
              .grade(
                  student,
                  variant.orElseGet(() -> dealer.numberFor(assignment, student)),
                  variant.isPresent(),
                  submissions.attempts(assignment, student),
                  hasFurtherParts(assignment) ? parts.work(assignment, student) : PartWork.NONE,
                  overrides.of(assignment, student));
        });
  }

  /**
   * An assignment for some groups is also for whoever has a task or a mark in it already, so that
   * neither a change of its groups nor a student's move hides any work.
   */
  public boolean takesPart(Assignment assignment, Student student) {
    return assignment.isFor(student.group()) || hasBegun(of(assignment, student));
  }

  private static boolean hasBegun(Grade grade) {
    return Progress.of(grade) != Progress.NOT_STARTED;
  }

  /** The enrolled students who take part, by group and list number. */
  public List<Student> students(Assignment assignment) {
    List<Student> enrolled = students.enrolled(assignment.course().id());
    if (assignment.settings().groups().isEmpty()) {
      return enrolled;
    }
    // Only an outsider with a task, an override or an oral mark can have begun.
    Set<Integer> known = new HashSet<>(works.variants(assignment).keySet());
    known.addAll(overrides.of(assignment).keySet());
    known.addAll(parts.attempts().participants(assignment));
    return enrolled.stream()
        .filter(
            student ->
                assignment.isFor(student.group())
                    || (known.contains(student.id()) && takesPart(assignment, student)))
        .toList();
  }

  /** Their named groups, in order. */
  public List<String> groups(Assignment assignment) {
    return assignment.settings().groups().isEmpty()
        ? students.groups(assignment.course().id())
        : students(assignment).stream()
            .map(Student::group)
            .filter(group -> !group.isEmpty())
            .distinct()
            .toList();
  }

  /** Every enrolled student who takes part, by group and list number. */
  public List<Grade> of(Assignment assignment) {
    return database.snapshot(() -> of(assignment, grader(assignment)));
  }

  private List<Grade> of(Assignment assignment, Grader grader) {
    Map<Integer, PartWork> further =
        hasFurtherParts(assignment) ? parts.work(assignment) : Map.of();
    Map<Integer, Integer> variants = works.variants(assignment);
    ToIntFunction<Student> numbers = dealer.numbers(assignment);
    Map<Integer, List<Attempt>> attempts = submissions.attempts(assignment);
    Map<Integer, List<Overrides.Entry>> overridden = overrides.of(assignment);
    return students.enrolled(assignment.course().id()).stream()
        .map(
            student ->
                grader.grade(
                    student,
                    Objects.requireNonNullElseGet(
                        variants.get(student.id()), () -> numbers.applyAsInt(student)),
                    variants.containsKey(student.id()),
                    attempts.getOrDefault(student.id(), List.of()),
                    further.getOrDefault(student.id(), PartWork.NONE),
                    overridden.getOrDefault(student.id(), List.of())))
        .filter(grade -> assignment.isFor(grade.student().group()) || hasBegun(grade))
        .toList();
  }

  /** The grades that would move if the assignment became the other. */
  public List<GradeMove> moves(Assignment assignment, Assignment other) {
    return database.snapshot(() -> moves(assignment, of(assignment), of(other)));
  }

  /** The grades that would move if the assignment asked these questions. */
  public List<GradeMove> movesUnder(Assignment assignment, List<Question> questions) {
    return database.snapshot(
        () -> moves(assignment, of(assignment), of(assignment, new Grader(assignment, questions))));
  }

  /** Which of these students' grades a change of their work would move. It is made and undone. */
  public List<GradeMove> movesBy(Assignment assignment, List<Student> whose, Runnable change) {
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

  /** What lies behind a further part's grade. The part may be switched off. */
  public PartResult result(
      Assignment assignment, Student student, FurtherPart part, PartWork work) {
    Counting counting =
        new Counting(
            assignment.grading(),
            assignment.scheduleFor(student),
            overrides.of(assignment, student));
    return grader(assignment).result(part, work, counting);
  }

  /**
   * The answers to a question that grades need a mark for, marked or not, in the order of the list.
   */
  public List<Queued> queue(Assignment assignment, Question question) {
    return database.snapshot(
        () -> {
          Grader grader = grader(assignment);
          Map<Integer, PartWork> work = parts.work(assignment, question);
          List<Queued> queue = new ArrayList<>();
          for (Student student : students.enrolled(assignment.course().id())) {
            grader
                .toBeMarked(question, work.getOrDefault(student.id(), PartWork.NONE), student)
                .forEach(answer -> queue.add(new Queued(student, answer)));
          }
          return queue;
        });
  }

  /** The same, with identical answers together. */
  public List<Pile> piles(Assignment assignment, Question question) {
    return database.snapshot(
        () -> {
          Map<Integer, Integer> variants =
              question.number() == Question.CONCLUSION ? works.variants(assignment) : Map.of();
          return Pile.of(
              queue(assignment, question),
              parts.answers().gists(assignment, question),
              student -> variants.getOrDefault(student.id(), -student.id()));
        });
  }

  private Grader grader(Assignment assignment) {
    return new Grader(assignment, parts.questions().all(assignment));
  }

  private static boolean hasFurtherParts(Assignment assignment) {
    return !assignment.grading().furtherParts().isEmpty();
  }
}
