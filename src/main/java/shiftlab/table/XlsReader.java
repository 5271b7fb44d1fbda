package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import shiftlab.table.TableBuilder.MergedCell;
import shiftlab.table.TableException.Reason;

/**
 * Reads an XLS file one record at a time, and lets POI parse the records that make cells. POI's
 * model of a whole workbook can take half the server's heap for a file of 2 MB.
 */
final class XlsReader {
  /**
   * POI allocates the size that the header declares, even if it is false. A true size may be
   * rounded up by 4 MB.
   */
  private static final long MAX_DECLARED_BYTES = 9 * 1024 * 1024;

  private static final String WORKBOOK = "Workbook";
  private static final int MAX_STRINGS = 200_000;

  /** The format numbers its fonts 0, 1, 2, 3, 5 and so on. */
  private static final int SKIPPED_FONT = 4;

  private static final Strikes NO_RUNS = new Strikes();

  private final TableBuilder table = new TableBuilder();
  private final List<BoundSheetRecord> declared = new ArrayList<>();
  private final Deque<BoundSheetRecord> awaited = new ArrayDeque<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Integer> formatsOfStyles = new ArrayList<>();
  private final Map<Integer, Strikes> runsOfStrings = new HashMap<>();
  private final BitSet struckFonts = new BitSet();
  private final BitSet struckStyles = new BitSet();
  private int fonts;
  private final List<MergedCell> merged = new ArrayList<>();
  private @Nullable FormulaRecord lastFormula;
  private boolean inSheets;

  /** 1 inside a sheet, and more inside one of its charts, whose cells are not the sheet's. */
  private int depth;

  private XlsReader() {}

