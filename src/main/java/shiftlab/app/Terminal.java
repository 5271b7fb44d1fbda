package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;

/** A command's streams, and the encoding in which the platform handed over its arguments. */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Charset argumentCharset) {

  static Terminal system() {
    String encoding = System.getProperty("sun.jnu.encoding", UTF_8.name());
    Charset charset = Charset.isSupported(encoding) ? Charset.forName(encoding) : UTF_8;
    Properties system = System.getProperties();
    return new Terminal(
        System.in,
        ConsoleWriter.over(System.out, "stdout", system),
        ConsoleWriter.over(System.err, "stderr", system),
        charset);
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
