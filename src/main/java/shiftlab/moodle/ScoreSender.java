package shiftlab.moodle;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.db.Database;
import shiftlab.db.StorageException;
import shiftlab.moodle.lti.LtiException;
import shiftlab.moodle.lti.ScoreService;

/**
 * Works through the queue of grades on a thread of its own, so that no request waits for a
 * platform.
 */
public final class ScoreSender {
  private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);

  /**
   * The tables that change all the time and move no grade. A change to any other starts a
   * comparison.
   */
  private static final Set<String> QUIET =
      Set.of("work", "part_draft", "program_trial", "session", "lti_score");

  /**
   * Grades are also compared by the clock, since a defence gets its result when its time is up,
   * with nothing written.
   */
  private static final Duration COMPARED_EVERY = Duration.ofMinutes(1);

  /**
   * After a comparison it rests this many times as long, which leaves the processor to the
   * students.
   */
  private static final int REST = 9;

  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(10);
  private static final Duration STOP_WAIT = Duration.ofSeconds(2);

  private final Database database;
  private final Platforms platforms;
  private final ScoreQueue queue;
  private final ScoreComparison comparison;
  private final ScoreService service;
  private final Clock clock;
  private final Thread thread = new Thread(this::work, "score-sender");
  private final AtomicBoolean changed = new AtomicBoolean(true);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private Instant compared = Instant.EPOCH;
  private long restEnds = System.nanoTime();

  ScoreSender(
      Database database,
      Platforms platforms,
      ScoreQueue queue,
      ScoreComparison comparison,
      ScoreService service,
      Clock clock) {
    this.database = database;
    this.platforms = platforms;
    this.queue = queue;
    this.comparison = comparison;
    this.service = service;
    this.clock = clock;
  }

  public void start() {
    database.afterEachChange(tables -> changed.compareAndSet(false, !QUIET.containsAll(tables)));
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
        due.flatMap(comparison::confirm).ifPresent(score -> send(registration, due.get(), score));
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
        || (!changed.getAndSet(false) && clock.instant().isBefore(compared.plus(COMPARED_EVERY)))) {
      return;
    }
    compared = clock.instant();
    comparison.compareAll();
    long end = System.nanoTime();
    restEnds = end + (end - start) * REST;
  }

  private void send(
      Registration registration, ScoreQueue.Due due, ScoreComparison.Confirmed score) {
    Delivery cell = due.delivery();
    PlatformScore points = score.points();
    Instant handedIn = score.handedIn();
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
}
