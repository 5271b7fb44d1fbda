package shiftlab.db;

import java.io.File;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A backup that Shiftlab made by itself. The file's name tells its kind and time, and nothing else
 * is recorded about it.
 */
public record AutomaticCopy(Path file, Kind kind, Instant made) {
  private static final Pattern NAME =
      Pattern.compile("([a-z-]+)-(\\d{8}-\\d{6}-\\d{3})\\.db(-wal|-shm|-journal)?");

  /**
   * Why the copy was made. A journal file that lies beside a copy counts as {@code DAMAGED},
   * because it is no backup by itself.
   */
  public enum Kind {
    DAILY,
    BEFORE_ERASURE,
    BEFORE_MERGER,
    BEFORE_RESTORE,
    BEFORE_UPGRADE,
    DAMAGED;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static List<AutomaticCopy> newestFirst(DataFolder folder) {
    return filesIn(folder.backups())
        .flatMap(file -> of(file).stream())
        .sorted(Comparator.comparing(AutomaticCopy::made).reversed())
        .toList();
  }

  /** The folder's files; none if the folder does not exist. */
  static Stream<File> filesIn(Path folder) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]));
  }

  private static Optional<AutomaticCopy> of(File file) {
    Matcher name = NAME.matcher(file.getName());
    if (!name.matches()) {
      return Optional.empty();
    }
    try {
      Instant made = DataFolder.STAMP.parse(name.group(2), Instant::from);
      return Stream.of(Kind.values())
          .filter(kind -> kind.label().equals(name.group(1)))
          .map(kind -> name.group(3) == null ? kind : Kind.DAMAGED)
          .map(kind -> new AutomaticCopy(file.toPath(), kind, made))
          .findFirst();
    } catch (DateTimeException notOurs) {
      return Optional.empty();
    }
  }

  /** The day in UTC, which is also the zone of the file's name. */
  LocalDate day() {
    return LocalDate.ofInstant(made, ZoneOffset.UTC);
  }
}
