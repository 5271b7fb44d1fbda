package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Task;

/** The tasks that students were given, and their drafts. */
public final class StudentTasks {
  private static final TypeReference<TreeMap<String, String>> FIELDS = new TypeReference<>() {};

  private final Database database;
  private final TaskDealer dealer;

  public StudentTasks(Database database, TaskDealer dealer) {
    this.database = database;
    this.dealer = dealer;
  }

  public static TypedSheet typed(String json) {
    return new TypedSheet(Stored.parse(json, FIELDS));
  }

  public Optional<Work> find(Assignment assignment, Student student) {
    return database.find(
        "SELECT * FROM work WHERE assignment_id = ? AND student_id = ?",
        row ->
            new Work(
                ServedTask.of(row),
                typed(row.getString("draft")),
                row.getInt("revision"),
                row.getString("writer"),
                row.getInt("writer_edits")),
        assignment.id(),
        student.id());
  }

  /** The student's task, without fixing it if they have none yet. */
  public ServedTask taskOf(Assignment assignment, Student student) {
    return find(assignment, student)
        .map(Work::served)
        .orElseGet(() -> dealer.deal(assignment, student));
  }

  /** From the first look on, the task is fixed: the student may be working it on paper. */
  public Work open(Assignment assignment, Student student) {
    return find(assignment, student)
        .orElseGet(
            () -> {
              ServedTask task = dealer.deal(assignment, student);
              return database.write(() -> store(assignment, student, task, "NOTHING"));
            });
  }

  /** Fixes these students' tasks as if they had opened them, because they go on paper. */
  public void handOut(Assignment assignment, List<Student> students) {
    Map<Student, ServedTask> tasks = new LinkedHashMap<>();
    students.forEach(student -> tasks.put(student, taskOf(assignment, student)));
    database.change(
        () -> tasks.forEach((student, task) -> store(assignment, student, task, "NOTHING")));
  }

  /** Gives the student another task. Their attempts keep theirs, and the draft's text stays. */
  public void give(Assignment assignment, Student student, ServedTask task) {
    database.change(
        () ->
            store(
                assignment,
                student,
                task,
                "UPDATE SET variant = excluded.variant, task = excluded.task"));
  }

  private Work store(Assignment assignment, Student student, ServedTask task, String ifPresent) {
    database.update(
        "INSERT INTO work (assignment_id, student_id, variant, task) VALUES (?, ?, ?, ?) ON CONFLICT (assignment_id, student_id) DO "
            + ifPresent,
        assignment.id(),
        student.id(),
        task.variant(),
        task.stored());
    return find(assignment, student).orElseThrow();
  }

  /** Empty until the student has been given a task. */
  public Optional<Integer> variant(Assignment assignment, Student student) {
    return database.find(
        "SELECT variant FROM work WHERE assignment_id = ? AND student_id = ?",
        row -> row.getInt(1),
        assignment.id(),
        student.id());
  }

  /** The variant of each student who has been given a task, by the student's id. */
  public Map<Integer, Integer> variants(Assignment assignment) {
    return database.byId(
        "SELECT student_id, variant FROM work WHERE assignment_id = ?",
        row -> row.getInt(2),
        assignment.id());
  }

  /** By the student's id, a text that is the same only for the same task and coding. */
  public Map<Integer, String> taskTexts(Assignment assignment) {
    return database.byId(
        "SELECT student_id, task FROM work WHERE assignment_id = ?",
        row -> row.getString(2),
        assignment.id());
  }

  /** The different tasks that students have been given. */
  public List<Task> tasks(Assignment assignment) {
    return database
        .list(
            "SELECT variant, task FROM work WHERE assignment_id = ?",
            row -> ServedTask.of(row).task(),
            assignment.id())
        .stream()
        .distinct()
        .toList();
  }

  /** Whether a student has been given a task with this text or this pattern. Both are indexed. */
  public boolean anyLike(Assignment assignment, Task task) {
    return database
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

  /** Call it inside the transaction that read the work. */
  public Outcome save(Assignment assignment, Student student, Work work, Edit edit, Instant now) {
    if (!assignment.scheduleFor(student).at(now).takesWork()) {
      return Outcome.of(Outcome.Kind.CLOSED, work);
    }
    if (edit.isForAnotherTask(work)) {
      return Outcome.of(Outcome.Kind.TASK_CHANGED, work);
    }
    Revision.Saving saving = work.saving(edit, edit.typed().equals(work.draft()));
    if (saving.next().isEmpty()) {
      return Outcome.of(saving.kind(), work);
    }
    int revision = saving.next().getAsInt();
    database.update(
        "UPDATE work SET draft = ?, revision = ?, writer = ?, writer_edits = ? WHERE assignment_id = ? AND student_id = ?",
        Stored.json(edit.typed().fields()),
        revision,
        edit.writer(),
        edit.edits(),
        assignment.id(),
        student.id());
    return Outcome.of(
        saving.kind(),
        new Work(work.served(), edit.typed(), revision, edit.writer(), edit.edits()));
  }
}
