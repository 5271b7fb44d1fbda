package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/** Finds a roster's header and its first student, and gives each column a meaning. */
final class LayoutRecogniser {
  private static final int MAX_TITLE_ROWS = 50;

  private LayoutRecogniser() {}

  static RosterLayout recognise(Table table) {
    Table.Row header = header(table);
    List<Table.Row> body =
        table.rows().stream()
            .filter(row -> row.number() > header.number())
            .dropWhile(
                row ->
                    RowKinds.precedesStudents(row)
                        || (header.equals(Table.Row.NONE) && RowKinds.isTitle(row)))
            .toList();
    ColumnGuesser guesser =
        new ColumnGuesser(body.stream().filter(LayoutRecogniser::mayBeStudent).toList());
    List<RosterColumn> columns = headed(header, table.width(), guesser);
    guesser.complete(columns, header);
    int pastTheEnd = table.rows().stream().mapToInt(Table.Row::number).max().orElse(0) + 1;
    int firstRow =
        body.stream()
            .dropWhile(row -> header.equals(Table.Row.NONE) && isUnknownHeader(row, columns))
            .mapToInt(Table.Row::number)
            .findFirst()
            .orElse(pastTheEnd);
    return new RosterLayout(firstRow, columns);
  }

  private static boolean mayBeStudent(Table.Row row) {
    return RowKinds.announcedGroup(row).isEmpty() && !RowKinds.isFooter(row);
  }

  /** The first row with the most headings, or a row without cells. */
  static Table.Row header(Table table) {
    Table.Row best = Table.Row.NONE;
    int most = 0;
    for (Table.Row row : table.rows().stream().limit(MAX_TITLE_ROWS).toList()) {
      Set<RosterHeading> headings = RosterHeading.in(row);
      boolean namesNames = headings.stream().anyMatch(heading -> heading.column().isName());
      // A lone "Group" may be a label beside its value, and a lone "Student" a role.
      boolean convincing =
          headings.size() > 1 || (namesNames && (row.filled().size() == 1 || !hasValues(row)));
      if (convincing && headings.size() > most) {
        best = row;
        most = headings.size();
      }
    }
    return best;
  }

  private static boolean hasValues(Table.Row row) {
    List<String> cells = row.filled();
    boolean beginsWithHeading = RosterHeading.of(cells.get(0)).isPresent();
    return !beginsWithHeading
        && cells.stream()
            .anyMatch(
                cell ->
                    RosterCells.isEmail(cell)
                        || RosterCells.isGroup(cell)
                        || RosterCells.number(cell).isPresent()
                        || (cell.equals(cells.get(0)) && RowKinds.isPerson(cell)));
  }

  private static List<RosterColumn> headed(Table.Row header, int width, ColumnGuesser guesser) {
    List<Optional<RosterHeading>> headings =
        IntStream.range(0, width).mapToObj(header::cell).map(RosterHeading::of).toList();
    boolean hasSurnames = headings.contains(Optional.of(RosterHeading.LAST_NAME));
    boolean hasFirstNames = headings.contains(Optional.of(RosterHeading.FIRST_NAME));
    List<RosterColumn> columns = new ArrayList<>(Collections.nCopies(width, RosterColumn.IGNORED));
    // An empty column gets only a meaning that no filled column claims.
    for (boolean filled : List.of(true, false)) {
      for (RosterHeading heading : RosterHeading.values()) {
        RosterColumn meaning =
            heading == RosterHeading.NAME && hasSurnames && !hasFirstNames
                ? RosterColumn.FIRST_NAME
                : heading.column();
        for (int i = 0; i < width; i++) {
          if (headings.get(i).equals(Optional.of(heading))
              && guesser.isFilled(i) == filled
              && !columns.contains(meaning)) {
            columns.set(i, meaning);
          }
        }
      }
    }
    return columns;
  }

  /** A header in unknown words: it has no digit or email, although the rows below it do. */
  private static boolean isUnknownHeader(Table.Row row, List<RosterColumn> columns) {
    boolean hasNoValue =
        row.cells().stream()
            .allMatch(cell -> cell.chars().noneMatch(c -> c == '@' || Character.isDigit(c)));
    return hasNoValue
        && (columns.contains(RosterColumn.NUMBER)
            || Stream.of(RosterColumn.EMAIL, RosterColumn.ID, RosterColumn.GROUP)
                .anyMatch(column -> !Cells.isAbsent(row.cell(columns.indexOf(column)))));
  }
}
