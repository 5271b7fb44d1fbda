package shiftlab.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import shiftlab.table.TableBuilder.MergedCell;
import shiftlab.table.TableException.Reason;

/**
 * Reads an ODS file as a stream. The libraries for this format hold the whole document in memory,
 * with a copy of each repeated row and cell.
 */
final class OdsReader implements ZippedXml.Listener {
  static final String CONTENT = "content.xml";
  static final String MANIFEST = "META-INF/manifest.xml";

  /** Comments, drawings and cached links have paragraphs and tables that are in no cell. */
  private static final Set<String> ASIDES =
      Set.of("annotation", "shapes", "frame", "custom-shape", "tracked-changes", "dde-links");

  /**
   * A number that is taken as it is shown: digits with leading zeros, or an error. Any other may be
   * rounded, so its stored value is taken.
   */
  private static final Pattern SHOWN_IN_FULL =
      Pattern.compile("[\\d/-]++|0[\\d /-]++|#\\p{L}.*|Err:.*");

  private static final int MAX_NUMBER_LENGTH = 100;

  private record Cell(int column, int rowsSpanned, String text, String unstruck) {}

  private final TableBuilder table = new TableBuilder();
  private final OdsStyles styles = new OdsStyles();
  private final BitSet struckColumns = new BitSet();

  /** For each open span, innermost first, whether it is struck through. Empty if no style says. */
  private final Deque<Optional<Boolean>> spans = new ArrayDeque<>();

  private final List<MergedCell> merged = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final StringBuilder shown = new StringBuilder();
  private Strikes strikes = new Strikes();
  private String rowStyle = "";
  private String cellStyle = "";
  private int declaredColumns;
  private String sheet = "";
  private boolean hidden;
  private int row;
  private int rowRepeats;
  private int column;
  private int cellRepeats;
  private int rowsSpanned;
  private String number = "";
  private boolean inParagraph;

  private OdsReader() {}

  static TableFile read(ZippedXml zip) throws IOException, XMLStreamException {
    zip.scan(
        MANIFEST,
        (name, xml) -> {
          if (name.equals("encryption-data")) {
            throw new TableException(Reason.PASSWORD_PROTECTED);
          }
        });
    OdsReader reader = new OdsReader();
    zip.scan(OdsStyles.PART, reader.styles);
    zip.scan(CONTENT, reader);
    return reader.table.build();
  }

  @Override
  public boolean skips(String name) {
    return ASIDES.contains(name);
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    styles.begin(name, xml);
    switch (name) {
      case "table" -> {
        sheet = ZippedXml.attribute(xml, "name");
        hidden = styles.hides(ZippedXml.attribute(xml, "style-name"));
        row = 1;
        declaredColumns = 0;
        struckColumns.clear();
      }
      case "text" -> refuseTextDocument(xml);
      case "table-column" -> declareColumns(xml);
      case "span" -> {
        Boolean own = styles.striking().strikes(ZippedXml.attribute(xml, "style-name"));
        spans.push(Optional.ofNullable(own).or(this::spanIsStruck));
      }
      case "table-row" -> {
        rowRepeats = ZippedXml.count(xml, "number-rows-repeated");
        rowStyle = ZippedXml.attribute(xml, "default-cell-style-name");
        column = 0;
      }
      case "table-cell", "covered-table-cell" -> {
        cellRepeats = ZippedXml.count(xml, "number-columns-repeated");
        rowsSpanned = ZippedXml.count(xml, "number-rows-spanned");
        number = ZippedXml.attribute(xml, "value");
        shown.setLength(0);
        strikes = new Strikes();
        String own = ZippedXml.attribute(xml, "style-name");
        cellStyle = own.isEmpty() ? rowStyle : own;
      }
      case "p" -> {
        inParagraph = true;
        text(shown.isEmpty() ? "" : " ");
      }
      case "s", "tab", "line-break" -> text(" ");
      default -> {}
    }
  }

  /** An ODT document has the same parts, with {@code office:text} as its body. */
  private static void refuseTextDocument(XMLStreamReader xml) {
    if ("office".equals(xml.getPrefix())) {
      throw new TableException(Reason.WORD_DOCUMENT);
    }
  }

  /** A column gives its style to the cells that have none. */
  private void declareColumns(XMLStreamReader xml) {
    int from = declaredColumns;
    declaredColumns =
        (int)
            Math.min(
                (long) from + ZippedXml.count(xml, "number-columns-repeated"), Table.MAX_COLUMNS);
    struckColumns.set(
        from,
        declaredColumns,
        styles.striking().isStriking(ZippedXml.attribute(xml, "default-cell-style-name")));
  }

  private Optional<Boolean> spanIsStruck() {
    return spans.isEmpty() ? Optional.empty() : spans.element();
  }

  @Override
  public void text(String text) {
    if (inParagraph && shown.length() <= Table.MAX_CELL_LENGTH) {
      shown.append(text);
      strikes.add(text.length(), spanIsStruck().orElse(null));
    }
  }

  @Override
  public void end(String name) {
    styles.end(name);
    switch (name) {
      case "p" -> inParagraph = false;
      case "span" -> spans.pop();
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
      boolean struck =
          cellStyle.isEmpty()
              ? struckColumns.get(column + i)
              : styles.striking().isStriking(cellStyle);
      cells.add(new Cell(column + i, rowsSpanned, text, strikes.unstruck(text, struck)));
    }
    column = Math.addExact(column, cellRepeats);
  }

  /**
   * A row may repeat a billion times. Empty ones are skipped, and the limit on rows stops the rest.
   */
  private void endRow() {
    int next = Math.addExact(row, rowRepeats);
    for (int repeat = row; repeat < next && !cells.isEmpty(); repeat++) {
      for (Cell cell : cells) {
        table.put(repeat, cell.column(), cell.text(), cell.unstruck());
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
