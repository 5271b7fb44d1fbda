package shiftlab.part.worksheet;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.ServedTask;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.marking.typed.TypedSheet;

/** Reads the worksheets that were handed in. Their points are read by {@link StoredMarks}. */
public final class HandedInSheets {
  private static final TypeReference<Content> CONTENT = new TypeReference<>() {};
  private static final TypeReference<ServedTask.Json> TASK = new TypeReference<>() {};

  private final Database database;
  private final Attempts attempts;

  /** The stored form, whose components must keep their names. */
  record Content(ServedTask.Json task, SortedMap<String, String> typed) {}

  /** A sheet whose cells are still the JSON object that is stored. */
  record Unparsed(ServedTask served, String typedJson) {}

  public HandedInSheets(Database database) {
    this.database = database;
    attempts = new Attempts(database);
  }

  public HandedInSheet of(Assignment assignment, Attempt attempt) {
    Content content = attempts.content(assignment, attempt, CONTENT);
    return new HandedInSheet(
        attempt, content.task().served(attempt.variant()), new TypedSheet(content.typed()));
  }

  /**
   * Reads a student's attempts for the export, which would spend much of its time parsing the cells
   * only to write them again.
   */
  Function<Attempt, Unparsed> unparsed(Assignment assignment, Student student) {
    Map<Integer, String> contents = attempts.contentsJson(assignment, student, WorksheetPart.ID);
    return attempt -> {
      String content = Objects.requireNonNull(contents.get(attempt.number()));
      ServedTask.Json task = Stored.parse(Stored.member(content, "task"), TASK);
      return new Unparsed(task.served(attempt.variant()), Stored.member(content, "typed"));
    };
  }

  /** Empty for an attempt that was withdrawn, too. */
  public Optional<HandedInSheet> find(Assignment assignment, int studentId, int number) {
    return database.snapshot(
        () ->
            attempts
                .find(assignment, studentId, WorksheetPart.ID, number)
                .map(attempt -> of(assignment, attempt)));
  }

  /** A student's sheets, each read only as the stream gets to it. */
  public Stream<HandedInSheet> lastFirst(Assignment assignment, Student student) {
    return Attempt.lastFirst(attempts.of(assignment, student, WorksheetPart.ID)).stream()
        .flatMap(attempt -> find(assignment, student.id(), attempt.number()).stream());
  }

  /**
   * Everyone's attempts, by student and number. Two with one fingerprint have the same task and
   * values.
   */
  public List<Attempt> attempts(Assignment assignment) {
    return attempts.of(assignment, WorksheetPart.ID);
  }

  /** By number, with those that were withdrawn. */
  List<Attempt> history(Assignment assignment, Student student) {
    return attempts.history(assignment, student, WorksheetPart.ID);
  }

  public Digest digest(Assignment assignment, Attempt attempt) {
    return new Digest(
        attempt.studentId(),
        attempt.number(),
        MarkCopy.parse(attempt.credit())
            .currentDigest()
            .orElseGet(() -> Digest.lineOf(of(assignment, attempt).marks())));
  }
}
