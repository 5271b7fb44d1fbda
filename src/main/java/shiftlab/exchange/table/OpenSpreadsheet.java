package shiftlab.exchange.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import shiftlab.exchange.table.TableException.Reason;

/**
 * Reads an ODS file as a stream. Its libraries hold the whole document in memory, with each
 * repeated row and cell spelt out.
 */
final class OpenSpreadsheet implements ZippedXml.Listener {
  static final String CONTENT = "content.xml";
  static final String MANIFEST = "META-INF/manifest.xml";

  /** Comments, drawings and cached links have paragraphs and tables that are in no cell. */
  private static final Set<String> ASIDES =
      Set.of("annotation", "shapes", "frame", "custom-shape", "tracked-changes", "dde-links");

  /** Digits as a format pads them, or an error. Other numbers may be shown rounded or grouped. */
  private static final Pattern SHOWN_IN_FULL =
      Pattern.compile("[\\d/-]++|0[\\d /-]++|#\\p{L}.*|Err:.*");

  private static final int MAX_NUMBER_LENGTH = 100;

  private record Cell(int column, int rowsSpanned, String text) {}

  private final TableBuilder table = new TableBuilder();
  private final Set<String> hidingStyles = new HashSet<>();
  private final List<MergedCell> merged = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final StringBuilder shown = new StringBuilder();
  private String style = "";
  private String sheet = "";
  private boolean hidden;
  private int row;
  private int rowRepeats;
  private int column;
  private int cellRepeats;
  private int rowsSpanned;
  private String number = "";
  private boolean inParagraph;

  private OpenSpreadsheet() {}

  static TableFile read(ZippedXml zip) throws IOException, XMLStreamException {
    zip.scan(
        MANIFEST,
        (name, xml) -> {
          if (name.equals("encryption-data")) {
            throw new TableException(Reason.PASSWORD_PROTECTED);
          }
        });
    OpenSpreadsheet reader = new OpenSpreadsheet();
    zip.scan(CONTENT, reader);
    return reader.table.build();
  }

  @Override
  public boolean skips(String name) {
    return ASIDES.contains(name);
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    switch (name) {
      case "style" -> style = ZippedXml.attribute(xml, "name");
      case "table-properties" -> {
        if (ZippedXml.attribute(xml, "display").equals("false")) {
          hidingStyles.add(style);
          ZippedXml.requireFew(hidingStyles.size());
        }
      }
      case "table" -> {
        sheet = ZippedXml.attribute(xml, "name");
        hidden = hidingStyles.contains(ZippedXml.attribute(xml, "style-name"));
        row = 1;
      }
      case "table-row" -> {
        rowRepeats = ZippedXml.count(xml, "number-rows-repeated");
        column = 0;
      }
      case "table-cell", "covered-table-cell" -> {
        cellRepeats = ZippedXml.count(xml, "number-columns-repeated");
        rowsSpanned = ZippedXml.count(xml, "number-rows-spanned");
        number = ZippedXml.attribute(xml, "value");
        shown.setLength(0);
      }
      case "p" -> {
        inParagraph = true;
        text(shown.isEmpty() ? "" : " ");
      }
      case "s", "tab", "line-break" -> text(" ");
      default -> {}
    }
  }

  @Override
  public void text(String text) {
    if (inParagraph && shown.length() <= Table.MAX_CELL_LENGTH) {
      shown.append(text);
    }
  }

  @Override
  public void end(String name) {
    switch (name) {
      case "p" -> inParagraph = false;
      case "table-cell" -> endCell(value());
      case "covered-table-cell" -> endCell("");
      case "table-row" -> endRow();
      case "table" -> {
        merged.forEach(table::merge);
        merged.clear();
        table.endSheet(sheet, hidden);
      }
      default -> {}
    }
  }

  private String value() {
    return number.isEmpty()
            || number.length() > MAX_NUMBER_LENGTH
            || SHOWN_IN_FULL.matcher(shown).matches()
        ? shown.toString()
        : CellNumbers.shown(new BigDecimal(number), "");
  }

  private void endCell(String text) {
    for (int i = 0; i < cellRepeats && !text.isBlank(); i++) {
      if (column + i >= Table.MAX_COLUMNS) {
        throw new TableException(Reason.TOO_MANY_COLUMNS, row, Table.MAX_COLUMNS);
      }
      cells.add(new Cell(column + i, rowsSpanned, text));
    }
    column = Math.addExact(column, cellRepeats);
  }

  /** Empty repeats are only counted, and the table's limits stop filled ones. */
  private void endRow() {
    int next = Math.addExact(row, rowRepeats);
    for (int repeat = row; repeat < next && !cells.isEmpty(); repeat++) {
      for (Cell cell : cells) {
        table.put(repeat, cell.column(), cell.text());
      }
    }
    for (Cell cell : cells) {
      if (cell.rowsSpanned() > 1) {
        merged.add(new MergedCell(cell.column(), row, Math.addExact(row, cell.rowsSpanned() - 1)));
        ZippedXml.requireFew(merged.size());
      }
    }
    cells.clear();
    row = next;
  }
}
