package shiftlab.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import shiftlab.db.AutomaticCopy.Kind;

/**
 * Makes and deletes the automatic backups. There is one for each day on which the data changed,
 * with that day's latest data, and one from before each erasure or merger. A backup that a person
 * made is never deleted.
 */
public final class Backups {
  public static final int DAYS_KEPT = 14;

  /** How long an automatic copy may outlive an erasure. */
  public static final Duration ERASED_WITHIN = Duration.ofDays(30);

  private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

  /**
   * The limit on copies before erasures and mergers. Tidying a long list must not fill the disk.
   */
  private static final int UNDO_COPIES_A_DAY = 10;

  /**
   * The disk space that a copy must leave free, since a full disk would stop the students' work.
   */
  private static final long SPARE_BYTES = 50L * 1024 * 1024;

  private final DataFolder folder;
  private final BackupExpiry expiry;
  private List<Long> backedUpState = List.of();
  private volatile @Nullable String failure;

  Backups(DataFolder folder) {
    this.folder = folder;
    expiry = new BackupExpiry(folder);
  }

  public Path place() {
    return folder.backups().toAbsolutePath().normalize();
  }

  public Optional<Instant> lastMade() {
    return newestFirst(Kind.DAILY).stream().findFirst().map(AutomaticCopy::made);
  }

  /** The copies from just before erasures and mergers, newest first. */
  public List<AutomaticCopy> undoCopies() {
    return newestFirst(Kind.BEFORE_ERASURE, Kind.BEFORE_MERGER);
  }

  /** Why the latest backup failed, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** A copy of the data as it is now. Its file is gone once the stream is closed. */
  public InputStream openFresh() {
    try {
      return Files.newInputStream(draft(), StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new StorageException("cannot write a copy in " + place() + ": " + e, e);
    }
  }

  /**
   * Makes a backup and then runs the change, so that it can be undone by restoring. If {@code
   * isToDo} is false, it does neither: the second request of a double click waits for the first,
   * and then finds nothing left to do.
   */
  public synchronized void undoably(
      Kind kind, Instant now, BooleanSupplier isToDo, Runnable change) {
    if (isToDo.getAsBoolean()) {
      keepUndoCopy(kind, now);
      change.run();
    }
  }

  /** Of a day's many copies, the first and the latest ones are kept. */
  private void keepUndoCopy(Kind kind, Instant now) {
    try {
      AutomaticCopy made = keep(draft(), kind, now);
      List<AutomaticCopy> today =
          undoCopies().stream().filter(copy -> copy.day().equals(made.day())).toList();
      for (int i = UNDO_COPIES_A_DAY - 1; i < today.size() - 1; i++) {
        if (!today.get(i).equals(made)) {
          Files.delete(today.get(i).file());
        }
      }
      failure = null;
    } catch (IOException | StorageException e) {
      throw new StorageException(noteFailure(e), e);
    }
  }

  /** Whether some copy has expired, and waits for {@link #renew} to delete it. */
  synchronized boolean isOverdue(Instant now) {
    return !expiry.expired(now).isEmpty();
  }

  void deleteUnfinishedFiles() {
    expiry.deleteUnfinishedFiles();
  }

  /**
   * Backs the data up if it has changed, and deletes the copies that have expired. A failure is
   * logged and remembered, not thrown.
   */
  public synchronized void renew(Instant now) {
    deleteUnfinishedFiles();
    List<AutomaticCopy> expired = expiry.expired(now);
    List<Long> state = Sqlite.stateOfFiles(folder.database());
    if (state.equals(backedUpState) && expired.isEmpty()) {
      return;
    }
    try {
      Path draft = draft();
      try {
        keepIfNew(draft, now);
      } finally {
        Files.deleteIfExists(draft);
      }
      backedUpState = state;
      failure = null;
    } catch (IOException | StorageException e) {
      noteFailure(e);
    }
    deleteAllButTheLastBackup(expired);
  }

  private String noteFailure(Exception cause) {
    String why =
        cause instanceof StorageException ? String.valueOf(cause.getMessage()) : cause.toString();
    if (failure == null) {
      LOG.error("The automatic backup failed: {}", why);
    }
    failure = why;
    return why;
  }

  /** The newest daily copy stays even if it could not be renewed, or there might be no backup. */
  private void deleteAllButTheLastBackup(List<AutomaticCopy> expired) {
    List<AutomaticCopy> daily = newestFirst(Kind.DAILY);
    for (AutomaticCopy copy : expired) {
      if (!daily.isEmpty() && !copy.equals(daily.get(0))) {
        BackupExpiry.delete(copy.file().toFile());
      }
    }
  }

  /** Copies the data into a file with a temporary name. */
  private Path draft() throws IOException {
    Path place = Files.createDirectories(place());
    if (place.toFile().getUsableSpace() < folder.database().toFile().length() + SPARE_BYTES) {
      throw new StorageException("too little space is left on the disk of " + place);
    }
    Path draft = place.resolve("shiftlab" + UUID.randomUUID() + DataFolder.PARTIAL);
    folder.backUpTo(draft);
    return draft;
  }

  /**
   * Keeps the draft as today's backup, unless it equals the last one, and deletes the daily copies
   * that are no longer needed. SQLite writes the same bytes for the same data.
   */
  private void keepIfNew(Path draft, Instant now) throws IOException {
    List<AutomaticCopy> earlier = newestFirst(Kind.DAILY);
    if (!earlier.isEmpty() && Files.mismatch(draft, earlier.get(0).file()) < 0) {
      return;
    }
    AutomaticCopy newest = keep(draft, Kind.DAILY, now);
    Set<LocalDate> days = new HashSet<>(Set.of(newest.day()));
    for (AutomaticCopy copy : earlier) {
      boolean spare = !days.add(copy.day()) || days.size() > DAYS_KEPT;
      if (spare && !copy.equals(newest)) {
        Files.delete(copy.file());
      }
    }
  }

  private AutomaticCopy keep(Path draft, Kind kind, Instant now) throws IOException {
    Path file = folder.newBackupFile(kind.label(), now);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return new AutomaticCopy(file, kind, now.truncatedTo(ChronoUnit.MILLIS));
  }

  private List<AutomaticCopy> newestFirst(Kind... kinds) {
    return AutomaticCopy.newestFirst(folder).stream()
        .filter(copy -> List.of(kinds).contains(copy.kind()))
        .toList();
  }
}
