package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/** Cuts a sheet into its lists, which may stand side by side or one under another. */
final class ListCutter {
  private static final int MAX_TITLE_ROWS = 3;

  /** A list, and the column of the sheet at which it begins. */
  record Piece(int column, Table table) {}

  private ListCutter() {}

  /** Each filled cell is in exactly one piece. */
  static List<Piece> cut(Table sheet) {
    Table table = namesOnOneLine(sheet).orElse(sheet);
    List<Integer> starts = firstColumns(table);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int from = starts.get(i);
      int to = i + 1 < starts.size() ? starts.get(i + 1) : table.width();
      List<Table.Row> rows =
          table.rows().stream()
              .map(row -> row.slice(from, to))
              .filter(row -> starts.size() == 1 || !row.filled().isEmpty())
              .toList();
      stacked(rows).forEach(list -> pieces.add(new Piece(from, new Table(list))));
    }
    return pieces;
  }

  /** "Лис Анна, Вовк Ігор, Сич Юрій" is three students, all in row 1. */
  private static Optional<Table> namesOnOneLine(Table sheet) {
    Table.Row line = sheet.rows().get(0);
    return sheet.rows().size() == 1
            && line.filled().size() > 1
            && line.filled().stream().allMatch(RowKinds::isPerson)
            && RosterHeading.in(line).isEmpty()
        ? Optional.of(
            new Table(
                IntStream.range(0, sheet.width())
                    .mapToObj(column -> line.slice(column, column + 1))
                    .filter(name -> !name.filled().isEmpty())
                    .toList()))
        : Optional.empty();
  }

  private static List<Integer> firstColumns(Table table) {
    Table.Row header = LayoutRecogniser.header(table);
    List<Integer> starts = header.cells().isEmpty() ? unheadedStarts(table) : headedStarts(header);
    return starts.size() < 2
        ? List.of(0)
        : IntStream.range(0, starts.size()).mapToObj(i -> i == 0 ? 0 : starts.get(i)).toList();
  }

  /**
   * A list begins wherever the heading of the names comes again, or at the headings such as "№"
   * just before it.
   */
  private static List<Integer> headedStarts(Table.Row header) {
    int first =
        IntStream.range(0, header.cells().size())
            .filter(i -> RosterHeading.headsNames(header.cell(i)))
            .findFirst()
            .orElse(-1);
    List<Integer> starts = new ArrayList<>();
    int previous = -1;
    for (int i = first; first >= 0 && i < header.cells().size(); i++) {
      if (header.cell(i).equalsIgnoreCase(header.cell(first))) {
        int before = 0;
        while (before < first
            && i - before - 1 > previous
            && RosterHeading.of(header.cell(i - before - 1))
                .equals(RosterHeading.of(header.cell(first - before - 1)))) {
          before++;
        }
        starts.add(i - before);
        previous = i;
      }
    }
    return starts;
  }

  /**
   * Without a header, a list begins at a column of people that is numbered or stands under a
   * group's name.
   */
  private static List<Integer> unheadedStarts(Table table) {
    List<Table.Row> top = table.rows().stream().limit(MAX_TITLE_ROWS).toList();
    ColumnGuesser guesser =
        new ColumnGuesser(table.rows().stream().filter(row -> !namesOnlyGroups(row)).toList());
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < table.width(); i++) {
      int column = i;
      if (!guesser.holds(column, RowKinds::isPerson)) {
        continue;
      }
      if (guesser.holds(column - 1, cell -> RosterCells.number(cell).isPresent())) {
        starts.add(column - 1);
      } else if (top.stream().anyMatch(row -> namesOnlyGroups(row) && !row.cell(column).isEmpty())
          || guesser.holds(column, cell -> !NameCell.of(cell).number().isEmpty())) {
        starts.add(column);
      }
    }
    return starts;
  }

  private static boolean namesOnlyGroups(Table.Row row) {
    return row.filled().stream()
        .allMatch(cell -> GroupNames.inTitle(cell).isPresent() && !RowKinds.mayBeSomeone(cell));
  }

  /** A header begins another list, unless it only comes again after a page break. */
  private static List<List<Table.Row>> stacked(List<Table.Row> rows) {
    List<List<Table.Row>> lists = new ArrayList<>();
    int start = 0;
    int header = -1;
    boolean hasPeople = false;
    for (int i = 0; i < rows.size(); i++) {
      if (!isHeader(rows.get(i))) {
        hasPeople = hasPeople || (header >= 0 && !isTitle(rows.get(i)));
      } else if (header < 0) {
        header = i;
      } else if (hasPeople
          && (!rows.get(i).cells().equals(rows.get(header).cells()) || countsAnew(rows, i))) {
        int title = firstTitleRow(rows, header, i);
        lists.add(rows.subList(start, title));
        start = title;
        header = i;
        hasPeople = false;
      }
    }
    if (start < rows.size()) {
      lists.add(rows.subList(start, rows.size()));
    }
    return lists;
  }

  private static boolean isHeader(Table.Row row) {
    List<String> cells = row.filled();
    if (cells.size() < 2
        || RosterCells.number(cells.get(0)).isPresent()
        || row.text().contains("@")
        || !RosterHeading.namesNames(row)) {
      return false;
    }
    return RosterHeading.in(row).size() > 1
        || (cells.stream().noneMatch(RosterCells::isGroup)
            && RosterHeading.of(cells.get(0))
                .filter(heading -> heading != RosterHeading.STUDENT)
                .isPresent());
  }

  private static boolean countsAnew(List<Table.Row> rows, int header) {
    return rows.stream()
        .skip(header + 1L)
        .limit(MAX_TITLE_ROWS)
        .filter(row -> !Cells.isRuling(row))
        .limit(1)
        .anyMatch(row -> RosterCells.number(row.filled().get(0)).equals(Optional.of(1)));
  }

  private static int firstTitleRow(List<Table.Row> rows, int earlierHeader, int header) {
    int first = header;
    // A lone line between an empty row and a header is a title, whatever it says.
    Table.Row above = rows.get(header - 1);
    if (above.filled().size() == 1
        && rows.get(header - 2).number() < above.number() - 1
        && !RowKinds.isFooter(above)) {
      first--;
    }
    while (first > earlierHeader + 1 && isTitle(rows.get(first - 1))) {
      first--;
    }
    return first;
  }

  private static boolean isTitle(Table.Row row) {
    boolean labelsGroup =
        GroupNames.inTitle(row.text()).isPresent()
            && row.filled().stream().noneMatch(RowKinds::mayBeSomeone)
            && Cells.isProse(row.filled().get(0));
    return !RowKinds.isFooter(row) && (labelsGroup || RowKinds.isTitle(row));
  }
}
