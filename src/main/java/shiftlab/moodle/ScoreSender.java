package shiftlab.moodle;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.db.StorageException;
import shiftlab.grade.Grade;
import shiftlab.moodle.lti.LtiException;
import shiftlab.moodle.lti.ScoreService;

/**
 * Works through the queue of grades on a thread of its own, so that no request waits for a
 * platform.
 */
public final class ScoreSender {
  private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);

  /** What changes all the time and moves no grade. A change to any other table is looked into. */
  private static final Set<String> QUIET = Set.of("work", "part_draft", "session", "lti_score");

  /** A defence gets its result when its time is up, with nothing written. */
  private static final Duration COMPARED_EVERY = Duration.ofMinutes(1);

  /** After comparing, so many times as long is left to the students. */
  private static final int REST = 9;

  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(10);
  private static final Duration STOP_WAIT = Duration.ofSeconds(2);

  private final Lab lab;
  private final Platforms platforms;
  private final ScoreQueue queue;
  private final ScoreService service;
  private final Thread thread = new Thread(this::work, "score-sender");
  private final AtomicBoolean changed = new AtomicBoolean(true);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private Instant compared = Instant.EPOCH;
  private long restEnds = System.nanoTime();

  /** Make it before the site takes requests, so that it can tell restored grades from newer. */
  public ScoreSender(Lab lab) {
    this.lab = lab;
    platforms = new Platforms(lab);
    queue = new ScoreQueue(lab);
    service = new ScoreService(platforms::key, lab.clock());
    new RestoredGrades(lab).doubtIfRestored();
  }

  public void start() {
    lab.database()
        .afterEachChange(tables -> changed.compareAndSet(false, !QUIET.containsAll(tables)));
    thread.setDaemon(true);
    thread.start();
  }

  /** It does not wait for a slow platform. That grade is still waiting at the next start. */
  public void stop() {
    stopped.countDown();
    try {
      thread.join(STOP_WAIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      Duration pause = Duration.ZERO;
      while (!stopped.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
        pause = round();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Each platform gets one grade a round, so that a slow one does not keep the others waiting. */
  private Duration round() {
    try {
      compareIfDue();
      boolean busy = false;
      for (Registration registration :
          queue.anyWaits() ? platforms.all() : List.<Registration>of()) {
        Optional<ScoreQueue.Due> due = queue.next(registration);
        due.ifPresent(one -> send(registration, one));
        busy |= due.isPresent();
      }
      return busy ? Duration.ZERO : PAUSE;
    } catch (RuntimeException | OutOfMemoryError e) {
      // The database reports its own trouble, once.
      if (!(e instanceof StorageException)) {
        LOG.error("Grades could not be sent", e);
      }
      changed.set(true);
      return PAUSE_AFTER_FAILURE;
    }
  }

  private void compareIfDue() {
    long start = System.nanoTime();
    if (start - restEnds < 0
        || (!changed.getAndSet(false) && lab.now().isBefore(compared.plus(COMPARED_EVERY)))) {
      return;
    }
    compared = lab.now();
    new ScoreComparison(lab).compareAll();
    long end = System.nanoTime();
    restEnds = end + (end - start) * REST;
  }

  /** The grade is worked out once more, so that what goes out is the latest. */
  private void send(Registration registration, ScoreQueue.Due due) {
    Delivery cell = due.delivery();
    Assignment assignment = lab.assignments().find(cell.assignmentId()).orElse(null);
    if (assignment == null) {
      return;
    }
    Optional<Student> line = lab.students().find(assignment.course().id(), due.linkedStudent());
    Optional<Grade> grade =
        line.filter(student -> !student.removed())
            .map(student -> lab.grades().of(assignment, student));
    PlatformScore points = grade.map(PlatformScore::of).orElse(null);
    Optional<ScoreQueue.Change> change =
        new ScoreComparison.Standing(
                cell.userId(),
                line.map(Student::id).orElse(cell.studentId()),
                line.filter(Student::removed).isPresent(),
                points)
            .change(cell, 0);
    if (change.isPresent()) {
      queue.store(cell.activityId(), assignment.id(), List.of(change.get()));
      return;
    }
    Instant handedIn = points == null ? null : handedIn(grade.orElseThrow());
    Runnable outcome = () -> queue.sent(cell, handedIn);
    try {
      if (points == null) {
        service.clear(registration.platform(), due.lineItem(), cell.userId());
      } else {
        service.send(
            registration.platform(),
            due.lineItem(),
            new ScoreService.Score(cell.userId(), points.earned(), points.most(), handedIn),
            handedIn != null && !handedIn.equals(cell.handedIn()));
      }
    } catch (LtiException failure) {
      outcome = () -> queue.failed(registration, cell, failure);
    }
    // After a stop the database may be closed.
    if (stopped.getCount() > 0) {
      outcome.run();
    }
  }

  /**
   * The time of the main part's attempt that counts, or without one that of the first attempt at
   * another part.
   */
  private static @Nullable Instant handedIn(Grade grade) {
    return Optional.ofNullable(grade.main().counted())
        .map(counted -> counted.attempt().submittedAt())
        .or(
            () ->
                grade.results().stream()
                    .skip(1)
                    .flatMap(result -> result.attempts().stream())
                    .map(one -> one.attempt().submittedAt())
                    .min(Comparator.naturalOrder()))
        .orElse(null);
  }
}
