package shiftlab.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import shiftlab.json.BadInputException;

/**
 * The lines of a stream, ended by LF, CRLF or CR. Each is decoded alone, so one that is damaged or
 * too long does not spoil the next.
 */
public final class TextLines {
  private final InputStream in;
  private final Charset charset;
  private final int maxLineBytes;
  private final byte[] lineFeed;
  private final byte[] carriageReturn;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private boolean afterCarriageReturn;
  private long number;

  TextLines(InputStream in, Charset charset, int maxLineBytes) {
    this.in = new BufferedInputStream(in);
    this.charset = charset;
    this.maxLineBytes = maxLineBytes;
    lineFeed = "\n".getBytes(charset);
    carriageReturn = "\r".getBytes(charset);
  }

  /** Moves to the next line; false at the end of the stream. */
  public boolean advance() throws IOException {
    line.reset();
    number++;
    byte[] unit = new byte[lineFeed.length];
    while (true) {
      int count = in.readNBytes(unit, 0, unit.length);
      if (count < unit.length) {
        line.write(unit, 0, count);
        return line.size() > 0;
      }
      boolean isLineFeed = Arrays.equals(unit, lineFeed);
      boolean endsCrLf = isLineFeed && afterCarriageReturn;
      afterCarriageReturn = Arrays.equals(unit, carriageReturn);
      if (afterCarriageReturn || (isLineFeed && !endsCrLf)) {
        return true;
      }
      if (!endsCrLf && line.size() <= maxLineBytes) {
        line.writeBytes(unit);
      }
    }
  }

  /** The number of the current line, from 1. */
  public long number() {
    return number;
  }

  public String text() throws BadInputException {
    if (line.size() > maxLineBytes) {
      throw new BadInputException("the line is longer than " + maxLineBytes + " bytes");
    }
    return TextDecoder.strictly(line.toByteArray(), charset);
  }
}
