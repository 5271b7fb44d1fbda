package shiftlab.sets.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.search.Task;
import shiftlab.table.Cells;
import shiftlab.table.Dittos;
import shiftlab.table.Table;

/**
 * Reads variants by column where the table has kept its shape. A word processor often loses it, by
 * putting each cell or paragraph on a line, and then the values are read as one sequence.
 */
final class VariantTableReader {
  private static final List<VariantField> USUAL_ORDER = List.of(VariantField.values());
  private static final int MIN_GRID_COLUMNS = 3;
  private static final Pattern SPACED_LINE = Pattern.compile("\\d{1,4}[.)]? \\S++ \\S++ \\d++");

  private final VariantCollector variants = new VariantCollector();

  private VariantTableReader() {}

  /** Variants without numbers are counted from {@code firstNumber}. */
  static VariantTable read(Table table, int firstNumber) {
    List<Table.Row> rows =
        Dittos.resolved(table, column -> true).stream()
            .filter(row -> !Cells.isRuling(row))
            .toList();
    Optional<Table.Row> header = rows.stream().filter(VariantTableReader::isHeader).findFirst();
    List<Table.Row> body =
        rows.stream()
            .filter(
                row -> header.isEmpty() || row.number() > header.get().number() || isComplete(row))
            .toList();
    List<Table.Row> values = body.stream().filter(row -> !isHeader(row)).toList();
    Map<Integer, VariantField> columns =
        header.map(VariantTableReader::headed).orElseGet(() -> unheaded(values));
    boolean labelledPrime =
        rows.stream()
            .flatMap(row -> values(row).stream())
            .anyMatch(cell -> cell.field() == VariantField.PRIME && !cell.value().isEmpty());
    if (isGrid(values, columns)) {
      VariantTableReader reader = new VariantTableReader();
      reader.readGrid(body, columns);
      return reader.variants.finish(
          firstNumber, labelledPrime || hasUnheadedPrimes(values, columns));
    }
    List<VariantField> headerRow = header.isPresent() ? List.copyOf(columns.values()) : List.of();
    VariantTable whole = sequence(values, headerRow, true).finish(firstNumber, true);
    if (whole.problems().isEmpty() || labelledPrime || !isNumberedOrLabelled(values)) {
      return whole;
    }
    // Where there are no primes, each variant's number was taken for the prime of the one before.
    VariantTable without = sequence(values, headerRow, false).finish(firstNumber, false);
    return without.problems().isEmpty() ? without : whole;
  }

  /** Otherwise only the primes show where one variant of a sequence ends. */
  private static boolean isNumberedOrLabelled(List<Table.Row> body) {
    List<VariantCell> cells = body.stream().flatMap(row -> values(row).stream()).toList();
    return cells.stream()
        .skip(firstValue(cells))
        .limit(1)
        .anyMatch(cell -> cell.isNumber() || cell.isLabelled());
  }

  private static VariantCollector sequence(
      List<Table.Row> body, List<VariantField> headerRow, boolean withPrimes) {
    VariantTableReader reader = new VariantTableReader();
    reader.readSequence(body, headerRow, withPrimes);
    return reader.variants;
  }

