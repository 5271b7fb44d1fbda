package shiftlab.part.program;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.attempt.Attempt;
import shiftlab.db.Database;
import shiftlab.db.StorageException;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.HandIn;
import shiftlab.part.program.RunQueue.Job;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Execution;
import shiftlab.sandbox.Limits;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.Sandbox;
import shiftlab.sandbox.SandboxException;
import shiftlab.sandbox.SourceText;
import shiftlab.search.Notation;

/**
 * Runs the waiting programs, one at a time so that the smallest server has the memory. A result is
 * stored in one transaction, and until then the program is still in the queue, so a kill loses
 * nothing. It runs none until it is given a sandbox.
 */
public final class ProgramRunner {
  private static final Logger LOG = LoggerFactory.getLogger(ProgramRunner.class);
  private static final Duration RETRY = Duration.ofMinutes(1);

  private final Database database;
  private final Assignments assignments;
  private final Students students;
  private final ProgramRuns runs;
  private final RunQueue queue;
  private final Semaphore arrivals = new Semaphore(0);
  private final Thread thread = new Thread(this::work, "programs");
  private volatile @Nullable Sandbox sandbox;
  private volatile List<ProgramLanguage> languages = List.of();

  public ProgramRunner(Assignments assignments, Students students, HandIn handIn) {
    this.assignments = assignments;
    this.students = students;
    database = handIn.database();
    runs = new ProgramRuns(handIn.attempts(), handIn.tasks());
    queue = new RunQueue(database, handIn.attempts());
    thread.setDaemon(true);
  }

  /**
   * Takes up the installed languages whose starting files work in the sandbox, and tells why any
   * other does not.
   */
  public void tryOut(Sandbox tried, Consumer<String> complaints) throws InterruptedException {
    List<ProgramLanguage> working = new ArrayList<>();
    CaseFile sample = Exercise.KMP.sample();
    List<ProgramLanguage> installed = tried.installed();
    if (installed.isEmpty()) {
      complaints.accept("no language is installed in /usr/bin, where the sandbox on Linux looks");
    }
    for (ProgramLanguage language : installed) {
      try {
        SourceText starter = Starters.of(Exercise.KMP, language, Messages.in(Language.EN));
        Execution execution = tried.run(language, List.of(starter), sample.text());
        if (execution.output().contains(sample.firstNumber() + ":")) {
          working.add(language);
        } else {
          complaints.accept(
              "%s fails its trial (%s): %s"
                  .formatted(
                      language.title(), Messages.idOf(execution.ending()), execution.errors()));
        }
      } catch (SandboxException e) {
        complaints.accept("the sandbox fails its trial: " + e.getMessage());
        working.clear();
        break;
      }
    }
    use(tried, working);
  }

  void use(Sandbox working, List<ProgramLanguage> offered) {
    sandbox = working;
    languages = List.copyOf(offered);
  }

  /** Empty where the server runs no programs. */
  public List<ProgramLanguage> languages() {
    return languages;
  }

  /** Null unless the program is in a language that is run here. */
  @Nullable ProgramLanguage languageOf(List<SourceText> files) {
    return ProgramLanguage.of(files).filter(languages::contains).orElse(null);
  }

  Limits limits() {
    Sandbox used = sandbox;
    return used == null ? Limits.USUAL : used.limits();
  }

  public void start() {
    if (!languages.isEmpty()) {
      thread.start();
      return;
    }
    try {
      queue.stallAll();
    } catch (StorageException e) {
      LOG.warn("{}. Programs from an earlier start are left waiting.", e.getMessage());
    }
  }

  /** A program that is running is ended, and stays in the queue. */
  public void stop() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }

  void wake() {
    arrivals.release();
  }

  private void work() {
    try {
      // The first round also takes up whatever had stalled before this start.
      boolean idle = true;
      while (!Thread.currentThread().isInterrupted()) {
        try {
          if (idle) {
            queue.retryStalled();
          }
          while (runNext()) {
            arrivals.drainPermits();
          }
        } catch (RuntimeException e) {
          LOG.warn("The queue of programs has to wait", e);
        }
        idle = !arrivals.tryAcquire(RETRY.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException stopped) {
      LOG.debug("The queue of programs has stopped");
    }
  }

  /** Returns whether any program was waiting. */
  boolean runNext() throws InterruptedException {
    Optional<Map.Entry<Job, ProgramRun>> next =
        database.snapshot(
            () -> queue.jobs().stream().findFirst().map(job -> Map.entry(job, program(job))));
    if (next.isEmpty()) {
      return false;
    }
    Job job = next.get().getKey();
    ProgramRun run = next.get().getValue();
    Trial result = execute(run, job.attempt() == 0);
    // Meanwhile it may have been taken back, marked, merged or erased.
    database.change(
        () ->
            queue.jobs().stream()
                .filter(now -> now.isSame(job) && program(now).equals(run))
                .findFirst()
                .ifPresent(now -> store(now, result)));
    return true;
  }

  private ProgramRun program(Job job) {
    Assignment assignment = assignments.find(job.assignmentId()).orElseThrow();
    return job.attempt() > 0
        ? runs.of(assignment, attempt(assignment, job))
        : queue.trials(assignment, job.studentId(), job.part()).stream()
            .filter(RunQueue.Kept::onSample)
            .findFirst()
            .orElseThrow()
            .trial()
            .run();
  }

  private Attempt attempt(Assignment assignment, Job job) {
    return runs.attempts()
        .find(assignment, job.studentId(), job.part(), job.attempt())
        .orElseThrow();
  }

  /** After a failure of ours, the result is a trial that has not been run. */
  private Trial execute(ProgramRun run, boolean onSample) throws InterruptedException {
    List<SourceText> files = run.file().files();
    ProgramLanguage language = languageOf(files);
    Sandbox used = sandbox;
    if (language == null || used == null) {
      return Trial.of(run);
    }
    try {
      Notation notation = Notation.byId(Objects.requireNonNull(run.input()).notation());
      CaseFile input = onSample ? run.task().sample().in(notation) : run.cases().orElseThrow();
      return Trial.of(run, input, used.run(language, files, input.text()));
    } catch (SandboxException | RuntimeException e) {
      LOG.warn("A program could not be run: {}", e.toString());
      return Trial.of(run);
    }
  }

  private void store(Job job, Trial result) {
    Assignment assignment = assignments.find(job.assignmentId()).orElseThrow();
    Instant sentAt = Instant.ofEpochMilli(job.at());
    if (job.attempt() == 0) {
      queue.keep(
          assignment, job.studentId(), job.part(), new RunQueue.Kept(result, true, sentAt, false));
      return;
    }
    Attempt attempt = attempt(assignment, job);
    OutputReport report = result.run().report();
    if (report != null) {
      runs.put(
          assignment, attempt, ProgramCredit.of(ProgramCredit.State.RUN, report), result.run());
      queue.forgetUpTo(assignment, job.studentId(), job.part(), sentAt);
    } else if (result.run().ran() == null) {
      runs.attempts().setCredit(assignment, attempt, ProgramCredit.STALLED.text());
    } else {
      Student student = students.find(assignment.course().id(), job.studentId()).orElseThrow();
      queue.handBack(assignment, student, attempt, result);
    }
  }
}
