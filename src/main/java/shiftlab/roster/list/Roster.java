package shiftlab.roster.list;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.table.Table;

/** The students of a table. A row with a problem is among the problems, not the entries. */
public record Roster(List<Entry> entries, List<Problem> problems) {
  public static final int MAX_NAME = 200;
  public static final int MAX_GROUP = 50;
  public static final int MAX_EMAIL = 254;
  public static final int MAX_ID = 100;

  /** A student. Absent text is empty. */
  public record Entry(
      int row, String name, String group, @Nullable Integer number, String email, String id) {}

  /** A fault in one row or, as row 0, in the whole table. */
  public record Problem(int row, Cause cause, String detail) {}

  /** A page words it as {@code table.problem.<cause>}, with the problem's detail as argument. */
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

  /** One list, whose title gives a group only if other groups follow. See {@link RosterReading}. */
  @Deprecated
  public static Roster read(Table table, RosterLayout layout) {
    boolean hasSections =
        table.rows().stream()
            .anyMatch(
                row ->
                    row.number() >= layout.firstRow()
                        && RosterFurniture.announcedGroup(row).isPresent());
    String group = hasSections ? ListFinder.titledGroup(table, layout).orElse("") : "";
    return new RosterList("", table, layout, group, RosterList.Use.READ).alone();
  }

  /** The first fault for which a list would leave this student out, whoever else is on it. */
  public static Optional<Problem> problemOf(Entry entry) {
    return new EntryChecks().problemsOf(entry, "").stream().findFirst();
  }
}
