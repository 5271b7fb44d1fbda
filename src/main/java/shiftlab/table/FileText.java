package shiftlab.table;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.input.XmlStreamReader;

/** Turns the bytes of a user's file into text. */
public final class FileText {
  private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

  /** The library does not look at the last six bytes that it is given. */
  private static final int PADDING = 6;

  private FileText() {}

  /** Reads UTF-8, UTF-16 with a byte-order mark, or Windows-1251. The mark is dropped. */
  public static String of(byte[] file) {
    CharsetToolkit toolkit =
        new CharsetToolkit(Arrays.copyOf(file, file.length + PADDING), WINDOWS_1251);
    int mark = toolkit.getBomSize();
    return new String(file, mark, file.length - mark, toolkit.guessEncoding());
  }

  /** Reads a stream as it arrives, in UTF-8 or in the encoding that its byte-order mark names. */
  public static Reader reader(InputStream in) throws IOException {
    // Despite its name, this reader takes any text.
    return XmlStreamReader.builder().setInputStream(in).setCharset(StandardCharsets.UTF_8).get();
  }

  /** Pictures, archives and compiled programs have the character NUL, and no text does. */
  public static boolean isBinary(String text) {
    return text.indexOf('\0') >= 0;
  }
}
