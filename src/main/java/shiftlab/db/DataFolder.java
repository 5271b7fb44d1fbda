package shiftlab.db;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder that holds all stored data: the database and its backups. It opens the database, locks
 * the folder for one server, and backs up and restores.
 */
public record DataFolder(Path path) {
  private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);
  static final String PARTIAL = ".partial";
  static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS").withZone(ZoneOffset.UTC);

  public Path database() {
    return path.resolve("shiftlab.db");
  }

  Path journal() {
    return Path.of(database() + "-wal");
  }

  /** The database, and the two files that SQLite keeps beside it while it is open. */
  public List<Path> databaseFiles() {
    return List.of(database(), journal(), Path.of(database() + "-shm"));
  }

  Path backups() {
    return path.resolve("backups");
  }

  public boolean holdsData() {
    return Files.exists(database());
  }

  /** Opens the data, making it first or bringing it up to date where that is needed. */
  public Database open() {
    create();
    int version = Schema.versionOf(database());
    keepPrivate();
    if (version < Schema.latest()) {
      if (version > 0) {
        Path kept = backUp(AutomaticCopy.Kind.BEFORE_UPGRADE.label());
        LOG.info("Upgrading the data. The old data is kept in {}", kept);
      }
      Schema.migrate(database());
    }
    return new Database(this);
  }

  /**
   * Closes the database's files to other users, since the folder may be open to them. SQLite gives
   * a new journal the permissions of its database.
   */
  private void keepPrivate() {
    try {
      for (Path file : databaseFiles()) {
        PrivateFile.restrict(file);
      }
    } catch (IOException e) {
      LOG.warn("Cannot close the data to other users: {}", e.toString());
    }
  }

  /**
   * Upgrades old data for a command that may run beside a server. It fails if the folder is being
   * served, because the tables must not change under an older Shiftlab.
   */
  public void upgradeUnlessServed() {
    if (Schema.versionOf(database()) < Schema.latest()) {
      try (Closeable ignored = lock()) {
        open().close();
      } catch (IOException e) {
        throw unusable(e);
      }
    }
  }

  /** Locks the folder against a second server or a restore, until the result is closed. */
  public Closeable lock() {
    return lockIfFree()
        .orElseThrow(
            () ->
                new StorageException(
                    "another Shiftlab is serving "
                        + path
                        + ". Stop it first, or choose another --data."));
  }

  public Optional<Closeable> lockIfFree() {
    create();
    try {
      FileChannel lock =
          FileChannel.open(
              path.resolve("in-use.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (tryLock(lock)) {
        return Optional.of(lock);
      }
      lock.close();
      return Optional.empty();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private static boolean tryLock(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** Copies the data, as it stands at one moment, into the folder's backups. */
  public Path backUp(String label) {
    Path copy = newBackupFile(label, Instant.now());
    backUpTo(copy);
    return copy;
  }

  /**
   * Copies the data into a new file, which gets its name only once it is whole, checked and on the
   * disk.
   */
  public void backUpTo(Path copy) {
    if (Files.exists(copy)) {
      throw new StorageException(copy + " exists already. Choose another name.");
    }
    try {
      Path partial = Files.createTempFile(copy.toAbsolutePath().getParent(), "shiftlab", PARTIAL);
      try {
        Sqlite.queryValue(database(), "VACUUM INTO ?", Sqlite.nameOf(partial.toUri()));
        requireSound(partial, copy);
        syncAndMove(partial, copy);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new StorageException("cannot write " + copy + ": " + e, e);
    }
  }

  /** Puts a backup in the data's place, and returns where the data that it replaces is kept. */
  public Optional<Path> restore(Path backup) {
    return restore(backup, () -> {});
  }

  /**
   * Restores while the folder's own server runs. The server is stopped only after the backup has
   * been copied and checked, because stopping renews the day's automatic backup, and that may be
   * the very file to restore.
   */
  public Optional<Path> restore(Path backup, Runnable stopServer) {
    try {
      return new Restore(this, backup).run(stopServer);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Whether a backup has taken the data's place since {@link #forgetRestore}. */
  public boolean wasRestored() {
    return Files.exists(restoreMarker());
  }

  /**
   * Clears {@link #wasRestored}. Call it only after the response to the restore has been stored.
   */
  public void forgetRestore() {
    try {
      Files.deleteIfExists(restoreMarker());
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /**
   * Sets {@link #wasRestored}. It is called before the data is replaced, so that a kill cannot
   * leave restored data unmarked.
   */
  void noteRestore() throws IOException {
    try (FileChannel marker =
        FileChannel.open(restoreMarker(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      marker.force(true);
    }
  }

  private Path restoreMarker() {
    return path.resolve("restored");
  }

  /** Checks that the file is an undamaged Shiftlab database. Errors name it as {@code shownAs}. */
  static void requireSound(Path file, Path shownAs) {
    try {
      if (Schema.versionOf(file) == 0) {
        throw new StorageException(file + " holds no Shiftlab data");
      }
      String verdict = Sqlite.queryValue(file, "PRAGMA integrity_check");
      if (!verdict.equals("ok")) {
        throw new StorageException(file + " is damaged: " + verdict);
      }
    } catch (StorageException e) {
      throw new StorageException(
          String.valueOf(e.getMessage()).replace(file.toString(), shownAs.toString()), e);
    }
  }

  static void syncAndMove(Path partial, Path target) throws IOException {
    try (FileChannel file = FileChannel.open(partial, StandardOpenOption.WRITE)) {
      file.force(true);
    }
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  Path newBackupFile(String label, Instant time) {
    try {
      return Files.createDirectories(backups()).resolve(label + "-" + STAMP.format(time) + ".db");
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  void create() {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
        if (PrivateFile.hasModes(path)) {
          Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
      }
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private StorageException unusable(IOException cause) {
    String why = cause.getMessage();
    if (cause instanceof FileAlreadyExistsException) {
      why = "a file has that name";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof NoSuchFileException) {
      why = "no folder can be made there";
    }
    return new StorageException("cannot use the data folder " + path + ": " + why, cause);
  }
}
