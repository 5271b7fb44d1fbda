package shiftlab.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import shiftlab.table.TableException.Reason;

/** Reads an XLSX file with the fastexcel library, once {@link XlsxSurvey} has found it safe. */
final class XlsxReader {
  /** How a workbook spells a control character, such as a carriage return. */
  private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x00[01]\\p{XDigit}_");

  private XlsxReader() {}

  static TableFile read(byte[] file) throws IOException, XMLStreamException {
    XlsxSurvey survey = XlsxSurvey.of(file);
    XlsxStrikes strikes = XlsxStrikes.of(file, survey);
    TableBuilder table = new TableBuilder();
    try (ReadableWorkbook workbook = open(file, survey)) {
      Set<String> parts = new HashSet<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        String part = survey.partOf(sheet.getId());
        // Sheets that shared a part would unpack it again and again.
        if (!parts.add(part)) {
          throw new TableException(Reason.DAMAGED_WORKBOOK);
        }
        addRows(sheet, part, strikes, table);
        survey.mergedIn(part).forEach(table::merge);
        table.endSheet(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
      }
    }
    return table.build();
  }

  private static ReadableWorkbook open(byte[] file, XlsxSurvey survey) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(survey.isStrict() ? StrictXlsx.toUsual(file) : file),
        new ReadingOptions(survey.hasStyles(), true));
  }

  private static void addRows(Sheet sheet, String part, XlsxStrikes strikes, TableBuilder table)
      throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      int number = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        // Row numbers are optional in the format, and the library then counts from 0.
        number = Math.max(row.getRowNum(), Math.addExact(number, 1));
        for (int column = 0; column < row.getCellCount(); column++) {
          String text = text(row.getCell(column));
          if (!text.isEmpty()) {
            table.put(
                number,
                column,
                unescaped(text),
                unescaped(strikes.unstruck(part, number, column, text)));
          }
        }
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
    return cell.getValue().toString();
  }

  private static String unescaped(String text) {
    return text.length() > Table.MAX_CELL_LENGTH
        ? text
        : ESCAPED_CONTROL.matcher(text).replaceAll(" ");
  }
}
