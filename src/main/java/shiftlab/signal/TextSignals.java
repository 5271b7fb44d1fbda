package shiftlab.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.program.ProgramPart;
import shiftlab.part.program.ProgramRun;
import shiftlab.part.program.ProgramRuns;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.part.written.WrittenPart;
import shiftlab.signal.Resemblance.Rule;
import shiftlab.signal.Signal.Other;

/**
 * The signals that programs and written answers give. A result is kept with a stamp of what it was
 * made from, and each call reads the stamp anew, so no change can leave a stale one in use.
 */
final class TextSignals {
  /** Beyond so many texts in a pool, students' middle attempts are left out to bound the memory. */
  private static final int MOST_TEXTS = 9_000;

  private static final int FEWEST_ATTEMPTS = 3;
  private static final long MEGABYTE = 1 << 20;

  private static final String ENROLLED =
      " FROM part_attempt a JOIN student s ON s.id = a.student_id AND NOT s.removed";
  private static final String MIXED =
      "((a.student_id * 1000003 + a.attempt * 7919 + a.submitted_at) % 2147483647)";

  /** Attempts never change, so a checksum of which ones there are stands for their texts. */
  private static final String STAMP =
      "SELECT a.part, count(*), sum(%1$s * %1$s %% 2147483629)%2$s WHERE a.assignment_id = ? GROUP BY a.part"
          .formatted(MIXED, ENROLLED);

  private static final String ROWS =
      "SELECT a.student_id, a.attempt, a.submitted_at, a.fingerprint"
          + ENROLLED
          + " WHERE a.assignment_id = ? AND a.part = ?";
  private static final String ANSWERED =
      " AND EXISTS (SELECT 1 FROM answer w WHERE w.assignment_id = a.assignment_id AND w.student_id = a.student_id AND w.question = ? AND w.attempt = a.attempt AND NOT w.blank)";
  private static final String IN_ORDER = " ORDER BY a.student_id, a.attempt";

  private final Database database;
  private final Parts allParts;
  private final LruCache<Pool, Result> results =
      new LruCache<>(12 * MEGABYTE, result -> 1_000 + 100L * result.signals().size());

  /** With these, a new attempt costs the reading of one text. Programs are the dearer to lose. */
  private final LruCache<Pool, Readings> programs = new LruCache<>(12 * MEGABYTE, Readings::bytes);

  private final LruCache<Pool, Readings> answers = new LruCache<>(6 * MEGABYTE, Readings::bytes);

  /** The texts that are read together: a part's programs, or the answers to one question. */
  private record Pool(int assignmentId, String part, @Nullable Integer question) {}

  private record Result(String stamp, List<Question> wording, List<Signal> signals) {}

  private record Readings(List<Question> wording, Map<Row, Reading> byRow) {
    long bytes() {
      return 1_000 + byRow.values().stream().mapToLong(one -> 180 + 4L * one.prints().size()).sum();
    }
  }

  /**
   * Merging gives an attempt's number to another, so the number alone does not tell which it is.
   */
  private record Row(Other work, long submittedAt, int fingerprint) {}

  private record Reading(String exercise, Prints prints) {}

  TextSignals(Database database, Parts allParts) {
    this.database = database;
    this.allParts = allParts;
  }

  List<Signal> in(Assignment assignment) {
    List<Part> parts =
        allParts.askedBy(assignment.grading()).stream()
            .filter(part -> part instanceof WrittenPart || part instanceof ProgramPart)
            .toList();
    if (parts.isEmpty()) {
      return List.of();
    }
    Map<String, String> stamps = new HashMap<>();
    database
        .list(
            STAMP,
            row -> Map.entry(row.getString(1), row.getLong(2) + " " + row.getLong(3)),
            assignment.id())
        .forEach(stamp -> stamps.put(stamp.getKey(), stamp.getValue()));
    List<Question> wording = new Questions(database).all(assignment);
    List<Signal> signals = new ArrayList<>();
    for (Part part : parts) {
      String stamp = stamps.get(part.id());
      if (stamp != null && part instanceof ProgramPart) {
        signals.addAll(
            in(assignment, new Pool(assignment.id(), part.id(), null), stamp, List.of()));
      }
      for (Question question : wording) {
        if (stamp != null && question.part().equals(part.id()) && question.isAsked()) {
          Pool pool = new Pool(assignment.id(), part.id(), question.number());
          signals.addAll(in(assignment, pool, stamp, wording));
        }
      }
    }
    return signals;
  }

