package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;

/** The standard input, output and error of a command. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err) {

  static Terminal system() {
    Properties system = System.getProperties();
    return new Terminal(
        System.in,
        new PrintWriter(System.out, true, charsetOf("stdout", system)),
        new PrintWriter(System.err, true, charsetOf("stderr", system)));
  }

  /**
   * A Windows console's code page, and UTF-8 for anything else. Picocli's own writers would give a
   * file or a pipe the locale's encoding, which may have no Cyrillic.
   */
  static Charset charsetOf(String stream, Properties system) {
    // Java 17 names a stream's encoding only for a console. Later versions name the system's own
    // for any other stream, and spell that differently: Cp1251, where a console has cp1251.
    String named =
        system.getProperty("sun." + stream + ".encoding", system.getProperty(stream + ".encoding"));
    boolean windowsConsole =
        system.getProperty("os.name").startsWith("Windows")
            && named != null
            && !named.equals(system.getProperty("native.encoding"));
    return windowsConsole && Charset.isSupported(named) ? Charset.forName(named) : UTF_8;
  }

  /** One line on stderr, even if the message quotes an argument with line breaks in it. */
  void warn(String message) {
    err.println("shiftlab: " + message.replaceAll("(?:\\R|\\p{Cc})", " "));
  }

  /** A PrintWriter swallows its errors, and a full disk must not pass for success. */
  void flush() {
    if (out.checkError()) {
      throw new CommandFailure("cannot write the output: the pipe is closed or the disk is full");
    }
  }
}