  /** Whether a column whose heading is not understood has a prime in every variant's row. */
  private static boolean hasUnheadedPrimes(
      List<Table.Row> body, Map<Integer, VariantField> columns) {
    List<Table.Row> rows = body.stream().filter(row -> !isCaption(row)).toList();
    return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).cells().size())
        .filter(column -> !columns.containsKey(column))
        .anyMatch(
            column ->
                rows.stream()
                    .map(row -> row.cell(column))
                    .allMatch(
                        cell -> cell.matches("\\d{1,9}") && Task.isPrime(Integer.parseInt(cell))));
  }

  static boolean hasHeader(Table table) {
    return table.rows().stream().anyMatch(row -> isHeader(row) && hasStrings(headed(row)));
  }

  private static boolean hasStrings(Map<Integer, VariantField> columns) {
    return columns.containsValue(VariantField.TEXT) && columns.containsValue(VariantField.PATTERN);
  }

  /**
   * Whether the row is single words and then a number, which makes it a variant even above the
   * header.
   */
  private static boolean isComplete(Table.Row row) {
    List<VariantCell> values = values(row);
    return values.size() >= MIN_GRID_COLUMNS
        && values.stream().noneMatch(value -> value.value().contains(" "))
        && values.stream()
            .skip(values.size() - 1L)
            .allMatch(value -> value.value().matches("\\d++"))
        && values.stream().noneMatch(value -> Cells.isProse(value.value()));
  }

  /** Each header holds for the rows below it. */
  private void readGrid(List<Table.Row> body, Map<Integer, VariantField> firstColumns) {
    Map<Integer, VariantField> columns = firstColumns;
    for (Table.Row row : body) {
      if (isHeader(row)) {
        columns = hasStrings(headed(row)) ? headed(row) : columns;
      } else if (!isCaption(row) || isLoneString(row, columns)) {
        readRow(row, columns);
      }
    }
  }

  /** One word under T or P is a variant that lacks the rest. */
  private static boolean isLoneString(Table.Row row, Map<Integer, VariantField> columns) {
    int column = row.cells().indexOf(row.text());
    return column > 0
        && !row.text().contains(" ")
        && (columns.get(column) == VariantField.TEXT
            || columns.get(column) == VariantField.PATTERN);
  }

  private static boolean isHeader(Table.Row row) {
    // "tt" and "p" spell headings too, but a variant's row has a prime.
    return Set.copyOf(headed(row).values()).size() > 1
        && row.cells().stream().noneMatch(cell -> cell.matches("\\d++"));
  }

  private static Map<Integer, VariantField> headed(Table.Row header) {
    Map<Integer, VariantField> columns = new TreeMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      int column = i;
      VariantField.named(header.cell(i)).ifPresent(field -> columns.put(column, field));
    }
    return columns;
  }

  /**
   * Without a header, two filled columns are T and P, three are T, P and q, and each four begin
   * with a number. So do two or three, if the first holds numbers.
   */
  private static Map<Integer, VariantField> unheaded(List<Table.Row> body) {
    int[] filled =
        body.stream()
            .filter(row -> row.filled().size() > 1)
            .flatMapToInt(
                row -> IntStream.range(0, row.cells().size()).filter(i -> !row.cell(i).isEmpty()))
            .distinct()
            .sorted()
            .toArray();
    // If the first pattern is not in its text, that row may be a header that is not understood.
    boolean pairs =
        filled.length == 2
            && body.stream().allMatch(row -> row.filled().size() == 2)
            && body.get(0).cell(filled[0]).contains(body.get(0).cell(filled[1]));
    int skipped = (pairs || filled.length == MIN_GRID_COLUMNS) && !beginsWithNumbers(body) ? 1 : 0;
    Map<Integer, VariantField> columns = new TreeMap<>();
    for (int i = 0; i < filled.length; i++) {
      columns.put(filled[i], USUAL_ORDER.get((i + skipped) % USUAL_ORDER.size()));
    }
    return columns;
  }

  private static boolean beginsWithNumbers(List<Table.Row> body) {
    return body.stream()
        .filter(row -> row.filled().size() > 1)
        .allMatch(row -> values(row).stream().limit(1).allMatch(VariantCell::isNumber));
  }

  private static boolean isGrid(List<Table.Row> body, Map<Integer, VariantField> columns) {
    if (!(hasStrings(columns) || lacksAColumn(body, columns))
        || body.stream().allMatch(row -> row.filled().size() == 1)) {
      return false;
    }
    for (Table.Row row : body) {
      for (int i = 0; i < row.cells().size(); i++) {
        List<VariantCell> values = VariantCell.split(row.number(), row.cell(i));
        VariantField expected = columns.get(i);
        if (values.stream().anyMatch(value -> value.isLabelled() && value.field() != expected)
            || (expected != null && values.size() > 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the headings account for every cell, so that T or P is absent and not just unnamed. */
  private static boolean lacksAColumn(List<Table.Row> body, Map<Integer, VariantField> columns) {
    return (columns.containsValue(VariantField.TEXT) || columns.containsValue(VariantField.PATTERN))
        && body.stream().allMatch(row -> row.filled().size() == columns.size());
  }

  /** A title or a note: a lone cell that is no part of a variant. */
  private static boolean isCaption(Table.Row row) {
    List<VariantCell> values = values(row);
    return row.filled().size() == 1
        && values.stream().noneMatch(value -> value.isLabelled() || value.isNumber());
  }

  /** A field that comes round again begins another variant, as in a table printed in two halves. */
  private void readRow(Table.Row row, Map<Integer, VariantField> columns) {
    List<Map<VariantField, String>> halves = new ArrayList<>();
    columns.forEach(
        (column, field) -> {
          if (halves.isEmpty() || halves.get(halves.size() - 1).containsKey(field)) {
            halves.add(new EnumMap<>(VariantField.class));
          }
          String value =
              VariantCell.split(row.number(), row.cell(column)).stream()
                  .map(VariantCell::value)
                  .findFirst()
                  .orElse("");
          halves.get(halves.size() - 1).put(field, value);
        });
    for (Map<VariantField, String> half : halves) {
      if (half.values().stream().anyMatch(value -> !value.isEmpty())) {
        variants.begin(row.number());
        half.forEach(variants::put);
      }
    }
  }

  private void readSequence(
      List<Table.Row> body, List<VariantField> headerRow, boolean withPrimes) {
    List<VariantCell> all = body.stream().flatMap(row -> values(row).stream()).toList();
    int start = firstValue(all);
    List<VariantCell> cells = all.subList(start, all.size());
    List<VariantField> headings =
        Stream.concat(
                headerRow.stream(),
                all.subList(0, start).stream()
                    .flatMap(cell -> VariantField.named(cell.value()).stream()))
            .filter(field -> field != VariantField.NUMBER)
            .toList();
    List<VariantField> order = new ArrayList<>();
    if (!cells.isEmpty() && cells.get(0).isNumber()) {
      order.add(VariantField.NUMBER);
    }
    Stream.concat(headings.stream(), USUAL_ORDER.stream().skip(1)).distinct().forEach(order::add);
    if (!withPrimes) {
      order.remove(VariantField.PRIME);
    }
    VariantField announced = null;
    for (VariantCell cell : cells) {
      // A label can be left alone in a cell, with its value in the next.
      if (announced != null && cell.field() == null) {
        variants.put(announced, cell.value());
      } else {
        take(cell, order);
      }
      announced = cell.value().isEmpty() ? cell.field() : null;
    }
  }

  /** Skips titles, and a header whose cells have a line each. */
  private static int firstValue(List<VariantCell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      VariantCell cell = cells.get(i);
      boolean isHeading =
          cell.value().contains(" ") || VariantField.named(cell.value()).isPresent();
      // A word straight before a number or a label is a title, since a text has its pattern next.
      boolean isTitle =
          i + 1 < cells.size()
              && (cells.get(i + 1).field() != null
                  || VariantField.named(cells.get(i + 1).value()).isPresent()
                  || cells.get(i + 1).value().equals("1"));
      if (cell.field() != null || cell.isNumber() || !(isHeading || isTitle)) {
        return i;
      }
    }
    return cells.size();
  }

  private void take(VariantCell cell, List<VariantField> order) {
    VariantField field = cell.field();
    Optional<VariantField> awaited =
        order.stream()
            .filter(each -> each != VariantField.NUMBER && variants.awaits(each))
            .findFirst();
    if (field == VariantField.NUMBER
        && awaited.equals(Optional.of(VariantField.PRIME))
        && !order.contains(field)) {
      field = VariantField.PRIME;
    }
    if (field == null) {
      field = awaited.orElse(order.get(0));
      if (field == VariantField.NUMBER && !cell.isNumber()) {
        strayValue(cell);
        return;
      }
    }
    if (field == VariantField.NUMBER || !variants.awaits(field)) {
      variants.begin(cell.row());
    }
    variants.put(field, cell.value());
  }

  /** The header comes again after a page break; anything else between variants is a problem. */
  private void strayValue(VariantCell cell) {
    if (VariantField.named(cell.value()).isEmpty()) {
      variants.extra(cell);
    }
  }

  private static List<VariantCell> values(Table.Row row) {
    return row.filled().stream()
        .flatMap(
            cell ->
                SPACED_LINE.matcher(cell).matches()
                    ? Arrays.stream(cell.split(" ", -1))
                    : Stream.of(cell))
        .flatMap(cell -> VariantCell.split(row.number(), cell).stream())
        .toList();
  }
}
