package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns users' bytes into text. It never puts a substitute in place of a letter. */
public final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

  /** UTF-32LE comes first because its mark begins with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private static final int LONGEST_MARK = 4;
  private static final int SAMPLE_BYTES = 4096;
  private static final int CYRILLIC_HIGH_BYTE = 0x04;

  /** Compressed data has about ten control characters in a hundred, and text next to none. */
  private static final int MAX_CONTROL_PERCENT = 2;

  private TextDecoder() {}

  /** Reads UTF-8, UTF-16 or marked UTF-32. The mark is dropped; line ends stay as they are. */
  public static String decode(byte[] bytes) throws UndecodableException {
    return text(bytes, detect(bytes).orElse(UTF_8));
  }

  /**
   * As {@link #decode}, but unmarked text that is not UTF-8 is taken for Windows-1251, unless its
   * words then look garbled.
   */
  public static String decodeOrWindows1251(byte[] bytes) throws UndecodableException {
    try {
      return decode(bytes);
    } catch (UndecodableException e) {
      if (detect(bytes).isPresent() || isDamagedUtf8(bytes)) {
        throw e;
      }
      String text = text(bytes, WINDOWS_1251);
      if (CodePageCheck.looksGarbled(text)) {
        throw e;
      }
      return text;
    }
  }

  /** Reads a stream of any length line by line, in the encodings of {@link #decode}. */
  public static TextLines lines(InputStream in, int maxLineBytes)
      throws IOException, UndecodableException {
    // Waiting for a whole sample would stall a program that sends a line and awaits the answer.
    byte[] sample = new byte[SAMPLE_BYTES];
    int length = 0;
    int count = 0;
    while (length < LONGEST_MARK && count >= 0) {
      count = in.read(sample, length, sample.length - length);
      length += Math.max(count, 0);
    }
    byte[] head = Arrays.copyOf(sample, length);
    Charset charset = detect(head).orElse(UTF_8);
    refuseBinary(head, charset);
    return new TextLines(
        new SequenceInputStream(new ByteArrayInputStream(head), in), charset, maxLineBytes);
  }

  static String strictly(byte[] bytes, Charset charset) throws UndecodableException {
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw UndecodableException.invalid(charset);
    }
    if (text.indexOf('\0') >= 0) {
      throw UndecodableException.binary();
    }
    return text.substring(
        text.startsWith(BYTE_ORDER_MARK) ? 1 : 0,
        text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
  }

  private static String text(byte[] bytes, Charset charset) throws UndecodableException {
    refuseBinary(bytes, charset);
    return strictly(bytes, charset);
  }

  private static Optional<Charset> detect(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return Optional.of(charset);
      }
    }
    return unmarkedUtf16(bytes);
  }

  /** In Latin or Cyrillic UTF-16 every other byte is from 0 to 4, which 8-bit text never has. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    int[] small = new int[2];
    for (int i = 0; i < 2 * units; i++) {
      if (Byte.toUnsignedInt(bytes[i]) <= CYRILLIC_HIGH_BYTE) {
        small[i % 2]++;
      }
    }
    if (2 * Math.abs(small[1] - small[0]) <= units) {
      return Optional.empty();
    }
    return Optional.of(small[1] > small[0] ? UTF_16LE : UTF_16BE);
  }

  private static void refuseBinary(byte[] bytes, Charset charset) throws UndecodableException {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
    long controls =
        sample
            .chars()
            .filter(c -> c < ' ' && !Character.isWhitespace(c) && DOS_END_OF_FILE.indexOf(c) < 0)
            .count();
    if (100 * controls > (long) MAX_CONTROL_PERCENT * sample.length()) {
      throw UndecodableException.binary();
    }
  }

  /** One broken byte in a UTF-8 file must not turn all its other letters into Windows-1251. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c > Byte.MAX_VALUE).count() > 2 * broken;
  }
}
