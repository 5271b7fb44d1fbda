package shiftlab.attempt;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.db.RowReader;
import shiftlab.db.Stored;
import shiftlab.marking.Credit;
import shiftlab.part.Admission;
import shiftlab.part.FurtherPart;
import shiftlab.part.counts.Counts;
import shiftlab.part.defence.DefenceAttempts;
import shiftlab.part.program.ProgramRun;

/** The attempts at the further parts. Only {@link DefenceAttempts} ever changes one. */
public final class PartAttempts {
  private static final TypeReference<ProgramRun> RUN = new TypeReference<>() {};
  private static final TypeReference<Counts> COUNTS = new TypeReference<>() {};
  private static final String OF_PART = " WHERE assignment_id = ? AND student_id = ? AND part = ?";
  private static final String SUMMARY =
      "SELECT student_id, part, attempt, submitted_at, credit, fingerprint = 'desk' FROM part_attempt WHERE assignment_id = ?";
  private static final String IN_ORDER = " ORDER BY student_id, part, attempt";

  private final Database database;
  private final Clock clock;

  public PartAttempts(Database database, Clock clock) {
    this.clock = clock;
    this.database = database;
  }

  public DefenceAttempts defences() {
    return new DefenceAttempts(database, this);
  }

  public List<PartAttempt> of(Assignment assignment) {
    return database.list(SUMMARY + IN_ORDER, reader(), assignment.id());
  }

  public List<PartAttempt> of(Assignment assignment, FurtherPart part) {
    return database.list(
        SUMMARY + " AND part = ?" + IN_ORDER, reader(), assignment.id(), part.id());
  }

  public List<PartAttempt> of(Assignment assignment, Student student) {
    return database.list(
        SUMMARY + " AND student_id = ?" + IN_ORDER, reader(), assignment.id(), student.id());
  }

  /** The ids of the students who have handed any further part in. */
  public Set<Integer> authors(Assignment assignment) {
    return database.studentsIn("part_attempt", assignment.id());
  }

  /** The same, with those who have only a draft or an oral mark. */
  public Set<Integer> participants(Assignment assignment) {
    return Stream.of("part_attempt", "answer_draft", "oral_mark")
        .flatMap(table -> database.studentsIn(table, assignment.id()).stream())
        .collect(Collectors.toSet());
  }

  /** The attempt must be at a part that is uploaded. */
  public ProgramRun run(Assignment assignment, PartAttempt attempt) {
    return content(assignment, attempt, RUN);
  }

  /** The attempt must be at the comparison. */
  public Counts counts(Assignment assignment, PartAttempt attempt) {
    return content(assignment, attempt, COUNTS);
  }

  public <T> T content(Assignment assignment, PartAttempt attempt, TypeReference<T> type) {
    return database
        .find(
            "SELECT content FROM part_content" + OF_PART + " AND attempt = ?",
            row -> Stored.parse(row.getString(1), type),
            assignment.id(),
            attempt.studentId(),
            attempt.part().id(),
            attempt.number())
        .orElseThrow();
  }

  public List<Admission.Entry> history(Assignment assignment, Student student, FurtherPart part) {
    return database.list(
        "SELECT attempt, submitted_at, fingerprint, FALSE, FALSE FROM part_attempt" + OF_PART,
        Admission.Entry::read,
        assignment.id(),
        student.id(),
        part.id());
  }

  /** Call it inside a transaction. A written part has no content here. */
  public void add(
      Assignment assignment, PartAttempt attempt, String fingerprint, @Nullable String content) {
    database.update(
        "INSERT INTO part_attempt VALUES (?, ?, ?, ?, ?, ?, ?)",
        assignment.id(),
        attempt.studentId(),
        attempt.part().id(),
        attempt.number(),
        attempt.submittedAt().toEpochMilli(),
        text(attempt.credit()),
        fingerprint);
    if (content != null) {
      database.update(
          "INSERT INTO part_content VALUES (?, ?, ?, ?, ?)",
          assignment.id(),
          attempt.studentId(),
          attempt.part().id(),
          attempt.number(),
          content);
    }
  }

  /**
   * A whole course has few different credits, so each is parsed and held once. A go at the defence
   * has none until it ends, so no grade can give its answers away.
   */
  private RowReader<PartAttempt> reader() {
    long now = clock.millis();
    Map<String, Credit> credits = new HashMap<>();
    return row -> {
      FurtherPart part = FurtherPart.byId(row.getString(2)).orElseThrow();
      boolean running = part == FurtherPart.DEFENCE && !row.getBoolean(6) && row.getLong(4) > now;
      String credit = running ? "" : row.getString(5);
      return new PartAttempt(
          row.getInt(1),
          part,
          row.getInt(3),
          Instant.ofEpochMilli(row.getLong(4)),
          credit.isEmpty() ? null : credits.computeIfAbsent(credit, PartAttempts::credit),
          row.getBoolean(6));
    };
  }

  /** The right items, all the items and then the slips, with spaces between. */
  private static String text(@Nullable Credit credit) {
    return credit == null
        ? ""
        : Stream.concat(Stream.of(credit.right(), credit.outOf()), credit.slips().stream())
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
  }

  private static Credit credit(String text) {
    List<Integer> numbers = Arrays.stream(text.split(" ", -1)).map(Integer::valueOf).toList();
    return new Credit(numbers.get(0), numbers.get(1), numbers.subList(2, numbers.size()));
  }
}
