package shiftlab.part;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.sets.VariantSets;

/**
 * Finds who could copy the right values of their task if an assignment changed from {@code before}
 * to {@code after}, and deals them tasks that nobody has seen. Nothing is stored here.
 */
public record NewTasks(Lab lab, Assignment before, Assignment after) {
  /** Those who have had the chance to read their right values, and would get to hand in more. */
  public List<Student> needing(List<Grade> grades) {
    return grades.stream()
        .filter(grade -> needs(grade, grade.student()))
        .map(Grade::student)
        .toList();
  }

  /** {@code moved} is the grade's student after the change, who may be in another group. */
  public boolean needs(Grade grade, Student moved) {
    return givesMore(grade.student(), moved)
        && couldCopy(grade, moved)
        && Disclosure.hasReached(lab, before, grade);
  }

  public boolean givesMore(Student student, Student moved) {
    return after.scheduleFor(moved).closes().isAfter(before.scheduleFor(student).closes())
        || after.attemptsFor(moved) > before.attemptsFor(student);
  }

  /**
   * Whether the student can still hand in work on their task. While solutions are shown, a new
   * task's could be opened as well, so it would not help.
   */
  public boolean couldCopy(Grade grade, Student student) {
    Instant now = lab.now();
    if (after.showsSolutions(now) || after.scheduleFor(student).at(now) == Schedule.Phase.CLOSED) {
      return false;
    }
    int allowed = after.attemptsFor(student);
    return (after.grading().hasWorksheet() && grade.attempts().size() < allowed)
        || (after.grading().asks(FurtherPart.COMPARISON)
            && lab.parts().work(after, student).attemptsAt(FurtherPart.COMPARISON).size()
                < allowed);
  }

  /**
   * What a new assignment starts with: these tasks, or generated ones if the course's students have
   * had the right values of that set.
   */
  public static Settings.Tasks forResit(Lab lab, Course course, Settings.Tasks wanted) {
    boolean seen =
        lab.assignments().of(course.id()).stream()
            .filter(earlier -> earlier.settings().tasks().setId().equals(wanted.setId()))
            .filter(earlier -> Holds.gradesSearch(earlier.grading()))
            .anyMatch(earlier -> Disclosure.hasBegun(lab, earlier));
    return seen ? new Settings.Tasks(VariantSets.PERSONAL, wanted.coding()) : wanted;
  }

  public Map<Student, ServedTask> dealTo(List<Student> students) {
    Map<Student, ServedTask> tasks = new LinkedHashMap<>();
    for (Student student : students) {
      int present = lab.works().taskOf(before, student).variant();
      tasks.put(student, lab.dealer().dealUnseen(after, student, present));
    }
    return tasks;
  }
}
