package shiftlab.part;

import java.util.Map;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.HandedIn;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.part.counts.CountsBasis;
import shiftlab.part.worksheet.HandedInSheets;
import shiftlab.problem.Exercise;
import shiftlab.problem.Seeds;
import shiftlab.security.Secrets;

/** What each student is given to work on in the further parts. */
public final class PartTasks {
  private final Database database;
  private final StudentTasks works;
  private final HandedInSheets submissions;

  PartTasks(Database database, StudentTasks works, HandedInSheets submissions) {
    this.database = database;
    this.works = works;
    this.submissions = submissions;
  }

  /** From the first look on, the task is fixed, and so is the algorithm to program. */
  public void open(Assignment assignment, Student student, FurtherPart part) {
    works.open(assignment, student);
    if (part == FurtherPart.PROGRAM && fixedProgram(assignment, student).isEmpty()) {
      database.update(
          "INSERT INTO program VALUES (?, ?, ?) ON CONFLICT (assignment_id, student_id) DO NOTHING",
          assignment.id(),
          student.id(),
          Exercise.programFor(student.number()).id());
    }
  }

  /** The part must be one that is uploaded. */
  public Exercise exercise(Assignment assignment, Student student, FurtherPart part) {
    return part == FurtherPart.PROGRAM
        ? fixedProgram(assignment, student).orElseGet(() -> Exercise.programFor(student.number()))
        : Exercise.byId(part.id()).orElseThrow();
  }

  /** Each attempt has an input of its own, and it is the same at every download. */
  public long seed(Assignment assignment, Student student, FurtherPart part, int attempt) {
    return Seeds.graded(
        Secrets.seedOf(
            student.seed() + " input " + assignment.id() + " " + part.id() + " " + attempt));
  }

  public CountsBasis countsBasis(Assignment assignment, Student student) {
    ServedTask served = works.taskOf(assignment, student);
    return HandedIn.lastFirst(submissions.attempts(assignment, student)).stream()
        .flatMap(attempt -> submissions.find(assignment, student.id(), attempt.number()).stream())
        .filter(sheet -> sheet.served().equals(served))
        .findFirst()
        .map(sheet -> new CountsBasis(served.variant(), sheet.attempt(), sheet.marks()))
        .orElseGet(
            () ->
                new CountsBasis(
                    served.variant(),
                    0,
                    Marks.of(new Sheet(served.task(), served.coding(), Map.of(), Map.of()))));
  }

  private Optional<Exercise> fixedProgram(Assignment assignment, Student student) {
    return database.find(
        "SELECT exercise FROM program WHERE assignment_id = ? AND student_id = ?",
        row -> Exercise.byId(row.getString(1)).orElseThrow(),
        assignment.id(),
        student.id());
  }
}
