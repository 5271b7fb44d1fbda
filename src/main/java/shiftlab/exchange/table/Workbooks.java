package shiftlab.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import shiftlab.exchange.table.TableException.Reason;

/** Reads an XLSX file. */
final class Workbooks {
  private static final int MAX_SHEETS_TRIED = 10;
  private static final int MAX_NOTE_ROWS = 3;

  /** How a workbook spells a control character, such as a carriage return. */
  private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x00[01]\\p{XDigit}_");

  private Workbooks() {}

  static TableFile read(byte[] file) throws IOException {
    WorkbookSurvey survey = WorkbookSurvey.of(file);
    TableBuilder table = new TableBuilder();
    try (ReadableWorkbook workbook = open(file, survey)) {
      Set<String> parts = new HashSet<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        String part = survey.partOf(sheet.getId());
        // Sheets that shared a part would unpack it again and again.
        if (!parts.add(part)) {
          throw new TableException(Reason.DAMAGED_WORKBOOK);
        }
        addRows(sheet, table);
        survey.mergedIn(part).forEach(table::merge);
        table.endSheet(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
      }
    }
    return table.build();
  }

  /** The sheet that the file was saved on, or else the first with more than a note. */
  @Deprecated
  static Table readOneSheet(byte[] file) {
    return TableReader.orDamaged(
        () -> {
          try (ReadableWorkbook workbook = open(file, WorkbookSurvey.of(file))) {
            return firstTable(workbook);
          }
        });
  }

  private static Table firstTable(ReadableWorkbook workbook) throws IOException {
    List<Sheet> sheets =
        Stream.concat(workbook.getActiveSheet().stream(), workbook.getSheets())
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .distinct()
            .limit(MAX_SHEETS_TRIED)
            .toList();
    List<Table> notes = new ArrayList<>();
    for (Sheet sheet : sheets) {
      TableBuilder rows = new TableBuilder();
      addRows(sheet, rows);
      if (!rows.isEmpty()) {
        Table table = rows.build().sheets().get(0).table();
        if (table.rows().size() > MAX_NOTE_ROWS
            || table.rows().stream().anyMatch(row -> row.filled().size() > 1)) {
          return table;
        }
        notes.add(table);
      }
    }
    return notes.stream().findFirst().orElseThrow(() -> new TableException(Reason.EMPTY));
  }

  private static ReadableWorkbook open(byte[] file, WorkbookSurvey survey) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(survey.isStrict() ? StrictWorkbook.transitional(file) : file),
        new ReadingOptions(survey.hasStyles(), true));
  }

  private static void addRows(Sheet sheet, TableBuilder table) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      int number = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        // Row numbers are optional in the format, and the library then counts from 0.
        number = Math.max(row.getRowNum(), Math.addExact(number, 1));
        table.add(number, row.stream().map(Workbooks::text).toList());
      }
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return CellNumbers.shown(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
    }
    String text = cell.getValue().toString();
    return text.length() > Table.MAX_CELL_LENGTH
        ? text
        : ESCAPED_CONTROL.matcher(text).replaceAll(" ");
  }
}
