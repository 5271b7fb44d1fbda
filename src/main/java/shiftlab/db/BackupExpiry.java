package shiftlab.db;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the backups that must be deleted so that erased data does not live on in them. An automatic
 * copy expires at the age of 30 days if anyone has been erased or merged since it was made.
 */
record BackupExpiry(DataFolder folder) {
  private static final Logger LOG = LoggerFactory.getLogger(BackupExpiry.class);

  /** A little less than the promised time, since the copies are looked at only once an hour. */
  private static final Duration AGE = Backups.ERASED_WITHIN.minusHours(2);

  private static final String UNFINISHED = "shiftlab[-0-9a-f]+\\.(partial|download)(-[a-z]+)?";

  /**
   * Lists the erased students and courses. An id is never given out twice, so they are the ids that
   * were given out and are now missing.
   */
  private static final String GAPS =
      """
      WITH RECURSIVE given (kind, id) AS (
        SELECT name, seq FROM sqlite_sequence WHERE name IN ('student', 'course')
        UNION ALL SELECT kind, id - 1 FROM given WHERE id > 1)
      SELECT group_concat(kind || id) FROM (
        SELECT kind, id FROM given WHERE id > 0
        EXCEPT SELECT 'student', id FROM student EXCEPT SELECT 'course', id FROM course)
      """;

  /**
   * The copies to delete. Erasures are sought in the later copies as well as in the database,
   * because a restore may have taken the data back to before an erasure.
   */
  List<AutomaticCopy> expired(Instant now) {
    Instant limit = now.minus(AGE);
    List<AutomaticCopy> copies = AutomaticCopy.newestFirst(folder);
    if (copies.stream().noneMatch(copy -> copy.made().isBefore(limit))) {
      return List.of();
    }
    List<AutomaticCopy> expired = new ArrayList<>();
    Set<String> erasedLater = new HashSet<>(erasedIn(folder.database()));
    for (AutomaticCopy copy : copies) {
      Set<String> erased =
          copy.kind() == AutomaticCopy.Kind.DAMAGED ? Set.of() : erasedIn(copy.file());
      if (copy.made().isBefore(limit) && !erased.containsAll(erasedLater)) {
        expired.add(copy);
      }
      erasedLater.addAll(erased);
    }
    return expired;
  }

  /** A file that cannot be read shows no erasures, and so is taken to hold everyone. */
  private static Set<String> erasedIn(Path database) {
    try {
      String gaps = Sqlite.queryValue(database, GAPS);
      return gaps.isEmpty() ? Set.of() : Set.of(gaps.split(","));
    } catch (StorageException e) {
      LOG.debug("Cannot tell who is erased", e);
      return Set.of();
    }
  }

  /**
   * Deletes the temporary files that a killed process left. Those under a day old may be in use.
   */
  void deleteUnfinishedFiles() {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    List<File> abandoned =
        Stream.of(folder.path(), folder.backups(), Path.of(System.getProperty("java.io.tmpdir")))
            .flatMap(AutomaticCopy::filesIn)
            .filter(file -> file.getName().matches(UNFINISHED) && file.lastModified() < dayAgo)
            .toList();
    abandoned.forEach(BackupExpiry::delete);
  }

  /** A failure is only logged, so that the other files are still deleted. */
  static void delete(File file) {
    if (!file.delete() && file.exists()) {
      LOG.warn("Cannot delete {}, which may hold erased data", file);
    }
  }
}
