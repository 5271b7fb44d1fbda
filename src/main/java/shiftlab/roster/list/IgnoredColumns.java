package shiftlab.roster.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.table.Cells;
import shiftlab.table.Table;

/**
 * Looks into the columns that are not imported. They may still say that a person is expelled or has
 * moved to another group, or hold a second list.
 *
 * @param header the list's header, or a row without cells if it has none
 */
record IgnoredColumns(List<RosterColumn> columns, Table.Row header) {
  IntStream all() {
    return IntStream.range(0, columns.size()).filter(i -> columns.get(i) == RosterColumn.IGNORED);
  }

  /** What the row says about its person. A tick under "Відраховано" gives that heading. */
  Stream<String> statuses(RosterRow row) {
    return filled(row)
        .mapToObj(
            column -> {
              String cell = row.source().cell(column);
              return Statuses.excludes(header.cell(column), cell) ? header.cell(column) : cell;
            });
  }

  /** A status or role that neither keeps the person nor leaves them out. */
  Optional<String> unknownStatus(RosterRow row) {
    return filled(row)
        .filter(column -> Statuses.isUnknown(header.cell(column), row.source().cell(column)))
        .mapToObj(row.source()::cell)
        .findFirst();
  }

  /** What these columns and the remarks beside the name say about a transfer, or empty text. */
  String transferNote(RosterRow row) {
    return Stream.concat(row.remarks().stream(), filled(row).mapToObj(row.source()::cell))
        .filter(Transfers::isNote)
        .collect(Collectors.joining("; "));
  }

  /** Whether this is the header's second row, which has headings only over ignored columns. */
  boolean continuesHeader(RosterRow row) {
    List<String> cells = row.source().filled();
    return row.source().number() == header.number() + 1
        && cells.size() > 1
        && cells.size() == filled(row).count()
        && cells.stream().noneMatch(RowKinds::mayBeSomeone);
  }

  /**
   * The rows that have another person in this column, if it looks like a second list of students.
   * It does not if its heading says that they are other people, such as supervisors.
   */
  List<RosterRow> withMoreNames(List<RosterRow> body, int column) {
    String heading = header.cell(column);
    if (!heading.isEmpty() && !RosterHeading.headsNames(heading)) {
      return List.of();
    }
    List<RosterRow> filled =
        body.stream().filter(row -> !row.source().cell(column).isEmpty()).toList();
    List<RosterRow> people =
        filled.stream()
            .filter(row -> !row.source().cell(column).equals(row.name()))
            .filter(row -> RowKinds.isPerson(row.source().cell(column)))
            .toList();
    return 2 * people.size() > filled.size() ? people : List.of();
  }

  private IntStream filled(RosterRow row) {
    return all().filter(column -> !Cells.isAbsent(row.source().cell(column)));
  }
}