  static TableFile read(byte[] file) throws IOException {
    HeaderBlock header = new HeaderBlock(new ByteArrayInputStream(file));
    if (BATBlock.calculateMaximumSize(header) > MAX_DECLARED_BYTES) {
      throw new TableException(Reason.DAMAGED_WORKBOOK);
    }
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file));
        InputStream records = openWorkbook(parts.getRoot())) {
      return new XlsReader().readAll(new RecordInputStream(records));
    }
  }

  /** Old Word documents, and all office files with a password, come in the same container. */
  private static InputStream openWorkbook(DirectoryNode parts) throws IOException {
    if (parts.hasEntryCaseInsensitive(WORKBOOK)) {
      return parts.createDocumentInputStream(WORKBOOK);
    }
    if (parts.hasEntry("EncryptedPackage")) {
      throw new TableException(Reason.PASSWORD_PROTECTED);
    }
    throw new TableException(
        parts.hasEntry("WordDocument") ? Reason.WORD_DOCUMENT : Reason.OLD_EXCEL);
  }

  private TableFile readAll(RecordInputStream in) {
    while (!inSheets || !awaited.isEmpty()) {
      if (!in.hasNextRecord()) {
        throw new TableException(Reason.DAMAGED_WORKBOOK);
      }
      in.nextRecord();
      if (in.getSid() == BOFRecord.sid) {
        requireExcel97(new BOFRecord(in));
        depth++;
      } else if (in.getSid() == EOFRecord.sid && --depth == 0) {
        endPart();
      } else if (!inSheets) {
        readShared(in);
      } else if (depth == 1) {
        readCells(in);
      }
      in.readRemainder();
    }
    return table.build();
  }

  private void requireExcel97(BOFRecord start) {
    if (!inSheets && start.getVersion() != BOFRecord.VERSION) {
      throw new TableException(Reason.OLD_EXCEL);
    }
  }

  private void endPart() {
    if (inSheets) {
      BoundSheetRecord sheet = awaited.remove();
      merged.forEach(table::merge);
      merged.clear();
      table.endSheet(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
    } else {
      awaited.addAll(List.of(BoundSheetRecord.orderByBofPosition(declared)));
      inSheets = true;
    }
  }

  /** Reads a record of the part before the sheets, which has their names, strings and styles. */
  private void readShared(RecordInputStream in) {
    switch (in.getSid()) {
      case FilePassRecord.sid -> throw new TableException(Reason.PASSWORD_PROTECTED);
      case BoundSheetRecord.sid -> declared.add(new BoundSheetRecord(in));
      case SSTRecord.sid -> readStrings(in);
      case FontRecord.sid -> {
        struckFonts.set(fonts, new FontRecord(in).isStruckout());
        fonts += fonts + 1 == SKIPPED_FONT ? 2 : 1;
      }
      case ExtendedFormatRecord.sid -> {
        ExtendedFormatRecord style = new ExtendedFormatRecord(in);
        struckStyles.set(formatsOfStyles.size(), isStruck(style.getFontIndex()));
        formatsOfStyles.add((int) style.getFormatIndex());
      }
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        formats.put(format.getIndexCode(), format.getFormatString());
      }
      default -> {}
    }
  }

  /**
   * Reads the strings that cells refer to by index. POI's record for them has no limit on memory.
   */
  private void readStrings(RecordInputStream in) {
    in.readInt();
    int count = in.readInt();
    requireAtMost((long) strings.size() + count, MAX_STRINGS);
    for (int i = 0; i < count && hasMore(in); i++) {
      UnicodeString string = new UnicodeString(in);
      if (string.getFormatRunCount() > 0 && !struckFonts.isEmpty()) {
        runsOfStrings.put(strings.size(), runs(string));
      }
      strings.add(string.getString());
    }
  }

  private Strikes runs(UnicodeString string) {
    Strikes runs = new Strikes();
    int start = 0;
    Boolean struck = null;
    for (int i = 0; i < string.getFormatRunCount(); i++) {
      FormatRun run = string.getFormatRun(i);
      runs.add(run.getCharacterPos() - start, struck);
      start = run.getCharacterPos();
      struck = isStruck(run.getFontIndex());
    }
    runs.add(string.getString().length() - start, struck);
    return runs;
  }

  private boolean isStruck(short font) {
    return struckFonts.get(Short.toUnsignedInt(font));
  }

  /** Some programs declare more strings than they write. */
  private static boolean hasMore(RecordInputStream in) {
    return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
  }

  private void readCells(RecordInputStream in) {
    switch (in.getSid()) {
      case LabelSSTRecord.sid -> {
        LabelSSTRecord cell = new LabelSSTRecord(in);
        put(
            cell,
            strings.get(cell.getSSTIndex()),
            runsOfStrings.getOrDefault(cell.getSSTIndex(), NO_RUNS));
      }
      case LabelRecord.sid -> {
        LabelRecord cell = new LabelRecord(in);
        put(cell, cell.getValue());
      }
      case NumberRecord.sid, RKRecord.sid, MulRKRecord.sid -> {
        // The factory turns the two packed forms into plain numbers.
        for (var number : RecordFactory.createRecord(in)) {
          NumberRecord cell = (NumberRecord) number;
          put(cell, shown(cell.getValue(), cell.getXFIndex()));
        }
      }
      case BoolErrRecord.sid -> {
        BoolErrRecord cell = new BoolErrRecord(in);
        put(
            cell,
            cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
      }
      case FormulaRecord.sid -> {
        lastFormula = new FormulaRecord(in);
        put(lastFormula, savedValue(lastFormula));
      }
      case StringRecord.sid -> {
        if (lastFormula != null) {
          put(lastFormula, new StringRecord(in).getString());
        }
      }
      case MergeCellsRecord.sid -> {
        MergeCellsRecord areas = new MergeCellsRecord(in);
        for (int i = 0; i < areas.getNumAreas(); i++) {
          CellRangeAddress area = areas.getAreaAt(i);
          merged.add(
              new MergedCell(area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1));
        }
      }
      default -> {}
    }
  }

  /** A result that is text is not here, but in the next record. */
  private String savedValue(FormulaRecord formula) {
    return switch (formula.getCachedResultType()) {
      case NUMERIC -> shown(formula.getValue(), formula.getXFIndex());
      case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> "";
    };
  }

  private static String error(int code) {
    return FormulaError.forInt(code).getString();
  }

  private String shown(double number, int style) {
    String format =
        style >= 0 && style < formatsOfStyles.size()
            ? formats.getOrDefault(formatsOfStyles.get(style), "")
            : "";
    return CellNumbers.shown(BigDecimal.valueOf(number), format);
  }

  private void put(CellValueRecordInterface cell, String text) {
    put(cell, text, NO_RUNS);
  }

  private void put(CellValueRecordInterface cell, String text, Strikes runs) {
    boolean isStruck = struckStyles.get(Short.toUnsignedInt(cell.getXFIndex()));
    table.put(
        cell.getRow() + 1,
        Short.toUnsignedInt(cell.getColumn()),
        text,
        runs.unstruck(text, isStruck));
  }
}
