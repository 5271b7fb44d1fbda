package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shiftlab.roster.list.Roster.Cause;
import shiftlab.roster.list.Roster.Entry;
import shiftlab.roster.list.Roster.Problem;
import shiftlab.search.Letters;

/**
 * Finds the faults in a file's students: invalid values, and repeats of a student checked earlier.
 */
final class EntryChecks {
  static final int MAX_DETAIL = 60;

  /** What letters turn into when a file is saved in the wrong encoding. */
  private static final Pattern LOST_LETTERS =
      Pattern.compile("\\uFFFD|\\?[?\\p{L}]|[ÃÐÑ][\\u00A1-\\u00BF]|Р[°±µ»ѕЅ]|С[Ђ‚–Ѓѓ]\\p{L}*Р");

  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[EeЕе]\\+\\d+");

  /** A value that only one student may have, in a group or in the whole file. */
  private record Claim(Cause cause, String group, String value) {}

  private final Set<Claim> claims = new HashSet<>();
  private final List<Problem> found = new ArrayList<>();
  private int row;

  /** The {@code number} is the list number as it was typed, so that a bad one can be quoted. */
  List<Problem> problemsOf(Entry entry, String number) {
    found.clear();
    row = entry.row();
    if (RosterCells.isEmail(entry.name())
        || entry
            .name()
            .codePoints()
            .noneMatch(c -> Character.isLetter(c) || c == '?' || c == '\uFFFD')) {
      report(Cause.NO_NAME, "");
    }
    if (entry.number() == null && !number.isEmpty()) {
      report(Cause.BAD_NUMBER, number);
    }
    checkValues(entry);
    claim(Cause.REPEATED_NUMBER, entry.group(), Objects.toString(entry.number(), ""));
    claim(Cause.REPEATED_EMAIL, "", entry.email());
    claim(Cause.REPEATED_ID, "", entry.id());
    return List.copyOf(found);
  }

  private void checkValues(Entry entry) {
    Stream.of(entry.name(), entry.group())
        .filter(LOST_LETTERS.asPredicate())
        .findFirst()
        .ifPresent(text -> report(Cause.LOST_LETTERS, text));
    limit(entry.name(), Roster.MAX_NAME, Cause.NAME_TOO_LONG);
    limit(entry.group(), Roster.MAX_GROUP, Cause.GROUP_TOO_LONG);
    limit(entry.email(), Roster.MAX_EMAIL, Cause.EMAIL_TOO_LONG);
    limit(entry.id(), Roster.MAX_ID, Cause.ID_TOO_LONG);
    if (!entry.email().isEmpty() && !RosterCells.isEmail(entry.email())) {
      report(Cause.BAD_EMAIL, entry.email());
    }
    if (ROUNDED.matcher(entry.id()).matches()) {
      report(Cause.ROUNDED_ID, entry.id());
    }
  }

  private void limit(String text, int limit, Cause cause) {
    if (text.length() > limit) {
      report(cause, Integer.toString(limit));
    }
  }

  private void claim(Cause cause, String group, String value) {
    Claim claim = new Claim(cause, group.toLowerCase(Locale.ROOT), value.toLowerCase(Locale.ROOT));
    if (!value.isEmpty() && !claims.add(claim)) {
      report(cause, value);
    }
  }

  private void report(Cause cause, String detail) {
    found.add(new Problem(row, cause, Letters.shortened(detail, MAX_DETAIL)));
  }
}
