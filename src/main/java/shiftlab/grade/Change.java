package shiftlab.grade;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an instructor changed, and why. Values are plain text that belongs to no language: decimals
 * with a point, times in ISO 8601, and empty for none.
 */
public record Change(Kind kind, String subject, String before, String after, String reason) {
  public static final int MAX_REASON = 500;

  public static Change ofExcuse(boolean given, String reason) {
    return new Change(Kind.EXCUSED, "", String.valueOf(!given), String.valueOf(given), reason);
  }

  public boolean isWithdrawal() {
    return kind == Kind.PAPER && after.isEmpty();
  }

  /** The changes between two states of a form's settings, each by the names of its fields. */
  public static List<Change> ofSettings(
      Map<String, String> before, Map<String, String> after, String reason) {
    return after.keySet().stream()
        .map(
            name ->
                new Change(
                    Kind.SETTING,
                    name,
                    before.getOrDefault(name, ""),
                    after.getOrDefault(name, ""),
                    reason))
        .filter(change -> !change.before.equals(change.after))
        .toList();
  }

  /** A number as the log and the exports hold it. */
  public static String plain(@Nullable BigDecimal number) {
    return number == null ? "" : number.stripTrailingZeros().toPlainString();
  }

  /** The kinds, with what their subject is. The names are stored. */
  public enum Kind {
    /** A line's id or {@code total}; the values are what it earned. */
    OVERRIDE,
    COMMENT,
    /** The name of a field of the assignment's form. */
    SETTING,
    /** A group's name, or empty for a student. */
    EXTRA_DAYS,
    /** A group's name, or empty for a student. */
    EXTRA_ATTEMPTS,
    /** The values are variant numbers. */
    VARIANT,
    /** The attempt's number is the new value of an entry, and the old value of a withdrawal. */
    PAPER,
    /** What was marked by hand; the values are the marks. */
    MARK,
    /**
     * A part's id, a dot and the number of the attempt whose source was read; the values are
     * points.
     */
    SOURCE,
    /** The values say whether the solutions are shown. */
    RELEASE,
    /**
     * A group's name, or empty for a student. The values are opening, deadline and closing, with
     * spaces between.
     */
    DATES,
    /** A group's name, or empty for a student. */
    LATE_UNTIL,
    /**
     * The values are names of groups. The entry is a student's who moved, or nobody's for a new
     * name.
     */
    GROUP,
    /** The values are the points before and after a change of people. */
    GRADE,
    /** The same for a regrade under newer marking rules. */
    REGRADE,
    /**
     * Empty, with the two lines as values; or the kind of a thing that gave way to the other
     * line's.
     */
    MERGE,
    /** {@code room} or {@code desk}; the values are marks out of 10. */
    DEFENCE,
    /** A group's name, or empty for everyone or a student. The values are when the defence ends. */
    DEFENCE_TIME,
    /** The new value is the time until which a student has another go. */
    DEFENCE_AGAIN,
    /** The values say whether the student is excused. */
    EXCUSED
  }
}
