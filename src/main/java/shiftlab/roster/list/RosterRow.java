package shiftlab.roster.list;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/**
 * Gives the name, number, group, email and ID of a row, whether they have their own columns or are
 * typed in the name's cell.
 */
final class RosterRow {
  private static final Pattern AROUND_ID = Pattern.compile("^'|(?<=^\\d{1,20})\\.0$");
  private static final Pattern AROUND_EMAIL = Pattern.compile("(?i)^(mailto:|<)|[>,;]$");

  private final Table.Row row;
  private final List<RosterColumn> columns;
  private final NameCell line;

  RosterRow(Table.Row row, List<RosterColumn> columns) {
    this.row = row;
    this.columns = columns;
    line = NameCell.of(fullName());
  }

  Table.Row source() {
    return row;
  }

  /**
   * The row without its struck text, which is a correction. If that leaves no name, the whole row
   * was struck out, and it is returned as it stands.
   */
  RosterRow corrected() {
    RosterRow rest = withoutStruck();
    return !isStruck() || RowKinds.isPerson(rest.name()) ? rest : this;
  }

  /** The student of this row, who is in the given group unless the row names one. */
  Roster.Entry entry(String otherwiseGroup) {
    return new Roster.Entry(
        row.number(),
        name(),
        or(GroupNames.main(group()), otherwiseGroup),
        RosterCells.number(number()).orElse(null),
        email(),
        id());
  }

  /** Whether any of the name is struck through. */
  boolean isStruck() {
    return !withoutStruck().name().equals(name());
  }

  /** The cells that have text struck through. */
  List<String> struckCells() {
    return row.unstruck().keySet().stream().sorted().map(row::cell).toList();
  }

  String name() {
    return line.name();
  }

  List<String> remarks() {
    return line.remarks();
  }

  String number() {
    return or(cell(RosterColumn.NUMBER), line.number());
  }

  String group() {
    return or(cell(RosterColumn.GROUP), line.group());
  }

  String email() {
    return AROUND_EMAIL.matcher(or(cell(RosterColumn.EMAIL), line.email())).replaceAll("");
  }

  String id() {
    return AROUND_ID.matcher(cell(RosterColumn.ID)).replaceAll("");
  }

  boolean isNumbered() {
    return RosterCells.number(number()).isPresent();
  }

  /**
   * Whether it has an email, an ID, or a list number with a name, as only a student's row would.
   */
  boolean isIdentified() {
    return !email().isEmpty() || !id().isEmpty() || (isNumbered() && !name().isEmpty());
  }

  /** Nothing but a number, as on the spare lines of a printed form. */
  boolean isSpare() {
    return row.filled().stream()
        .filter(cell -> !Cells.isAbsent(cell) || RosterCells.isError(cell))
        .allMatch(cell -> cell.equals(number()) && cell.chars().noneMatch(Character::isLetter));
  }

  boolean repeatsHeader() {
    long headings =
        columns.stream()
            .filter(
                column ->
                    column != RosterColumn.IGNORED && RosterHeading.of(cell(column)).isPresent())
            .count();
    return headings > 1 || (!isIdentified() && RosterHeading.of(name()).isPresent());
  }

  /** The error in a column that is read. #N/A counts as an empty cell, except in a name. */
  Optional<String> formulaError() {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i) != RosterColumn.IGNORED)
        .filter(i -> columns.get(i).isName() || !Cells.isAbsent(row.cell(i)))
        .mapToObj(row::cell)
        .filter(RosterCells::isError)
        .findFirst();
  }

  private RosterRow withoutStruck() {
    return row.unstruck().isEmpty() ? this : new RosterRow(row.withoutStruck(), columns);
  }

  private String fullName() {
    String whole = cell(RosterColumn.NAME);
    List<String> words = List.of(whole.split("[ ,]+", -1));
    // Some exports have the whole name beside its parts, which must not be said twice.
    return Stream.of(
            cell(RosterColumn.LAST_NAME),
            whole,
            cell(RosterColumn.FIRST_NAME),
            cell(RosterColumn.MIDDLE_NAME))
        .filter(part -> !part.isEmpty())
        .filter(part -> part.equals(whole) || !words.containsAll(List.of(part.split(" ", -1))))
        .collect(Collectors.joining(" "));
  }

  private String cell(RosterColumn column) {
    String cell = row.cell(columns.indexOf(column));
    return Cells.isAbsent(cell) ? "" : cell;
  }

  private static String or(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
