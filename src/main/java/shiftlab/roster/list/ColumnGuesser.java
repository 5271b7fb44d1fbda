package shiftlab.roster.list;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/** Guesses what a column holds from its cells, where no heading says. */
record ColumnGuesser(List<Table.Row> rows) {
  private static final int SAMPLE_CELLS = 50;
  private static final int MIN_ID_LENGTH = 4;
  private static final List<RosterColumn> NAME_PARTS =
      List.of(RosterColumn.LAST_NAME, RosterColumn.FIRST_NAME, RosterColumn.MIDDLE_NAME);
  private static final Pattern PATRONYMIC = Pattern.compile("(?iu).*([иі]ч|[ії]вна|[ое]вна|ічна)");

  boolean isFilled(int column) {
    return !sample(column).isEmpty();
  }

  boolean holds(int column, Predicate<String> kind) {
    return most(sample(column), kind);
  }

  /** Under a heading that we do not know, such as "Mark", only emails are sure enough to take. */
  void complete(List<RosterColumn> columns, Table.Row header) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) == RosterColumn.IGNORED) {
        RosterColumn guess = guess(i, columns);
        boolean trusted = header.cell(i).isEmpty() || guess == RosterColumn.EMAIL;
        if (trusted && !columns.contains(guess)) {
          columns.set(i, guess);
        }
      }
    }
    splitName(columns, header);
  }

  private RosterColumn guess(int column, List<RosterColumn> known) {
    List<String> cells = sample(column);
    boolean distinct = 2 * Set.copyOf(cells).size() > cells.size() + (cells.size() > 1 ? 1 : 0);
    if (most(cells, RosterCells::isEmail)) {
      return RosterColumn.EMAIL;
    }
    if (most(cells, RosterCells::isGroup)
        && (!distinct || most(cells, cell -> !cell.matches(".*\\d{4}.*")))) {
      return RosterColumn.GROUP;
    }
    boolean afterName = known.subList(0, column).stream().anyMatch(RosterColumn::isName);
    if (areListNumbers(cells, afterName)) {
      return RosterColumn.NUMBER;
    }
    if (most(cells, cell -> RosterCells.isName(cell) && !Statuses.isStatus(cell))) {
      return known.stream().anyMatch(RosterColumn::isName)
          ? RosterColumn.IGNORED
          : RosterColumn.NAME;
    }
    if (most(cells, cell -> RosterCells.isCode(cell) && cell.length() >= MIN_ID_LENGTH)) {
      return distinct ? RosterColumn.ID : RosterColumn.GROUP;
    }
    // A list of one column can hold nothing but names, however odd they look.
    return known.size() == 1 && most(cells, cell -> cell.chars().anyMatch(Character::isLetter))
        ? RosterColumn.NAME
        : RosterColumn.IGNORED;
  }

  /** After the name, small numbers are more often marks, so there they must count 1, 2, 3. */
  private static boolean areListNumbers(List<String> cells, boolean afterName) {
    List<Integer> numbers =
        cells.stream().flatMap(cell -> RosterCells.number(cell).stream()).toList();
    if (2 * numbers.size() <= cells.size()) {
      return false;
    }
    return afterName
        ? IntStream.range(0, Math.min(numbers.size(), 3)).allMatch(i -> numbers.get(i) == i + 1)
        : most(cells, cell -> !cell.matches("\\d{4,}"));
  }

  /** Single words, with more in the unheaded columns to their right, are the parts of a name. */
  private void splitName(List<RosterColumn> columns, Table.Row header) {
    int first = columns.indexOf(RosterColumn.NAME);
    if (first < 0
        || NAME_PARTS.stream().anyMatch(columns::contains)
        || !most(sample(first), cell -> !NameCell.of(cell).name().contains(" "))) {
      return;
    }
    for (int part = 1; part < NAME_PARTS.size() && first + part < columns.size(); part++) {
      int column = first + part;
      Predicate<String> fits = part == 1 ? RosterCells::isName : PATRONYMIC.asMatchPredicate();
      if (columns.get(column) != RosterColumn.IGNORED
          || !header.cell(column).isEmpty()
          || !most(sample(column), fits)) {
        return;
      }
      columns.set(first, RosterColumn.LAST_NAME);
      columns.set(column, NAME_PARTS.get(part));
    }
  }

  private List<String> sample(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty() && !Cells.isAbsent(cell))
        .limit(SAMPLE_CELLS)
        .toList();
  }

  private static boolean most(List<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }
}
