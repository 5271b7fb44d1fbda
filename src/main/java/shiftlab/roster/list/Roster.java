package shiftlab.roster.list;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The students of a table. A row with a problem is among the problems, not the entries. */
public record Roster(List<Entry> entries, List<Problem> problems) {
  static final int MAX_NAME = 200;
  static final int MAX_GROUP = 50;
  static final int MAX_EMAIL = 254;
  static final int MAX_ID = 100;

  /** A student. Absent text is empty. */
  public record Entry(
      int row, String name, String group, @Nullable Integer number, String email, String id) {}

  /** A fault in one row or, as row 0, in the whole table. */
  public record Problem(int row, Cause cause, String detail) {}

  /** A page words it as {@code list.problem.<cause>}, with the problem's detail as argument. */
  public enum Cause {
    NO_NAME_COLUMN,
    REPEATED_COLUMN,
    NO_STUDENTS,
    NO_NAME,
    LOST_LETTERS,
    BAD_NUMBER,
    BAD_EMAIL,
    ROUNDED_ID,
    REPEATED_NUMBER,
    REPEATED_EMAIL,
    REPEATED_ID,
    NAME_TOO_LONG,
    GROUP_TOO_LONG,
    EMAIL_TOO_LONG,
    ID_TOO_LONG,
    FORMULA_ERROR
  }

  public Roster {
    entries = List.copyOf(entries);
    problems = List.copyOf(problems);
  }

  public boolean lacksGroups() {
    return entries.stream().anyMatch(entry -> entry.group().isEmpty());
  }

  /** The first fault for which a list would leave this student out, whoever else is on it. */
  public static Optional<Problem> problemOf(Entry entry) {
    return new EntryChecks().problemsOf(entry, "").stream().findFirst();
  }
}
