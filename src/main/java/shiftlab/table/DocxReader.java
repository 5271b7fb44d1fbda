package shiftlab.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads a DOCX file as a stream, into one sheet. Each row of a table gives a row, and so does each
 * line of text outside the tables. The libraries for this format hold the whole document in memory.
 */
final class DocxReader implements ZippedXml.Listener {
  static final String BODY = "word/document.xml";

  /** Tab stops, the second copy of a text box, and what tracked changes have replaced. */
  private static final Set<String> UNSEEN =
      Set.of(
          "tabs",
          "Fallback",
          "del",
          "moveFrom",
          "pPrChange",
          "rPrChange",
          "tcPrChange",
          "trPrChange");

  /** A row that is being read. A cell may hold a table, whose rows then follow this one. */
  private static final class OpenRow {
    final int number;
    final BitSet continued = new BitSet();
    final StringBuilder cell = new StringBuilder();
    Strikes strikes = new Strikes();
    int column;
    int span;

    OpenRow(int number) {
      this.number = number;
    }
  }

  private final TableBuilder table = new TableBuilder();
  private final DocxNumbering numbering = new DocxNumbering();
  private final Deque<OpenRow> open = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private final DocxStrikes formatting = new DocxStrikes();
  private Strikes lineStrikes = new Strikes();
  private int rows;
  private boolean inText;
  private boolean atTopLevel;

  private DocxReader() {}

  static TableFile read(ZippedXml zip) throws IOException, XMLStreamException {
    DocxReader reader = new DocxReader();
    zip.scan(DocxNumbering.PART, reader.numbering);
    zip.scan(DocxStrikes.PART, reader.formatting);
    zip.scan(BODY, reader);
    return reader.table.build();
  }

  @Override
  public boolean skips(String name) {
    return UNSEEN.contains(name);
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    formatting.begin(name, xml);
    switch (name) {
      case "t" -> inText = true;
      case "tab" -> append("\t");
      case "noBreakHyphen" -> append("-", formatting.isStruck());
      case "br", "cr" -> endLine();
      case "numPr" -> atTopLevel = true;
      case "ilvl" -> atTopLevel = ZippedXml.attribute(xml, "val").equals("0");
      case "numId" -> append(atTopLevel ? numbering.next(ZippedXml.attribute(xml, "val")) : "");
      case "tr" -> open.push(new OpenRow(++rows));
      case "gridBefore" -> open.element().column = columns(xml);
      case "tc" -> open.element().span = 1;
      case "gridSpan" -> open.element().span = columns(xml);
      case "vMerge" -> {
        if (!ZippedXml.attribute(xml, "val").equals("restart")) {
          open.element().continued.set(open.element().column);
        }
      }
      default -> {}
    }
  }

  @Override
  public void text(String text) {
    if (inText) {
      append(text, formatting.isStruck());
    }
  }

  @Override
  public void end(String name) {
    switch (name) {
      case "t" -> inText = false;
      case "p" -> endLine();
      case "tc" -> {
        OpenRow row = open.element();
        String text = row.cell.toString();
        table.put(row.number, row.column, text, row.strikes.unstruck(text, false));
        row.strikes = new Strikes();
        row.cell.setLength(0);
        row.column = Math.min(row.column + row.span, Table.MAX_COLUMNS);
      }
      case "tr" -> {
        OpenRow row = open.pop();
        row.continued.stream().forEach(column -> table.continueCell(row.number, column));
      }
      default -> {}
    }
  }

  private static int columns(XMLStreamReader xml) {
    return Math.max(
        0, Math.min(Integer.parseInt(ZippedXml.attribute(xml, "val")), Table.MAX_COLUMNS));
  }

  private void append(String text) {
    append(text, false);
  }

  /** Text past the limit of a cell is not kept, since the table will refuse that cell. */
  private void append(String text, boolean struck) {
    StringBuilder target = open.isEmpty() ? line : open.element().cell;
    if (target.length() <= Table.MAX_CELL_LENGTH) {
      target.append(text);
      (open.isEmpty() ? lineStrikes : open.element().strikes).add(text.length(), struck);
    }
  }

  private void endLine() {
    if (!open.isEmpty()) {
      append(" ");
      return;
    }
    if (line.length() > Table.MAX_CELL_LENGTH) {
      throw new TableException(
          TableException.Reason.CELL_TOO_LONG, rows + 1, Table.MAX_CELL_LENGTH);
    }
    int from = 0;
    // Tabs that only indent or align a line make no columns.
    for (String each : Recipients.oneALine(line.toString().strip()).lines().toList()) {
      String[] cells = each.split("\t+", -1);
      rows++;
      for (int column = 0; column < cells.length; column++) {
        String text = cells[column];
        int start = line.indexOf(text, from);
        table.put(rows, column, text, start < 0 ? text : lineStrikes.unstruck(text, start, false));
        from = start < 0 ? from : start + text.length();
      }
    }
    line.setLength(0);
    lineStrikes = new Strikes();
  }
}
