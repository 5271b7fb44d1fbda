package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/** Finds the text that is struck through in an XLSX file, since the library does not read fonts. */
final class XlsxStrikes implements ZippedXml.Listener {
  /** Conditional formats, templates of styles, phonetic hints and extensions. */
  private static final Set<String> SKIPPED = Set.of("dxfs", "cellStyleXfs", "rPh", "extLst");

  private record Place(String part, int row, int column) {}

  private record Look(Strikes runs, boolean cellIsStruck) {}

  private static final Strikes NO_RUNS = new Strikes();

  private final BitSet fonts = new BitSet();
  private final BitSet styles = new BitSet();
  private final Map<Integer, Strikes> strings = new HashMap<>();
  private final Map<Place, Look> cells = new HashMap<>();
  private final StringBuilder value = new StringBuilder();
  private String part = "";
  private String element = "";
  private int fontCount;
  private int styleCount;
  private int stringCount;
  private boolean inFont;
  private int row;
  private int column;
  private boolean cellIsStruck;
  private boolean isShared;
  private Strikes runs = NO_RUNS;
  private @Nullable Boolean runIsStruck;

  private XlsxStrikes() {}

  static XlsxStrikes of(byte[] file, XlsxSurvey survey) throws IOException, XMLStreamException {
    XlsxStrikes strikes = new XlsxStrikes();
    try (ZippedXml zip = new ZippedXml(file)) {
      Map<String, ZipArchiveEntry> parts = new HashMap<>();
      zip.parts().forEach(entry -> parts.put(entry.getName().toLowerCase(Locale.ROOT), entry));
      for (String name : survey.partsWithStrikes()) {
        ZipArchiveEntry entry = parts.get(name);
        if (entry != null) {
          strikes.part = name;
          strikes.row = 0;
          zip.scan(entry, strikes);
        }
      }
    }
    return strikes;
  }

  /** The cell's text without what is struck through. */
  String unstruck(String sheetPart, int rowNumber, int columnIndex, String text) {
    Look look = cells.get(new Place(sheetPart, rowNumber, columnIndex));
    return look == null ? text : look.runs().unstruck(text, look.cellIsStruck());
  }

  @Override
  public boolean skips(String name) {
    return SKIPPED.contains(name);
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    element = name;
    switch (name) {
      case "font" -> inFont = true;
      case "xf" -> styles.set(styleCount++, fonts.get(index(xml, "fontId")));
      case "row" -> {
        row = Math.max(index(xml, "r"), row + 1);
        column = -1;
      }
      case "c" -> beginCell(xml);
      case "si", "r" -> runIsStruck = null;
      case "rPr" -> {
        runIsStruck = false;
        runs = runs.equals(NO_RUNS) ? withTextSoFar() : runs;
      }
      case "strike" -> {
        if (inFont) {
          fonts.set(fontCount, ZippedXml.isOn(xml));
        } else {
          runIsStruck = ZippedXml.isOn(xml);
        }
      }
      default -> {}
    }
  }

  private void beginCell(XMLStreamReader xml) {
    String address = ZippedXml.attribute(xml, "r");
    column = address.isEmpty() ? column + 1 : XlsxSurvey.columnOf(address) - 1;
    cellIsStruck = styles.get(index(xml, "s"));
    isShared = ZippedXml.attribute(xml, "t").equals("s");
    runIsStruck = null;
  }

  private Strikes withTextSoFar() {
    Strikes begun = new Strikes();
    begun.add(value.length(), null);
    return begun;
  }

  @Override
  public void text(String text) {
    if (element.equals("t") && !runs.equals(NO_RUNS)) {
      runs.add(text.length(), runIsStruck);
    }
    if ((element.equals("t") || element.equals("v")) && value.length() <= Table.MAX_CELL_LENGTH) {
      value.append(text);
    }
  }

  @Override
  public void end(String name) {
    element = "";
    switch (name) {
      case "font" -> {
        inFont = false;
        fontCount++;
      }
      case "si" -> {
        if (!runs.equals(NO_RUNS)) {
          strings.put(stringCount, runs);
        }
        stringCount++;
        endText();
      }
      case "c" -> {
        endCell();
        endText();
      }
      default -> {}
    }
  }

  private void endCell() {
    String text = value.toString().strip();
    if (text.isEmpty()) {
      return;
    }
    Strikes own = isShared ? strings.getOrDefault(Integer.parseInt(text), NO_RUNS) : runs;
    if (cellIsStruck || !own.equals(NO_RUNS)) {
      cells.put(new Place(part, row, column), new Look(own, cellIsStruck));
    }
  }

  private void endText() {
    runs = NO_RUNS;
    value.setLength(0);
    requireAtMost(Math.max(cells.size(), strings.size()), TableBuilder.MAX_STRUCK_CELLS);
  }

  private static int index(XMLStreamReader xml, String attribute) {
    String index = ZippedXml.attribute(xml, attribute);
    return index.isEmpty() ? 0 : Integer.parseInt(index);
  }
}
