package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Writes CSV that a spreadsheet opens safely. */
public final class CsvFile {
  /** A spreadsheet that expects the other separator starts a cell after it, quotes or not. */
  private static final Pattern FORMULA_START = Pattern.compile("(?:^|[,;])(?=[=+\\-@\t\r])");

  private CsvFile() {}

  /** A person's text as a cell: an apostrophe goes before whatever would start a formula. */
  public static String text(String text) {
    return FORMULA_START.matcher(text).replaceAll("$0'");
  }

  public static byte[] write(List<List<String>> rows, char separator, boolean withMark) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Uncheck.run(() -> write(rows.stream(), separator, withMark, bytes));
    return bytes.toByteArray();
  }

  /** Writes UTF-8 and leaves the stream open. Excel needs the byte-order mark to show Cyrillic. */
  public static void write(
      Stream<List<String>> rows, char separator, boolean withMark, OutputStream out)
      throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8).append(withMark ? "\uFEFF" : "");
    CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text);
    rows.forEachOrdered(csv::writeRecord);
    csv.flush();
  }
}
