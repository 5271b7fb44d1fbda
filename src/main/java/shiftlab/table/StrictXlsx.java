package shiftlab.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites a workbook that Excel saved as "Strict Open XML" into the usual XLSX. The library fails
 * on two things in it: the namespace of relationships, and cells of the type "date", which become
 * text here.
 */
final class StrictXlsx {
  static final String MAIN_NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main";

  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String USUAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final Pattern DATE_TYPE = Pattern.compile("(?<=\\st=[\"'])d(?=[\"'])");

  private StrictXlsx() {}

  /** The file must have passed {@link XlsxSurvey}, which limits the size of each part and tag. */
  static byte[] toUsual(byte[] file) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = ZippedXml.open(file);
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        if (part.getName().endsWith(".xml")) {
          out.putArchiveEntry(new ZipArchiveEntry(part.getName()));
          try (InputStream in = new BufferedInputStream(zip.getInputStream(part))) {
            respell(in, new BufferedOutputStream(out));
          }
          out.closeArchiveEntry();
        } else if (part.getName().endsWith(".rels")) {
          out.addRawArchiveEntry(part, zip.getRawInputStream(part));
        }
      }
    }
    return copy.toByteArray();
  }

  private static void respell(InputStream in, OutputStream out) throws IOException {
    StringBuilder piece = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      piece.append((char) next);
      if (next == '>') {
        int tag = Math.max(0, piece.indexOf("<"));
        String respelt = DATE_TYPE.matcher(piece.substring(tag)).replaceAll("str");
        out.write((piece.substring(0, tag) + respelt.replace(STRICT, USUAL)).getBytes(ISO_8859_1));
        piece.setLength(0);
      }
    }
    out.write(piece.toString().getBytes(ISO_8859_1));
    out.flush();
  }
}
