package shiftlab.part;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.attempt.TaskDealer;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;

/** The only way in which a student's task changes once it is given. Each change is logged. */
public record NewTasks(StudentTasks tasks, TaskDealer dealer, ChangeLog log) {

  /**
   * Tasks that nobody has seen, for an assignment that is about to change like this. Nothing is
   * stored.
   */
  public Map<Student, ServedTask> unseen(
      Assignment before, Assignment after, List<Student> students) {
    Map<Student, ServedTask> dealt = new LinkedHashMap<>();
    students.forEach(
        student ->
            dealt.put(
                student,
                dealer.dealUnseen(after, student, tasks.taskOf(before, student).variant())));
    return dealt;
  }

  /** Call it inside a transaction. */
  public void give(Teaching at, Map<Student, ServedTask> dealt, String reason) {
    dealt.forEach(
        (student, task) -> {
          ServedTask old = tasks.taskOf(at.assignment(), student);
          if (!old.equals(task)) {
            tasks.give(at.assignment(), student, task);
            log.record(
                at.assignment(),
                student,
                at.instructor(),
                new Change(
                    Change.Kind.VARIANT,
                    "",
                    String.valueOf(old.variant()),
                    String.valueOf(task.variant()),
                    reason));
          }
        });
  }
}
