package shiftlab.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Instructor;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.grade.Change;
import shiftlab.grade.GradeMove;
import shiftlab.part.SeenSolutions;
import shiftlab.roster.RosterPlan.Step;

/**
 * What an instructor changes in a course's list. A student's group decides their terms, and so can
 * move a grade. Each change and its log are one transaction.
 */
public record PeopleChanges(Lab lab, Course course, Instructor author) {
  /** The grades that a plan would move. */
  public List<GradeMove> moves(RosterPlan plan) {
    return lab.database()
        .snapshot(
            () ->
                lab.assignments().of(course.id()).stream()
                    .flatMap(
                        assignment -> {
                          Assignment renamed = assignment.renamed(plan.renaming().newNames());
                          return movers(plan)
                              .flatMap(mover -> move(assignment, renamed, mover).stream());
                        })
                    .toList());
  }

  /**
   * The assignments that students would no longer have in their new groups, and how many would not.
   */
  public Map<Assignment, Long> losses(RosterPlan plan) {
    Map<Assignment, Long> losses = new LinkedHashMap<>();
    for (Assignment assignment : lab.assignments().of(course.id())) {
      Assignment renamed = assignment.renamed(plan.renaming().newNames());
      losses.put(
          assignment,
          movers(plan)
              .filter(
                  mover ->
                      !mover.before().removed()
                          && assignment.isFor(mover.before().group())
                          && !lab.grades().takesPart(renamed, mover.after()))
              .count());
    }
    losses.values().removeIf(count -> count == 0);
    return losses;
  }

  /**
   * Saves an imported list. Returns false, with nothing changed, if the students would be too many.
   */
  public boolean enrol(RosterPlan plan) {
    return enrol(plan, Origin.LIST);
  }

  public boolean enrol(RosterPlan plan, Origin origin) {
    return lab.database()
        .write(
            () -> {
              List<Assignment> assignments = lab.assignments().of(course.id());
              boolean saved = lab.students().enrol(course.id(), plan, origin);
              if (saved) {
                regroup(plan, assignments);
              }
              return saved;
            });
  }

  /** Saves changes to known lines. Whoever was removed stays so. */
  public void edit(RosterPlan plan) {
    lab.database()
        .change(
            () -> {
              List<Assignment> assignments = lab.assignments().of(course.id());
              plan.steps().forEach(this::update);
              regroup(plan, assignments);
            });
  }

  private void regroup(RosterPlan plan, List<Assignment> assignments) {
    Map<String, String> newNames = plan.renaming().newNames();
    plan.renaming().followers().forEach(this::update);
    for (Assignment assignment : assignments) {
      if (!newNames.isEmpty()) {
        lab.assignments().renameGroups(assignment, newNames);
        newNames.forEach(
            (old, name) -> lab.log().record(assignment, null, author, regrouping(old, name)));
      }
      Assignment renamed = assignment.renamed(newNames);
      renewTasks(plan, assignment, renamed);
      movers(plan)
          .forEach(
              mover -> {
                Optional<GradeMove> move = move(assignment, renamed, mover);
                if (!mover.before().group().isEmpty() || move.isPresent()) {
                  lab.log()
                      .record(
                          assignment,
                          mover.before(),
                          author,
                          regrouping(mover.before().group(), mover.after().group()));
                }
                move.ifPresent(
                    moved ->
                        lab.log().record(assignment, mover.before(), author, moved.asChange("")));
              });
    }
  }

  /** A group with later dates is more time, as special terms are. */
  private void renewTasks(RosterPlan plan, Assignment assignment, Assignment renamed) {

    List<Student> needing =
        movers(plan)
            .filter(
                mover ->
                    SeenSolutions.givesMore(assignment, mover.before(), renamed, mover.after()))
            .filter(mover -> lab.grades().takesPart(assignment, mover.before()))
            .filter(
                mover ->
                    lab.seen()
                        .needsNewTask(
                            assignment,
                            renamed,
                            lab.grades().of(assignment, mover.before()),
                            mover.after()))
            .map(Mover::after)
            .toList();
    lab.newTasks()
        .give(
            new Teaching(author, assignment),
            lab.newTasks().unseen(assignment, renamed, needing),
            "");
  }

  private record Mover(Student before, Student after) {}

  private static Stream<Mover> movers(RosterPlan plan) {
    return plan.steps().stream()
        .filter(plan.renaming()::moves)
        .map(
            step -> {
              Student student = Objects.requireNonNull(step.known());
              return new Mover(student, student.with(step.line()));
            });
  }

  /** Of all that a line holds, a grade depends only on the times that its group gives. */
  private Optional<GradeMove> move(Assignment assignment, Assignment renamed, Mover mover) {
    if (assignment.scheduleFor(mover.before()).equals(renamed.scheduleFor(mover.after()))) {
      return Optional.empty();
    }
    return Optional.of(
            new GradeMove(
                assignment,
                lab.grades().of(assignment, mover.before()),
                lab.grades().of(renamed, mover.after())))
        .filter(GradeMove::moves);
  }

  private void update(Step step) {
    lab.students().update(Objects.requireNonNull(step.known()), step.line());
  }

  private static Change regrouping(String before, String after) {
    return new Change(Change.Kind.GROUP, "", before, after, "");
  }
}
