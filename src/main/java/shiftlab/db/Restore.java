package shiftlab.db;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Puts a backup in the place of a folder's data. The backup's own files are only read. */
record Restore(DataFolder folder, Path backup) {
  /**
   * The endings of a database's files. After a kill, it is whole only together with its journal.
   */
  private static final List<String> PARTS = List.of("", "-wal", "-journal");

  /** Returns where the data that it replaces is kept. */
  Optional<Path> run(Runnable stopServer) throws IOException {
    requireReadable(backup);
    Path source = backup.toRealPath();
    boolean inPlace = folder.holdsData() && Files.isSameFile(source, folder.database());
    if (inPlace) {
      stopServer.run();
    }
    folder.create();
    Path partial = Files.createTempFile(folder.path(), "shiftlab", DataFolder.PARTIAL);
    try {
      copyAtRest(source, partial);
      DataFolder.requireSound(partial, backup);
      Sqlite.queryValue(partial, "PRAGMA wal_checkpoint(TRUNCATE)");
      if (!inPlace) {
        stopServer.run();
      }
      try (Closeable ignored = folder.lock()) {
        return inPlace ? Optional.empty() : replaceWith(partial);
      }
    } finally {
      deleteJournals(partial);
      Files.deleteIfExists(partial);
    }
  }

  private static void requireReadable(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new StorageException(
          "there is no file " + file + (Files.notExists(file) ? "" : " that this user can read"));
    }
  }

  /**
   * Fails if the source changes during the copy. Files that were copied at different moments could
   * pass the integrity check and yet lack work.
   */
  private void copyAtRest(Path source, Path partial) throws IOException {
    List<Long> before = Sqlite.stateOfFiles(source);
    copy(source, partial);
    if (!before.equals(Sqlite.stateOfFiles(source))) {
      throw new StorageException(
          backup + " changed while it was read. Stop the Shiftlab that uses it, and try again.");
    }
  }

  private static void copy(Path database, Path target) throws IOException {
    for (String ending : PARTS) {
      Path part = Path.of(database + ending);
      if (Files.exists(part)) {
        requireReadable(part);
        try (OutputStream bytes = PrivateFile.write(Path.of(target + ending))) {
          Files.copy(part, bytes);
        }
      }
    }
  }

  private Optional<Path> replaceWith(Path sound) throws IOException {
    Optional<Path> kept = setAside();
    folder.noteRestore();
    deleteJournals(folder.database());
    DataFolder.syncAndMove(sound, folder.database());
    return kept;
  }

  /**
   * Backs up the data that is about to be replaced. Damage is the usual reason to restore, so files
   * that cannot be backed up properly are copied as they are.
   */
  private Optional<Path> setAside() throws IOException {
    if (!folder.holdsData()) {
      return folder.journal().toFile().length() == 0
          ? Optional.empty()
          : Optional.of(Path.of(keepAsItIs() + "-wal"));
    }
    try {
      return Optional.of(folder.backUp(AutomaticCopy.Kind.BEFORE_RESTORE.label()));
    } catch (StorageException damaged) {
      return Optional.of(keepAsItIs());
    }
  }

  private Path keepAsItIs() throws IOException {
    Path kept = folder.newBackupFile(AutomaticCopy.Kind.DAMAGED.label(), Instant.now());
    copy(folder.database(), kept);
    return kept;
  }

  private static void deleteJournals(Path database) throws IOException {
    for (String ending : List.of("-wal", "-shm", "-journal")) {
      Files.deleteIfExists(Path.of(database + ending));
    }
  }
}
