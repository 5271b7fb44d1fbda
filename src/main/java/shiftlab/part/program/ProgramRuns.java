package shiftlab.part.program;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Stored;
import shiftlab.part.SourceFile;
import shiftlab.part.Submission;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Seeds;
import shiftlab.sandbox.SourceText;
import shiftlab.security.Secrets;

/** Reads and changes the programs that were handed in. */
record ProgramRuns(Attempts attempts, StudentTasks tasks) implements SourceFile.Reader {
  private static final TypeReference<ProgramRun> RUN = new TypeReference<>() {};

  ProgramRun of(Assignment assignment, Attempt attempt) {
    return attempts.content(assignment, attempt, RUN);
  }

  /** Notebooks of early versions are stored whole. */
  @Override
  public SourceFile.Program read(Assignment assignment, Attempt attempt) {
    ProgramRun run = of(assignment, attempt);
    SourceText stored = new SourceText(run.sourceName(), run.source());
    return new SourceFile.Program(
        run.exercise(),
        Notebook.code(stored).map(code -> SourceFile.of(List.of(code))).orElse(run.file()));
  }

  @Override
  public Optional<CaseFile> input(Assignment assignment, Student student, Attempt attempt) {
    return withInput(assignment, student, attempt).cases();
  }

  /**
   * Early versions stored no input, since it followed from the attempt's number. A merger can have
   * raised that number, so the input is known by the number of its first case.
   */
  ProgramRun withInput(Assignment assignment, Student student, Attempt attempt) {
    return withInput(assignment, student, attempt, of(assignment, attempt));
  }

  private ProgramRun withInput(
      Assignment assignment, Student student, Attempt attempt, ProgramRun run) {
    for (int number = attempt.number(); run.input() == null && number > 0; number--) {
      ProgramRun.Input input = offered(assignment, student, attempt.part(), number);
      int first = Objects.requireNonNull(run.report()).cases().get(0).number();
      if (run.task().input(input.seed()).firstNumber() == first) {
        return run.on(input);
      }
    }
    return run;
  }

  /** Stores those early inputs before a merger changes the student and numbers that they follow. */
  void storeInputs(Assignment assignment, Student student, String part) {
    for (Attempt attempt : attempts.of(assignment, student, part)) {
      ProgramRun run = of(assignment, attempt);
      if (run.input() == null) {
        attempts.setContent(
            assignment, attempt, Stored.json(withInput(assignment, student, attempt, run)));
      }
    }
  }

  /** The input that a student may download for an attempt. It is the same at every download. */
  ProgramRun.Input offered(Assignment assignment, Student student, String part, int attempt) {
    long secret =
        Secrets.seedOf(student.seed() + " input " + assignment.id() + " " + part + " " + attempt);
    return input(secret, assignment, student);
  }

  /** An input that nobody has seen, since a program could just print the answers to a known one. */
  ProgramRun.Input unseen(Assignment assignment, Student student) {
    return input(Secrets.seed(), assignment, student);
  }

  private ProgramRun.Input input(long secret, Assignment assignment, Student student) {
    return new ProgramRun.Input(Seeds.graded(secret), tasks.notationOf(assignment, student).id());
  }

  /** Call it inside a transaction. */
  void put(Assignment assignment, Attempt attempt, ProgramCredit credit, ProgramRun run) {
    attempts.setCredit(assignment, attempt, credit.text());
    attempts.setContent(assignment, attempt, Stored.json(run));
  }

  /**
   * An attempt's fingerprint: a hash of its source, by which identical ones come together, and then
   * whatever else makes it the same work. The names of files and the spacing at line ends do not
   * count.
   */
  static String fingerprint(SourceFile source, String rest) {
    String text =
        source.files().stream()
            .map(
                file ->
                    file.text()
                        .strip()
                        .lines()
                        .map(String::stripTrailing)
                        .collect(Collectors.joining("\n")))
            .sorted()
            .collect(Collectors.joining("\0"));
    return Secrets.hash(text) + " " + rest;
  }

  static String sourceKey(Attempt attempt) {
    return attempt.fingerprint().split(" ", 2)[0];
  }

  /**
   * Puts another source beside an uploaded output, for staff to read anew. Returns whether the
   * attempt still allows that.
   */
  boolean replaceSource(Submission sent, int number, SourceFile source) {
    Assignment assignment = sent.assignment();
    return attempts
        .database()
        .write(
            () -> {
              Attempt attempt =
                  attempts
                      .find(assignment, sent.student().id(), sent.part().id(), number)
                      .orElse(null);
              if (attempt == null || !ProgramCredit.of(attempt).isReplaceable()) {
                return false;
              }
              String fingerprint = fingerprint(source, attempt.fingerprint().split(" ", 2)[1]);
              if (!fingerprint.equals(attempt.fingerprint())) {
                ProgramCredit credit = ProgramCredit.of(attempt);
                ProgramRun run = of(assignment, attempt);
                put(
                    assignment,
                    attempt,
                    credit.unread(),
                    run.with(source, replacement(run, credit, sent.at())));
                attempts.setFingerprint(assignment, attempt, fingerprint);
              }
              return true;
            });
  }

  /** A source that staff have marked is kept, since their note speaks of it. */
  private static ProgramRun.Replaced replacement(ProgramRun run, ProgramCredit credit, Instant at) {
    ProgramRun.Replaced before = run.replaced();
    if (credit.isMarkedByStaff()) {
      return new ProgramRun.Replaced(at.toEpochMilli(), run.file(), credit.note());
    }
    return before == null
        ? new ProgramRun.Replaced(at.toEpochMilli(), null, "")
        : new ProgramRun.Replaced(at.toEpochMilli(), before.marked(), before.note());
  }
}