  private List<Signal> in(Assignment assignment, Pool pool, String stamp, List<Question> wording) {
    List<Signal> signals = kept(pool, stamp, wording);
    if (signals != null) {
      return signals;
    }
    // One pool at a time, which bounds the memory and lets those who waited use the result.
    synchronized (this) {
      signals = kept(pool, stamp, wording);
      if (signals == null) {
        signals = compare(assignment, pool, wording);
        results.put(pool, new Result(stamp, wording, signals));
      }
      return signals;
    }
  }

  private @Nullable List<Signal> kept(Pool pool, String stamp, List<Question> wording) {
    Result result = results.get(pool);
    return result != null && result.stamp().equals(stamp) && result.wording().equals(wording)
        ? result.signals()
        : null;
  }

  private List<Signal> compare(Assignment assignment, Pool pool, List<Question> wording) {
    boolean written = pool.question() != null;
    LruCache<Pool, Readings> readings = written ? answers : programs;
    Readings kept = readings.get(pool);
    Map<Row, Reading> before =
        kept != null && kept.wording().equals(wording) ? kept.byRow() : Map.of();
    Function<Row, Reading> reader = reader(assignment, pool, wording);
    Map<Row, Reading> now = new HashMap<>();
    Map<String, List<Resemblance.Text>> byExercise = new TreeMap<>();
    for (Row row : rows(pool)) {
      Reading reading = Objects.requireNonNullElseGet(before.get(row), () -> reader.apply(row));
      now.put(row, reading);
      byExercise
          .computeIfAbsent(reading.exercise(), unused -> new ArrayList<>())
          .add(new Resemblance.Text(row.work(), reading.prints()));
    }
    readings.put(pool, new Readings(wording, now));
    Map<List<Other>, List<Other>> heldOnce = new HashMap<>();
    return byExercise.values().stream()
        .flatMap(texts -> Resemblance.among(texts, written ? Rule.ANSWERS : Rule.PROGRAMS).stream())
        // Merged lines may have programs for both algorithms.
        .collect(
            Collectors.toMap(
                match -> match.work().studentId(),
                match -> match,
                (one, other) -> one.percent() >= other.percent() ? one : other,
                TreeMap::new))
        .values()
        .stream()
        .map(
            match ->
                new Signal(
                    written ? Signal.Kind.SIMILAR_ANSWER : Signal.Kind.SIMILAR_PROGRAM,
                    match.work().studentId(),
                    pool.part(),
                    pool.question(),
                    match.work().attempt(),
                    heldOnce.computeIfAbsent(match.others(), others -> others),
                    match.otherCount(),
                    match.percent(),
                    100))
        .toList();
  }

  private Function<Row, Reading> reader(Assignment assignment, Pool pool, List<Question> wording) {
    Integer question = pool.question();
    if (question == null) {
      return row -> {
        Other work = row.work();
        Attempts attempts = new Attempts(database);
        ProgramRun run =
            new ProgramRuns(attempts)
                .of(
                    assignment,
                    attempts
                        .find(assignment, work.studentId(), pool.part(), work.attempt())
                        .orElseThrow());
        return new Reading(
            run.exercise().intern(), ProgramReader.prints(run.sourceName(), run.source()));
      };
    }
    AnswerReader reader = new AnswerReader(wording);
    return row -> {
      Answer answer =
          new Answer(row.work().studentId(), question, row.work().attempt(), false, null);
      return new Reading("", reader.prints(new Answers(database).text(assignment, answer).body()));
    };
  }

  /** Every attempt, since a later one may replace a text that earned the grade. */
  private List<Row> rows(Pool pool) {
    List<Object> arguments = new ArrayList<>(List.of(pool.assignmentId(), pool.part()));
    if (pool.question() != null) {
      arguments.add(pool.question());
    }
    Map<Integer, List<Row>> byStudent =
        database
            .list(
                ROWS + (pool.question() == null ? "" : ANSWERED) + IN_ORDER,
                row ->
                    new Row(
                        new Other(row.getInt(1), row.getInt(2)),
                        row.getLong(3),
                        row.getString(4).hashCode()),
                arguments.toArray())
            .stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.work().studentId(), TreeMap::new, Collectors.toList()));
    int most = Math.max(FEWEST_ATTEMPTS, MOST_TEXTS / Math.max(1, byStudent.size()));
    List<Row> rows = new ArrayList<>();
    for (List<Row> own : byStudent.values()) {
      rows.add(own.get(0));
      rows.addAll(own.subList(Math.max(1, own.size() - most + 1), own.size()));
    }
    return rows;
  }
}
