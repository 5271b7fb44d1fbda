package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.variant.Variant;

/**
 * The task that each student has been given in an assignment. Once stored, it follows no change of
 * the settings or the set.
 */
public record StudentTasks(Database database, TaskDealer dealer) {
  private static final String OF_STUDENT = " FROM work WHERE assignment_id = ? AND student_id = ?";
  private static final TypeReference<ServedTask.Json> JSON = new TypeReference<>() {};

  public Optional<ServedTask> find(Assignment assignment, Student student) {
    return database.find(
        "SELECT variant, task" + OF_STUDENT, StudentTasks::read, assignment.id(), student.id());
  }

  /** The student's task, without fixing it if they have none yet. */
  public ServedTask taskOf(Assignment assignment, Student student) {
    return find(assignment, student).orElseGet(() -> dealer.deal(assignment, student));
  }

  /**
   * The notation of the student's task. Every request of a student asks, so it neither reads the
   * whole task nor deals one.
   */
  public Notation notationOf(Assignment assignment, Student student) {
    return database
        .find(
            "SELECT task ->> '$.notation' AS notation" + OF_STUDENT,
            row -> Notation.byId(row.getString("notation")),
            assignment.id(),
            student.id())
        .orElse(assignment.settings().tasks().notation());
  }

  /** From the first look on, the task is fixed: the student may be working it on paper. */
  public ServedTask open(Assignment assignment, Student student) {
    return find(assignment, student)
        .orElseGet(
            () -> {
              store(assignment, student, dealer.deal(assignment, student), "NOTHING");
              return taskOf(assignment, student);
            });
  }

  /**
   * Fixes these students' tasks as if they had opened them, since the tasks are about to be
   * printed.
   */
  public void handOut(Assignment assignment, List<Student> students) {
    Map<Student, ServedTask> tasks = new LinkedHashMap<>();
    students.forEach(student -> tasks.put(student, taskOf(assignment, student)));
    database.change(
        () -> tasks.forEach((student, task) -> store(assignment, student, task, "NOTHING")));
  }

  /** Gives the student another task. Their attempts keep theirs, and their drafts stay. */
  public void give(Assignment assignment, Student student, ServedTask task) {
    store(assignment, student, task, "UPDATE SET variant = excluded.variant, task = excluded.task");
  }

  private void store(Assignment assignment, Student student, ServedTask task, String ifPresent) {
    database.update(
        "INSERT INTO work (assignment_id, student_id, variant, task) VALUES (?, ?, ?, ?) ON CONFLICT (assignment_id, student_id) DO "
            + ifPresent,
        assignment.id(),
        student.id(),
        task.variant(),
        Stored.json(task.json()));
  }

  /** Empty until the student has been given a task. */
  public Optional<Integer> variant(Assignment assignment, Student student) {
    return database.find(
        "SELECT variant" + OF_STUDENT, row -> row.getInt("variant"), assignment.id(), student.id());
  }

  /** The variant of each student who has been given a task, by the student's id. */
  public Map<Integer, Integer> variants(Assignment assignment) {
    return database.byId(
        "SELECT student_id, variant FROM work WHERE assignment_id = ?",
        row -> row.getInt(2),
        assignment.id());
  }

  /** The variant that each student would be given now. */
  public ToIntFunction<Student> usualVariants(Assignment assignment) {
    return dealer.numbers(assignment);
  }

  /** By the student's id, a text that is the same only for the same task and coding. */
  public Map<Integer, String> taskTexts(Assignment assignment) {
    return database.byId(
        "SELECT student_id, task FROM work WHERE assignment_id = ?",
        row -> row.getString(2),
        assignment.id());
  }

  /** The different tasks that students have been given, or would be from the assignment's set. */
  public List<Task> all(Assignment assignment) {
    List<Task> given =
        database.list(
            "SELECT variant, task FROM work WHERE assignment_id = ?",
            row -> read(row).task(),
            assignment.id());
    return Stream.concat(given.stream(), dealer.variants(assignment).stream().map(Variant::task))
        .distinct()
        .toList();
  }

  /** Whether any of {@link #all} has this task's text or its pattern. Both are indexed. */
  public boolean anyLike(Assignment assignment, Task task) {
    return dealer.variants(assignment).stream().anyMatch(variant -> variant.isLike(task))
        || database
            .find(
                "SELECT 1 FROM work WHERE assignment_id = ? AND json_extract(task, '$.text') = ?"
                    + " UNION ALL SELECT 1 FROM work WHERE assignment_id = ? AND json_extract(task, '$.pattern') = ? LIMIT 1",
                row -> true,
                assignment.id(),
                task.text().toString(),
                assignment.id(),
                task.pattern().toString())
            .isPresent();
  }

  private static ServedTask read(ResultSet row) throws SQLException {
    return Stored.parse(row.getString("task"), JSON).served(row.getInt("variant"));
  }
}
