package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Writes in the code page of a Windows console. Code page 866 lacks some Ukrainian letters and all
 * typographic signs, so look-alikes stand in for them.
 */
final class ConsoleWriter extends PrintWriter {
  private static final Map<Character, String> LOOK_ALIKES =
      Map.ofEntries(
          Map.entry('і', "i"),
          Map.entry('І', "I"),
          Map.entry('ґ', "г"),
          Map.entry('Ґ', "Г"),
          Map.entry('’', "'"),
          Map.entry('ʼ', "'"),
          Map.entry('′', "'"),
          Map.entry('“', "'"),
          Map.entry('”', "'"),
          Map.entry('«', "'"),
          Map.entry('»', "'"),
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('—', "-"),
          Map.entry('·', "*"),
          Map.entry('…', "..."),
          Map.entry('≤', "<="));

  private final CharsetEncoder encoder;

  private ConsoleWriter(OutputStream stream, Charset codePage) {
    super(stream, true, codePage);
    encoder = codePage.newEncoder();
  }

  /** A file, a pipe and any other system's terminal get UTF-8. The name is stdout or stderr. */
  static PrintWriter over(OutputStream stream, String name, Properties system) {
    return codePage(name, system)
        .filter(page -> !page.equals(UTF_8))
        .<PrintWriter>map(page -> new ConsoleWriter(stream, page))
        .orElseGet(() -> new PrintWriter(stream, true, UTF_8));
  }

  /**
   * Java 17 names a stream's encoding only for a console. Later versions name the system's own for
   * any other stream, and spell that differently: Cp1251, where a console has cp1251.
   */
  private static Optional<Charset> codePage(String name, Properties system) {
    String later = system.getProperty(name + ".encoding", "");
    String page =
        system.getProperty(
            "sun." + name + ".encoding",
            later.equals(system.getProperty("native.encoding")) ? "" : later);
    return system.getProperty("os.name", "").startsWith("Windows")
            && !page.isEmpty()
            && Charset.isSupported(page)
        ? Optional.of(Charset.forName(page))
        : Optional.empty();
  }

  @Override
  public void write(int letter) {
    write(String.valueOf((char) letter));
  }

  @Override
  public void write(char[] text, int start, int length) {
    write(new String(text, start, length));
  }

  @Override
  public void write(String text, int start, int length) {
    StringBuilder shown = new StringBuilder();
    for (int i = start; i < start + length; i++) {
      char letter = text.charAt(i);
      String itself = String.valueOf(letter);
      shown.append(encoder.canEncode(letter) ? itself : LOOK_ALIKES.getOrDefault(letter, itself));
    }
    super.write(shown.toString(), 0, shown.length());
  }
}
