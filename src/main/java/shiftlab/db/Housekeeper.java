package shiftlab.db;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after the database in the background while a server runs. It renews the day's backup each
 * hour, and empties the journal if an erasure could not.
 */
public final class Housekeeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeper.class);
  private static final Duration ROUND = Duration.ofSeconds(30);
  private static final Duration BACKUP_EVERY = Duration.ofHours(1);

  private final Database database;
  private final Clock clock;
  private final BooleanSupplier worthBackingUp;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Housekeeper::thread);
  private Instant backedUp = Instant.EPOCH;

  Housekeeper(Database database, Clock clock, BooleanSupplier worthBackingUp) {
    this.database = database;
    this.clock = clock;
    this.worthBackingUp = worthBackingUp;
  }

  /**
   * Starts the rounds. The first is put off, so as not to slow the server's start, unless a copy
   * has expired. No backup is made while {@code worthBackingUp} is false.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A round reports its own failures.
  public static Housekeeper start(Database database, Clock clock, BooleanSupplier worthBackingUp) {
    Housekeeper keeper = new Housekeeper(database, clock, worthBackingUp);
    database.backups().deleteUnfinishedFiles();
    long wait = database.backups().isOverdue(clock.instant()) ? 0 : ROUND.toSeconds();
    keeper.timer.scheduleWithFixedDelay(keeper::round, wait, ROUND.toSeconds(), TimeUnit.SECONDS);
    return keeper;
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "housekeeper");
    thread.setDaemon(true);
    return thread;
  }

  /** The hour is measured by the clock, since the timer stands still while a laptop sleeps. */
  synchronized void round() {
    try {
      if (Duration.between(backedUp, clock.instant()).abs().compareTo(BACKUP_EVERY) >= 0
          && worthBackingUp.getAsBoolean()) {
        backedUp = clock.instant();
        database.backups().renew(backedUp);
      }
      database.retryEmptyingJournal();
    } catch (StorageException e) {
      LOG.debug("The database reports its own trouble", e);
    } catch (RuntimeException e) {
      LOG.error("Housekeeping failed", e);
    }
  }

  /** An instructor's own computer may not run Shiftlab again for weeks, so a stop backs up too. */
  @Override
  public synchronized void close() {
    timer.shutdown();
    backedUp = Instant.EPOCH;
    round();
  }
}
