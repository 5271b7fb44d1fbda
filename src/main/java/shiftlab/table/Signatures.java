package shiftlab.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.regex.Pattern;
import shiftlab.table.TableException.Reason;

/** Names the formats that people bring by mistake, so that the refusal can say what to do. */
final class Signatures {
  private static final Pattern ZIP = Pattern.compile("PK(\\x03\\x04|\\x05\\x06)");
  private static final Pattern OLD_OFFICE = Pattern.compile("\\xD0\\xCF\\x11\\xE0\\xA1\\xB1");
  private static final Pattern IMAGE =
      Pattern.compile("(?s)\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|\\x00...ftyp(hei|avif)");
  private static final Pattern ARCHIVE = Pattern.compile("Rar!\\x1A|7z\\xBC\\xAF|\\x1F\\x8B");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*+(<(\\?xml|!doctype|html|head|meta|table)\\b|(\\[\\s*+)?\\{\\s*+\")");

  private Signatures() {}

  static boolean isZip(byte[] file) {
    return ZIP.matcher(new String(file, 0, Math.min(file.length, 4), ISO_8859_1)).matches();
  }

  /** An .xls file of Excel 97 or later. A text document may hold one, and is none itself. */
  static boolean isOldWorkbook(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    return OLD_OFFICE.matcher(bytes).lookingAt()
        && !hasStream(bytes, "WordDocument")
        && (hasStream(bytes, "Workbook") || hasStream(bytes, "WORKBOOK"));
  }

  /** OpenDocument keeps its media type unpacked, at the start of the file. */
  static boolean isOpenSpreadsheet(byte[] file, ZippedXml zip) {
    return (zip.has(OpenSpreadsheet.CONTENT) || zip.has(OpenSpreadsheet.MANIFEST))
        && !new String(file, ISO_8859_1).contains("opendocument.text");
  }

  static void refuseForeignFile(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    refuseIf(bytes.startsWith("%PDF-"), Reason.PDF);
    refuseIf(bytes.startsWith("{\\rtf"), Reason.WORD_DOCUMENT);
    refuseIf(IMAGE.matcher(bytes).lookingAt(), Reason.IMAGE);
    refuseIf(ARCHIVE.matcher(bytes).lookingAt(), Reason.ARCHIVE);
    if (OLD_OFFICE.matcher(bytes).lookingAt()) {
      refuseIf(hasStream(bytes, "EncryptedPackage"), Reason.PASSWORD_PROTECTED);
      refuseIf(hasStream(bytes, "WordDocument"), Reason.WORD_DOCUMENT);
      throw new TableException(Reason.OLD_EXCEL);
    }
  }

  static void refuseMarkup(String text) {
    refuseIf(MARKUP.matcher(text).lookingAt(), Reason.MARKUP);
  }

  /** Tells a workbook from other ZIP files by the names of its parts. */
  static void refuseForeignZip(ZippedXml zip) {
    refuseIf(zip.has("xl/workbook.bin"), Reason.OLD_EXCEL);
    refuseIf(zip.has("Index/Document.iwa"), Reason.OPEN_DOCUMENT);
    refuseIf(zip.has(OpenSpreadsheet.CONTENT), Reason.WORD_DOCUMENT);
    refuseIf(
        zip.parts().stream().noneMatch(part -> part.getName().startsWith("xl/")), Reason.ARCHIVE);
  }

  private static boolean hasStream(String bytes, String name) {
    return bytes.contains(new String(name.getBytes(UTF_16LE), ISO_8859_1));
  }

  private static void refuseIf(boolean found, Reason reason) {
    if (found) {
      throw new TableException(reason);
    }
  }
}
