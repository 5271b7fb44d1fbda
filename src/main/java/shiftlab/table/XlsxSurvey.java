package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import shiftlab.table.TableBuilder.MergedCell;
import shiftlab.table.TableException.Reason;

/**
 * A first pass over an XLSX file, before the library opens it. It refuses a file that would take
 * the library too much memory or time, and finds the merged cells, which the library does not
 * report.
 */
final class XlsxSurvey implements ZippedXml.Listener {
  /** Limits the shared strings, styles and other elements that the library keeps in memory. */
  private static final int MAX_HELD_ELEMENTS = 200_000;

  private static final int EXCEL_COLUMNS = 16_384;

  /** Limits the library's time; {@link #requireAffordable} says what is counted. */
  private static final long MAX_STEPS = 20_000_000;

  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d{1,7}");
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3}(\\d{1,7})):[A-Z]{1,3}(\\d{1,7})");

  /** Elements whose whole text the library gathers into one string. */
  private static final Set<String> GATHERED = Set.of("si", "c");

  private static final Set<String> STREAMED = Set.of("row", "c", "v", "f", "is", "t");

  private final StringBuilder gathered = new StringBuilder();
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<MergedCell>> mergedByPart = new HashMap<>();
  private final Set<String> sheetParts = new LinkedHashSet<>();
  private String part = "";
  private boolean gathering;
  private boolean holdsStringIndex;
  private boolean holdsSharedFormula;
  private int sharedStrings;
  private int lastStringIndex = -1;
  private int heldElements;
  private long rows;
  private long cells;
  private int cellsInRow;
  private int column;
  private int width;
  private long arrayFormulas;
  private long sharedFormulas;
  private long longestFormula;
  private String stylesPart = "";
  private String stringsPart = "";
  private boolean hasStrikes;
  private boolean isStrict;

  private XlsxSurvey() {}

  static XlsxSurvey of(byte[] file) throws IOException {
    try (ZippedXml zip = new ZippedXml(file)) {

      XlsxSurvey survey = new XlsxSurvey();
      survey.scanAll(zip);
      return survey;
    }
  }

  private void scanAll(ZippedXml zip) throws IOException {
    for (ZipArchiveEntry entry : zip.parts()) {
      part = entry.getName().toLowerCase(Locale.ROOT);
      gathering = false;
      try {
        zip.scan(entry, this);
      } catch (XMLStreamException notXml) {
        // Pictures and printer settings are not XML. The library would stop at the same byte.
        if (entry.getName().endsWith(".xml")) {
          throw new IOException(notXml);
        }
      }
    }
    // Given an index past the last shared string, the library would fill memory up to that index.
    if (lastStringIndex >= sharedStrings) {
      throw new TableException(Reason.DAMAGED_WORKBOOK);
    }
  }

  boolean hasStyles() {
    return !stylesPart.isEmpty();
  }

  /** The parts that {@link XlsxStrikes} must read, in order. Empty if nothing is struck through. */
  List<String> partsWithStrikes() {
    return hasStrikes
        ? Stream.concat(Stream.of(stylesPart, stringsPart), sheetParts.stream()).toList()
        : List.of();
  }

  /** Whether it has the namespace or the dates of Strict Open XML. */
  boolean isStrict() {
    return isStrict;
  }

  String partOf(String sheetId) {
    return partsById.getOrDefault(sheetId, "");
  }

  List<MergedCell> mergedIn(String sheetPart) {
    return mergedByPart.getOrDefault(sheetPart, List.of());
  }

  @Override
  public boolean isGathering() {
    return gathering;
  }

  @Override
  public void text(String text) {
    if (gathering) {
      gathered.append(text);
    }
  }

  @Override
  public void begin(String name, XMLStreamReader xml) {
    heldElements += STREAMED.contains(name) ? 0 : 1;
    if (!gathering) {
      gathered.setLength(0);
      gathering = GATHERED.contains(name);
    } else if (GATHERED.contains(name) || name.equals("row")) {
      throw new TableException(Reason.DAMAGED_WORKBOOK);
    }
    String type = xml.getAttributeValue(null, "t");
    switch (name) {
      case "styleSheet" -> stylesPart = part;
      case "sst" -> stringsPart = part;
      case "sheetData" -> sheetParts.add(part);
      case "strike" -> hasStrikes |= ZippedXml.isOn(xml);
      case "workbook" -> isStrict |= StrictXlsx.MAIN_NAMESPACE.equals(xml.getNamespaceURI());
      case "Relationship" -> notePart(xml);
      case "mergeCell" -> noteMerged(xml);
      case "si" -> sharedStrings++;
      case "row" -> {
        rows++;
        cellsInRow = 0;
        column = 0;
      }
      case "c" -> {
        cells++;
        cellsInRow++;
        String address = xml.getAttributeValue(null, "r");
        column = address == null ? column + 1 : columnOf(address);
        width = Math.max(width, column);
        holdsStringIndex = "s".equals(type);
        holdsSharedFormula = false;
        isStrict |= "d".equals(type);
      }
      case "f" -> {
        arrayFormulas += "array".equals(type) ? 1 : 0;
        sharedFormulas += "shared".equals(type) ? 1 : 0;
        holdsSharedFormula |= "shared".equals(type);
      }
      default -> {}
    }
    requireAffordable();
  }

  private void notePart(XMLStreamReader xml) {
    if (part.startsWith("xl/_rels/")) {
      String target = ZippedXml.attribute(xml, "Target").toLowerCase(Locale.ROOT);
      partsById.put(
          ZippedXml.attribute(xml, "Id"),
          target.startsWith("/") ? target.substring(1) : "xl/" + target);
    }
  }

  private void noteMerged(XMLStreamReader xml) {
    Matcher range = RANGE.matcher(ZippedXml.attribute(xml, "ref"));
    if (range.matches()) {
      mergedByPart
          .computeIfAbsent(part, name -> new ArrayList<>())
          .add(
              new MergedCell(
                  columnOf(range.group(1)) - 1,
                  Integer.parseInt(range.group(2)),
                  Integer.parseInt(range.group(3))));
    }
  }

  @Override
  public void end(String name) {
    gathering &= !GATHERED.contains(name);
    if (name.equals("c") && holdsSharedFormula) {
      longestFormula = Math.max(longestFormula, gathered.length());
    }
    if (name.equals("c") && holdsStringIndex && !gathered.toString().isBlank()) {
      lastStringIndex = Math.max(lastStringIndex, Integer.parseInt(gathered.toString().strip()));
    }
    requireAffordable();
  }

  /**
   * The library makes room for the widest row in every row, tries every array formula on every
   * cell, and spells out a shared formula in each cell that has it.
   */
  private void requireAffordable() {
    long steps = rows * width + cells * arrayFormulas + sharedFormulas * longestFormula;
    requireAtMost(steps, MAX_STEPS);
    requireAtMost(heldElements, MAX_HELD_ELEMENTS);
    requireAtMost(cellsInRow, EXCEL_COLUMNS);
  }

  static int columnOf(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw new TableException(Reason.DAMAGED_WORKBOOK);
    }
    return parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
  }
}
