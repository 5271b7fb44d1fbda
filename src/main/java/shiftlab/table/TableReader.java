package shiftlab.table;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.FileMagic;
import shiftlab.table.TableException.Reason;

/** Reads a table from a file or from pasted text, or throws {@link TableException}. */
public final class TableReader {
  private static final int MAX_FILE_MEGABYTES = 2;
  public static final int MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;

  /** The start of HTML, XML or JSON. Some systems export HTML under the name of an Excel file. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*+(<(\\?xml|!doctype|html|head|meta|table)\\b|(\\[\\s*+)?\\{\\s*+\")");

  private TableReader() {}

  /** Reads text, a workbook or a DOCX document. The content decides, since a name often lies. */
  public static TableFile read(byte[] file) {
    requireWithinLimit(file.length);
    return switch (FileMagic.valueOf(file)) {
      case OOXML -> orDamaged(() -> zipped(file));
      case OLE2 -> orDamaged(() -> XlsReader.read(file));
      case BIFF2, BIFF3, BIFF4 -> throw new TableException(Reason.OLD_EXCEL);
      case RTF -> throw new TableException(Reason.WORD_DOCUMENT);
      case PDF -> throw new TableException(Reason.PDF);
      case JPEG, PNG, GIF, TIFF -> throw new TableException(Reason.IMAGE);
      default -> text(FileText.of(file));
    };
  }

  static TableFile read(String pasted) {
    requireWithinLimit(pasted.length());
    return TextTableReader.read(pasted);
  }

  /** The libraries report a damaged file with whatever exception the damage leads to. */
  private static TableFile orDamaged(Callable<TableFile> reading) {
    try {
      return reading.call();
    } catch (Exception e) {
      throw TableException.behind(e, Reason.DAMAGED_WORKBOOK);
    }
  }

  /** Many formats are ZIP files, and the names of their parts tell them apart. */
  private static TableFile zipped(byte[] file) throws IOException, XMLStreamException {
    try (ZippedXml zip = new ZippedXml(file)) {
      if (zip.has(DocxReader.BODY)) {
        return DocxReader.read(zip);
      }
      if (zip.has(OdsReader.CONTENT) || zip.has(OdsReader.MANIFEST)) {
        return OdsReader.read(zip);
      }
      if (zip.has("xl/workbook.bin")) {
        throw new TableException(Reason.OLD_EXCEL);
      }
      if (zip.parts().stream().anyMatch(part -> part.getName().startsWith("xl/"))) {
        return XlsxReader.read(file);
      }
      throw new TableException(
          zip.has("Index/Document.iwa") ? Reason.APPLE_NUMBERS : Reason.ARCHIVE);
    }
  }

  private static TableFile text(String text) {
    if (FileText.isBinary(text)) {
      throw new TableException(Reason.BINARY);
    }
    if (MARKUP.matcher(text).lookingAt()) {
      throw new TableException(Reason.MARKUP);
    }
    return TextTableReader.read(text);
  }

  private static void requireWithinLimit(int size) {
    if (size > MAX_FILE_BYTES) {
      throw new TableException(Reason.FILE_TOO_LARGE, MAX_FILE_MEGABYTES);
    }
  }
}
