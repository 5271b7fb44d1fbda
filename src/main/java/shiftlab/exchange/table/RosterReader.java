package shiftlab.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.exchange.table.Roster.Cause;
import shiftlab.exchange.table.Roster.Entry;
import shiftlab.exchange.table.Roster.Problem;
import shiftlab.search.Letters;

/** One reading of a table under a layout. */
final class RosterReader {
  /** What a save in the wrong encoding leaves of a letter. */
  private static final Pattern LOST_LETTERS =
      Pattern.compile("\\uFFFD|\\?[?\\p{L}]|[ÃÐÑ][\\u00A1-\\u00BF]|Р[°±µ»ѕЅ]|С[Ђ‚–Ѓѓ]\\p{L}*Р");

  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[EeЕе]\\+\\d+");
  private static final Pattern ID_DRESSING = Pattern.compile("^'|(?<=^\\d{1,20})\\.0$");
  private static final Pattern EMAIL_DRESSING = Pattern.compile("(?i)^(mailto:|<)|[>,;]$");
  private static final int MAX_DETAIL = 60;

  private record Claim(Cause cause, String group, String value) {}

  private final RosterLayout layout;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Claim> claims = new HashSet<>();

  RosterReader(RosterLayout layout) {
    this.layout = layout;
  }

  Roster read(Table table) {
    checkLayout();
    if (problems.isEmpty()) {
      readRows(table);
    }
    if (entries.isEmpty() && problems.isEmpty()) {
      report(0, Cause.NO_STUDENTS, "");
    }
    return new Roster(entries, problems);
  }

  private void checkLayout() {
    List<RosterColumn> columns = layout.columns();
    if (columns.stream()
        .noneMatch(column -> column.isName() && column != RosterColumn.MIDDLE_NAME)) {
      report(0, Cause.NO_NAME_COLUMN, "");
    }
    for (int i = 0; i < columns.size(); i++) {
      int first = columns.indexOf(columns.get(i));
      if (columns.get(i) != RosterColumn.IGNORED && first < i) {
        report(0, Cause.REPEATED_COLUMN, (first + 1) + ", " + (i + 1));
      }
    }
  }

  private void readRows(Table table) {
    // A title alone does not set a group, but in a list of several groups the headings do.
    boolean hasSections =
        table.rows().stream()
            .anyMatch(
                row ->
                    row.number() >= layout.firstRow()
                        && RosterFurniture.announcedGroup(row).isPresent());
    String section = "";
    for (Table.Row row : table.rows()) {
      Optional<String> announced = RosterFurniture.announcedGroup(row);
      if (hasSections && announced.isPresent()) {
        section = announced.get();
      } else if (row.number() >= layout.firstRow() && isStudent(row)) {
        readStudent(row, section);
      }
    }
  }

  private boolean isStudent(Table.Row row) {
    // Printed forms number their spare lines.
    boolean isSpare =
        Arrays.stream(RosterColumn.values())
                .filter(column -> column != RosterColumn.IGNORED && column != RosterColumn.NUMBER)
                .allMatch(column -> cell(row, column).isEmpty())
            && cell(row, RosterColumn.NUMBER).chars().noneMatch(Character::isLetter);
    return !isSpare && !RosterFurniture.isNoStudent(row) && !repeatsHeader(row);
  }

  private boolean repeatsHeader(Table.Row row) {
    long headings =
        layout.columns().stream()
            .filter(
                column ->
                    column != RosterColumn.IGNORED
                        && RosterHeading.of(cell(row, column)).isPresent())
            .count();
    return headings > 1;
  }

  private void readStudent(Table.Row row, String section) {
    int before = problems.size();
    NameCell line = NameCell.of(fullName(row));
    String number = or(cell(row, RosterColumn.NUMBER), line.number());
    Entry entry =
        new Entry(
            row.number(),
            line.name(),
            or(cell(row, RosterColumn.GROUP), or(line.group(), section)),
            RosterCells.number(number).orElse(null),
            EMAIL_DRESSING.matcher(or(cell(row, RosterColumn.EMAIL), line.email())).replaceAll(""),
            ID_DRESSING.matcher(cell(row, RosterColumn.ID)).replaceAll(""));
    if (entry
        .name()
        .codePoints()
        .noneMatch(c -> Character.isLetter(c) || c == '?' || c == '\uFFFD')) {
      report(entry.row(), Cause.NO_NAME, "");
    }
    if (entry.number() == null && !number.isEmpty()) {
      report(entry.row(), Cause.BAD_NUMBER, number);
    }
    checkValues(entry);
    claim(entry, Cause.REPEATED_NUMBER, entry.group(), Objects.toString(entry.number(), ""));
    claim(entry, Cause.REPEATED_EMAIL, "", entry.email());
    claim(entry, Cause.REPEATED_ID, "", entry.id());
    if (problems.size() == before) {
      entries.add(entry);
    }
  }

  private String fullName(Table.Row row) {
    String whole = cell(row, RosterColumn.NAME);
    String last = cell(row, RosterColumn.LAST_NAME);
    String first = cell(row, RosterColumn.FIRST_NAME);
    List<String> words = List.of(whole.split("[ ,]+", -1));
    // Some exports have the whole name beside its parts, which must not be said twice.
    return Stream.of(last, whole, first, cell(row, RosterColumn.MIDDLE_NAME))
        .filter(part -> !part.isEmpty())
        .filter(part -> part.equals(whole) || !words.containsAll(List.of(part.split(" ", -1))))
        .collect(Collectors.joining(" "));
  }

  private void checkValues(Entry entry) {
    int row = entry.row();
    Stream.of(entry.name(), entry.group())
        .filter(LOST_LETTERS.asPredicate())
        .findFirst()
        .ifPresent(text -> report(row, Cause.LOST_LETTERS, text));
    limit(row, entry.name(), Roster.MAX_NAME, Cause.NAME_TOO_LONG);
    limit(row, entry.group(), Roster.MAX_GROUP, Cause.GROUP_TOO_LONG);
    limit(row, entry.email(), Roster.MAX_EMAIL, Cause.EMAIL_TOO_LONG);
    limit(row, entry.id(), Roster.MAX_ID, Cause.ID_TOO_LONG);
    if (!entry.email().isEmpty() && !RosterCells.isEmail(entry.email())) {
      report(row, Cause.BAD_EMAIL, entry.email());
    }
    if (ROUNDED.matcher(entry.id()).matches()) {
      report(row, Cause.ROUNDED_ID, entry.id());
    }
  }

  private void limit(int row, String text, int limit, Cause cause) {
    if (text.length() > limit) {
      report(row, cause, Integer.toString(limit));
    }
  }

  private void claim(Entry entry, Cause cause, String group, String value) {
    Claim claim = new Claim(cause, group.toLowerCase(Locale.ROOT), value.toLowerCase(Locale.ROOT));
    if (!value.isEmpty() && !claims.add(claim)) {
      report(entry.row(), cause, value);
    }
  }

  private void report(int row, Cause cause, String detail) {
    problems.add(new Problem(row, cause, Letters.shortened(detail, MAX_DETAIL)));
  }

  private String cell(Table.Row row, RosterColumn column) {
    String cell = row.cell(layout.columns().indexOf(column));
    return RosterCells.isAbsent(cell) ? "" : cell;
  }

  private static String or(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
