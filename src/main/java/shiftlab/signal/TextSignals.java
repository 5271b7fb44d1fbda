package shiftlab.signal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.part.Part;
import shiftlab.part.Parts;
import shiftlab.part.SourceFile;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Answers;
import shiftlab.part.written.Question;
import shiftlab.part.written.Questions;
import shiftlab.signal.Resemblance.Match;
import shiftlab.signal.Resemblance.Rule;
import shiftlab.signal.Signal.Other;

/**
 * Finds similar programs and similar written answers. Comparing is slow, so a result is cached with
 * a stamp of the attempts that it was made from. Each call reads the stamp anew, so a stale result
 * is never used.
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

  /**
   * A checksum of which attempts there are stands for their texts. Only a program's source can be
   * replaced, and its fingerprint, which is the one kind with a space, then begins otherwise.
   */
  private static final String STAMP =
      "SELECT a.part, count(*), sum(%1$s * %1$s %% 2147483629), group_concat(substr(a.fingerprint, 1, 6), '') FILTER (WHERE instr(a.fingerprint, ' '))%2$s WHERE a.assignment_id = ? GROUP BY a.part"
          .formatted(MIXED, ENROLLED);

  private static final String ROWS =
      "SELECT a.student_id, a.attempt, a.submitted_at, a.fingerprint"
          + ENROLLED
          + " WHERE a.assignment_id = ? AND a.part = ?";
  private static final String ANSWERED =
      " AND EXISTS (SELECT 1 FROM answer w WHERE w.assignment_id = a.assignment_id AND w.student_id = a.student_id AND w.question = ? AND w.attempt = a.attempt AND NOT w.blank)";
  private static final String IN_ORDER = " ORDER BY a.student_id, a.attempt";

  private final Database database;
  private final Parts parts;
  private final Attempts attempts;

  private final Questions questions;
  private final Answers answers;
  private final LruCache<Pool, Result> results =
      new LruCache<>(12 * MEGABYTE, result -> 1_000 + 100L * result.signals().size());

  /**
   * The fingerprints of the texts read so far, so that a new attempt costs the reading of one text.
   * Programs get more room, being slower to read.
   */
  private final LruCache<Pool, Readings> readPrograms =
      new LruCache<>(12 * MEGABYTE, Readings::bytes);

  private final LruCache<Pool, Readings> readAnswers =
      new LruCache<>(6 * MEGABYTE, Readings::bytes);

  /** The texts that are read together: a part's programs, or the answers to one question. */
  private record Pool(int assignmentId, String part, @Nullable Integer question) {}

  private record Result(String stamp, List<Question> wording, List<Signal> signals) {}

  private record Readings(List<Question> wording, Map<Row, Reading> byRow) {
    long bytes() {
      return 1_000 + byRow.values().stream().mapToLong(one -> 180 + 4L * one.prints().size()).sum();
    }
  }

  /**
   * Identifies an attempt. Its number would not do, because merging two students renumbers their
   * attempts.
   */
  private record Row(Other work, long submittedAt, int fingerprint) {}

  private record Reading(String exercise, Fingerprints prints) {}

  TextSignals(
      Database database, Parts parts, Attempts attempts, Questions questions, Answers answers) {

    this.database = database;
    this.parts = parts;
    this.attempts = attempts;

    this.questions = questions;
    this.answers = answers;
  }

  List<Signal> in(Assignment assignment) {
    List<Part> further = parts.furtherIn(assignment.grading());
    if (further.isEmpty()) {
      return List.of();
    }
    Map<String, String> stamps = new HashMap<>();
    database
        .list(
            STAMP,
            row ->
                Map.entry(
                    row.getString(1),
                    row.getLong(2)
                        + " "
                        + row.getLong(3)
                        + " "
                        + Objects.hashCode(row.getString(4))),
            assignment.id())
        .forEach(stamp -> stamps.put(stamp.getKey(), stamp.getValue()));
    List<Question> wording = questions.all(assignment);
    List<Signal> signals = new ArrayList<>();
    Map<Pool, String> programs = new LinkedHashMap<>();
    for (Part part : further) {
      String stamp = stamps.get(part.id());
      if (stamp != null && part.sourceFiles().isPresent()) {
        Pool pool = new Pool(assignment.id(), part.id(), null);
        programs.put(pool, stamp);
        signals.addAll(in(assignment, pool, stamp, List.of()));
      }
      for (Question question : wording) {
        if (stamp != null && question.part().equals(part.id()) && question.isAsked()) {
          Pool pool = new Pool(assignment.id(), part.id(), question.number());
          signals.addAll(in(assignment, pool, stamp, wording));
        }
      }
    }
    signals.addAll(AcrossExercises.beyond(signals, across(assignment, programs)));
    return signals;
  }

  /** {@code programs} has the stamp of each part's. */
  private List<Signal> across(Assignment assignment, Map<Pool, String> programs) {
    return cached(
        new Pool(assignment.id(), "", null),
        programs.toString(),
        List.of(),
        () -> {
          AcrossExercises all = new AcrossExercises(MOST_TEXTS);
          programs.keySet().stream()
              .takeWhile(pool -> all.hasRoom())
              .forEach(pool -> all.add(pool.part(), texts(assignment, pool, List.of())));
          return all.signals();
        });
  }

  private List<Signal> in(Assignment assignment, Pool pool, String stamp, List<Question> wording) {
    return cached(
        pool, stamp, wording, () -> signals(pool, texts(assignment, pool, wording).values()));
  }

  private List<Signal> cached(
      Pool pool, String stamp, List<Question> wording, Supplier<List<Signal>> comparing) {
    List<Signal> signals = kept(pool, stamp, wording);
    if (signals != null) {
      return signals;
    }
    // One pool at a time, which bounds the memory and lets those who waited use the result.
    synchronized (this) {
      signals = kept(pool, stamp, wording);
      if (signals == null) {
        signals = comparing.get();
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

  /** By the id of their exercise, which is empty for answers. */
  private Map<String, List<Resemblance.Text>> texts(
      Assignment assignment, Pool pool, List<Question> wording) {
    LruCache<Pool, Readings> readings = pool.question() == null ? readPrograms : readAnswers;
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
    return byExercise;
  }

  /**
   * One signal for a student, though one who was merged with another may have programs for two
   * exercises.
   */
  private static List<Signal> signals(Pool pool, Collection<List<Resemblance.Text>> byExercise) {
    boolean written = pool.question() != null;
    Map<Integer, Match> closest = new TreeMap<>();
    for (List<Resemblance.Text> texts : byExercise) {
      for (Match match : Resemblance.among(texts, written ? Rule.ANSWERS : Rule.PROGRAMS)) {
        closest.merge(
            match.work().studentId(),
            match,
            BinaryOperator.maxBy(Comparator.comparingInt(Match::percent)));
      }
    }
    Signal.Kind kind = written ? Signal.Kind.SIMILAR_ANSWER : Signal.Kind.SIMILAR_PROGRAM;
    // Many signals name the same classmates, and one copy of that list saves memory.
    Map<List<Other>, List<Other>> heldOnce = new HashMap<>();
    return closest.values().stream()
        .map(
            match ->
                new Signal(
                    kind,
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
      SourceFile.Reader files = parts.byId(pool.part()).flatMap(Part::sourceFiles).orElseThrow();
      return row -> {
        Other work = row.work();
        Attempt attempt =
            attempts.find(assignment, work.studentId(), pool.part(), work.attempt()).orElseThrow();
        SourceFile.Program program = files.read(assignment, attempt);
        SourceFile file = program.source();
        return new Reading(
            program.exercise().intern(), ProgramReader.prints(file.name(), file.text()));
      };
    }
    AnswerReader reader = new AnswerReader(wording);
    return row -> {
      Answer answer =
          new Answer(row.work().studentId(), question, row.work().attempt(), false, null);
      return new Reading("", reader.prints(answers.text(assignment, answer).body()));
    };
  }

  /**
   * Earlier attempts are compared too, since a student could replace a copied text once it has
   * earned the grade.
   */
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
