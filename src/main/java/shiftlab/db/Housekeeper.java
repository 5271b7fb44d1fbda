package shiftlab.db;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The work on a served database that nobody asks for: backups, and finishing an erasure. */
public final class Housekeeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeper.class);
  private static final Duration ROUND = Duration.ofSeconds(30);
  private static final Duration BACKUP_EVERY = Duration.ofHours(1);

  private final Database database;
  private final Clock clock;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Housekeeper::thread);
  private Instant backedUp = Instant.EPOCH;

  Housekeeper(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** A class may be waiting for the start, so the first round waits, unless a copy has expired. */
  @SuppressWarnings("FutureReturnValueIgnored") // A round reports its own failures.
  public static Housekeeper start(Database database, Clock clock) {
    Housekeeper keeper = new Housekeeper(database, clock);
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

  /** It goes by the clock, since the timer stands still while a laptop sleeps. */
  synchronized void round() {
    try {
      if (Duration.between(backedUp, clock.instant()).abs().compareTo(BACKUP_EVERY) >= 0
          && isSetUp()) {
        backedUp = clock.instant();
        database.backups().renew(backedUp);
      }
      database.emptyJournalIfOwed();
    } catch (StorageException e) {
      LOG.debug("The database reports its own trouble", e);
    } catch (RuntimeException e) {
      LOG.error("Housekeeping failed", e);
    }
  }

  private boolean isSetUp() {
    return database.count("SELECT count(*) FROM instructor") > 0;
  }

  /** An instructor's own computer may not run Shiftlab again for weeks, so a stop backs up too. */
  @Override
  public synchronized void close() {
    timer.shutdown();
    backedUp = Instant.EPOCH;
    round();
  }
}
