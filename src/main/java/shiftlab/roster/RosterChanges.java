package shiftlab.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Origin;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradeMove;
import shiftlab.grade.Grades;
import shiftlab.part.NewTasks;
import shiftlab.part.SeenSolutions;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlan.Step;

/**
 * Saves an instructor's changes to a course's list, and tells beforehand what they would lead to. A
 * student's group decides their assignments and deadlines, so a change of group can move a grade.
 * Each change and its log are one transaction.
 */
public record RosterChanges(
    Database database,
    Students students,
    Assignments assignments,
    Grades grades,
    ChangeLog log,
    SeenSolutions seen,
    NewTasks newTasks) {
  /** A student who changes group. */
  private record Mover(Student before, Student after) {}

  /** The grades that a plan would move. */
  List<GradeMove> moves(Course course, RosterPlan plan) {
    return database.snapshot(
        () -> {
          List<GradeMove> moves = new ArrayList<>();
          for (Assignment assignment : assignments.of(course.id())) {
            Assignment renamed = assignment.renamed(plan.renaming().newNames());
            movers(plan).forEach(mover -> move(assignment, renamed, mover).ifPresent(moves::add));
          }
          return moves;
        });
  }

  /**
   * The assignments that students would no longer have in their new groups, and how many students
   * would lose each.
   */
  Map<Assignment, Long> losses(Course course, RosterPlan plan) {
    Map<Assignment, Long> losses = new LinkedHashMap<>();
    for (Assignment assignment : assignments.of(course.id())) {
      Assignment renamed = assignment.renamed(plan.renaming().newNames());
      losses.put(
          assignment,
          movers(plan)
              .filter(
                  mover ->
                      !mover.before().removed()
                          && assignment.isFor(mover.before().group())
                          && !grades.takesPart(renamed, mover.after()))
              .count());
    }
    losses.values().removeIf(count -> count == 0);
    return losses;
  }

  /** What to offer for those whom a plan would leave with two groups' assignments. */
  List<Excuse> excuses(Course course, RosterPlan plan) {
    // An assignment for everyone is neither gained nor left.
    List<Assignment> limited =
        assignments.of(course.id()).stream()
            .filter(assignment -> !assignment.settings().groups().isEmpty())
            .toList();
    return database.snapshot(
        () ->
            movers(plan)
                .flatMap(mover -> Excuse.among(places(limited, plan, mover)).stream())
                .toList());
  }

  private List<Excuse.Place> places(List<Assignment> among, RosterPlan plan, Mover mover) {
    List<Excuse.Place> places = new ArrayList<>();
    for (Assignment assignment : among) {
      Assignment renamed = assignment.renamed(plan.renaming().newNames());
      places.add(
          new Excuse.Place(
              renamed,
              grades.of(renamed, mover.after()),
              assignment.isFor(mover.before().group())));
    }
    return places;
  }

  /** Gives the excuses in one transaction with a change, if that returns true. */
  boolean excusing(Staff staff, List<Excuse> excuses, BooleanSupplier change) {
    return database.write(
        () -> {
          boolean saved = change.getAsBoolean();
          if (saved) {
            excuses.forEach(excuse -> excuse.give(assignments, log, staff.instructor(), ""));
          }
          return saved;
        });
  }

  /**
   * Saves an imported list, and returns the student of each of its rows. Empty, with nothing
   * changed, if the students would be too many.
   */
  public Optional<List<Student>> enrol(Staff staff, RosterPlan plan, Origin origin) {
    int courseId = staff.course().id();
    return database.write(
        () -> {
          if (!students.hasRoom(courseId, plan.count(RosterPlan.Effect.NEW))) {
            return Optional.empty();
          }
          List<Assignment> before = assignments.of(courseId);
          List<Student> enrolled =
              plan.steps().stream().map(step -> enrol(courseId, step, origin)).toList();
          regroup(staff.instructor(), plan, before);
          return Optional.of(enrolled);
        });
  }

  private Student enrol(int courseId, Step step, Origin origin) {
    Student known = step.known();
    if (known == null) {
      return students.add(courseId, step.identity(), origin);
    }
    if (step.effect() == RosterPlan.Effect.STAYS_REMOVED) {
      return known;
    }
    students.addOrigin(known, origin);
    if (step.effect() != RosterPlan.Effect.SAME) {
      update(step);
      students.setRemoved(known, false);
    }
    return known;
  }

  /** Saves changes to known students. It restores nobody who was removed. */
  void edit(Staff staff, RosterPlan plan, List<Excuse> excuses) {
    database.change(
        () -> {
          List<Assignment> before = assignments.of(staff.course().id());
          plan.steps().forEach(this::update);
          regroup(staff.instructor(), plan, before);
          excuses.forEach(excuse -> excuse.give(assignments, log, staff.instructor(), ""));
        });
  }

  /** Carries renamed groups and moved students over into the assignments, and logs that. */
  private void regroup(Instructor author, RosterPlan plan, List<Assignment> before) {
    Map<String, String> newNames = plan.renaming().newNames();
    plan.renaming().followers().forEach(this::update);
    for (Assignment assignment : before) {
      if (!newNames.isEmpty()) {
        assignments.renameGroups(assignment, newNames);
        newNames.forEach(
            (old, name) -> log.record(assignment, null, author, regrouping(old, name)));
      }
      Assignment renamed = assignment.renamed(newNames);
      renewTasks(author, plan, assignment, renamed);
      for (Mover mover : movers(plan).toList()) {
        Optional<GradeMove> move = move(assignment, renamed, mover);
        if (!mover.before().group().isEmpty() || move.isPresent()) {
          log.record(
              assignment,
              mover.before(),
              author,
              regrouping(mover.before().group(), mover.after().group()));
        }
        move.ifPresent(
            moved ->
                log.record(
                    assignment, mover.before(), author, moved.asChange(Change.Kind.GRADE, "")));
      }
    }
  }

  /**
   * A student who has seen the solution gets a new task if their new group gives them more time.
   */
  private void renewTasks(
      Instructor author, RosterPlan plan, Assignment assignment, Assignment renamed) {
    List<Student> needing =
        movers(plan)
            .filter(
                mover ->
                    SeenSolutions.givesMore(assignment, mover.before(), renamed, mover.after()))
            .filter(mover -> grades.takesPart(assignment, mover.before()))
            .filter(
                mover ->
                    seen.needsNewTask(
                        assignment, renamed, grades.of(assignment, mover.before()), mover.after()))
            .map(Mover::after)
            .toList();
    newTasks.give(
        new Teaching(author, assignment), newTasks.unseen(assignment, renamed, needing), "");
  }

  private static Stream<Mover> movers(RosterPlan plan) {
    return plan.steps().stream()
        .filter(plan.renaming()::moves)
        .map(
            step -> {
              Student student = Objects.requireNonNull(step.known());
              return new Mover(student, student.with(step.identity()));
            });
  }

  /**
   * A group affects a grade only through its deadlines, so with the same deadlines nothing is
   * graded.
   */
  private Optional<GradeMove> move(Assignment assignment, Assignment renamed, Mover mover) {
    if (assignment.scheduleFor(mover.before()).equals(renamed.scheduleFor(mover.after()))) {
      return Optional.empty();
    }
    return Optional.of(
            new GradeMove(
                assignment,
                grades.of(assignment, mover.before()),
                grades.of(renamed, mover.after())))
        .filter(GradeMove::moves);
  }

  private void update(Step step) {
    students.update(Objects.requireNonNull(step.known()), step.identity());
  }

  private static Change regrouping(String before, String after) {
    return new Change(Change.Kind.GROUP, "", before, after, "");
  }
}
