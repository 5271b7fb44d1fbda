package shiftlab.part;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.HandedIn;
import shiftlab.attempt.Outcome.Kind;

/**
 * Decides whether a student's work at a part becomes an attempt, repeats one or is refused. A null
 * part is the worksheet.
 */
public record Admission(
    Assignment assignment, Student student, @Nullable FurtherPart part, List<Entry> history) {
  /** An attempt that was entered earlier. */
  public record Entry(
      int number, Instant submittedAt, String fingerprint, boolean withdrawn, boolean onPaper)
      implements HandedIn {
    public static Entry read(ResultSet row) throws SQLException {
      return new Entry(
          row.getInt(1),
          Instant.ofEpochMilli(row.getLong(2)),
          row.getString(3),
          row.getBoolean(4),
          row.getBoolean(5));
    }
  }

  /** Where work comes from. */
  public enum Source {
    /** A page that is up to date, so whatever it sends is meant. */
    PAGE,
    /** A request that may be an old one sent again. */
    ECHO,
    /** Staff, whom the limit of attempts does not hold back. */
    PAPER
  }

  /** {@code attempt} is the one to store or the one repeated, else 0. */
  public record Decision(Kind kind, int attempt) {}

  /**
   * {@code arrival} is {@code SAVED} for work that came in time and for the present task, and
   * {@code reading} is {@code ACCEPTED} for work that can be marked. Otherwise each is the refusal.
   */
  public Decision decide(
      Instant at, String fingerprint, Source source, Kind arrival, Kind reading) {
    List<Entry> standing = history.stream().filter(entry -> !entry.withdrawn()).toList();
    Optional<Entry> repeated = repeated(standing, at, fingerprint, source);
    if (repeated.isPresent()) {
      return new Decision(Kind.UNCHANGED, repeated.get().number());
    }
    if (arrival != Kind.SAVED) {
      return new Decision(arrival, 0);
    }
    if (source != Source.PAPER && standing.size() >= assignment.attemptsFor(student)) {
      return new Decision(Kind.NO_ATTEMPTS, 0);
    }
    return new Decision(reading, reading == Kind.ACCEPTED ? history.size() + 1 : 0);
  }

  /** Work repeats the same work that was handed in no later, unless it could change the grade. */
  private Optional<Entry> repeated(
      List<Entry> standing, Instant at, String fingerprint, Source source) {
    Instant minute = Schedule.minuteOf(at);
    List<Entry> ordered = HandedIn.inOrder(standing);
    List<Entry> before =
        source == Source.PAPER ? ordered.subList(0, HandedIn.placeOfPaper(ordered, at)) : ordered;
    Optional<Entry> twin =
        before.stream()
            .filter(entry -> entry.fingerprint().equals(fingerprint))
            .reduce((earlier, later) -> later);
    // The order matters where the last attempt counts, and where a person reads only the last.
    boolean orderMatters =
        assignment.grading().counted() == Grading.Counted.LAST
            || (part != null && part.isWritten());
    if (!orderMatters || source == Source.ECHO) {
      return twin;
    }
    // Another paper, dated between two that are alike, may yet be typed in.
    return twin.filter(entry -> entry.equals(before.get(before.size() - 1)))
        .filter(
            entry ->
                source == Source.PAGE || Schedule.minuteOf(entry.submittedAt()).equals(minute));
  }
}
