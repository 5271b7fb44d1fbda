package shiftlab.course.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The automatic backups: one for each day on which the data changed, with that day's latest data.
 * Days go by UTC, as the files' names do. No other backup is ever deleted.
 */
public final class Backups {
  public static final int DAYS_KEPT = 14;

  private static final Logger LOG = LoggerFactory.getLogger(Backups.class);
  private static final String AUTOMATIC = "daily";
  private static final Pattern NAME = Pattern.compile(AUTOMATIC + "-(\\d{8}-\\d{6}-\\d{3})\\.db");

  /** Left free after a copy, since a full disk would stop the students' work. */
  private static final long SPARE_BYTES = 50L * 1024 * 1024;

  private final DataFolder folder;
  private List<Long> backedUpState = List.of();
  private volatile @Nullable String failure;

  private record Copy(Path file, Instant made) {}

  Backups(DataFolder folder) {
    this.folder = folder;
  }

  public Path place() {
    return folder.backups().toAbsolutePath().normalize();
  }

  public Optional<Instant> lastMade() {
    try {
      return newestFirst().stream().findFirst().map(Copy::made);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Why the latest try failed, if it did. */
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

  /** Backs the data up if it has changed. A failure is logged and remembered, not thrown. */
  public synchronized void renew(Instant now) {
    List<Long> state = stateOfFiles();
    if (state.equals(backedUpState)) {
      return;
    }
    try {
      deleteAbandonedDrafts();
      Path draft = draft();
      try {
        keepIfNew(draft, now);
      } finally {
        Files.deleteIfExists(draft);
      }
      backedUpState = state;
      failure = null;
    } catch (IOException | StorageException e) {
      String why = e instanceof StorageException ? e.getMessage() : e.toString();
      if (failure == null) {
        LOG.error("The automatic backup failed: {}", why);
      }
      failure = why;
    }
  }

  /** The files change with any program's write, but also with a start, so this is only a hint. */
  private List<Long> stateOfFiles() {
    return Stream.of(folder.database().toFile(), folder.journal().toFile())
        .flatMap(file -> Stream.of(file.lastModified(), file.length()))
        .toList();
  }

  private Path draft() throws IOException {
    Path place = Files.createDirectories(place());
    if (place.toFile().getUsableSpace() < folder.database().toFile().length() + SPARE_BYTES) {
      throw new StorageException("too little space is left on the disk of " + place);
    }
    Path draft = place.resolve("shiftlab" + UUID.randomUUID() + DataFolder.PARTIAL);
    folder.backUpTo(draft);
    return draft;
  }

  /** SQLite writes the same bytes for the same data. */
  private void keepIfNew(Path draft, Instant now) throws IOException {
    List<Copy> earlier = newestFirst();
    if (!earlier.isEmpty() && Files.mismatch(draft, earlier.get(0).file()) < 0) {
      return;
    }
    Path newest = folder.newBackupFile(AUTOMATIC, now);
    Files.move(draft, newest, StandardCopyOption.ATOMIC_MOVE);
    Set<LocalDate> days = new HashSet<>(Set.of(dayOf(now)));
    for (Copy copy : earlier) {
      boolean spare = !days.add(dayOf(copy.made())) || days.size() > DAYS_KEPT;
      if (spare && !copy.file().equals(newest)) {
        Files.delete(copy.file());
      }
    }
  }

  private static LocalDate dayOf(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  /** A kill leaves them behind, and they would keep erased data for ever. */
  private void deleteAbandonedDrafts() throws IOException {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    for (Path draft : files("shiftlab*" + DataFolder.PARTIAL + "*")) {
      if (draft.toFile().lastModified() < dayAgo) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private List<Copy> newestFirst() throws IOException {
    List<Copy> copies = new ArrayList<>();
    for (Path file : files(AUTOMATIC + "-*")) {
      timeIn(file).ifPresent(made -> copies.add(new Copy(file, made)));
    }
    copies.sort(Comparator.comparing(Copy::made).reversed());
    return copies;
  }

  private static Optional<Instant> timeIn(Path file) {
    Matcher name = NAME.matcher(file.getFileName().toString());
    try {
      return name.matches()
          ? Optional.of(DataFolder.STAMP.parse(name.group(1), Instant::from))
          : Optional.empty();
    } catch (DateTimeException notOurs) {
      return Optional.empty();
    }
  }

  private List<Path> files(String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(folder.backups())) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.backups(), glob)) {
        files.forEach(found::add);
      }
    }
    return found;
  }
}
