package shiftlab.table;

import java.nio.charset.Charset;
import shiftlab.json.BadInputException;

/** Bytes that are not text. The reason is data, so that a page can word it in any language. */
public final class UndecodableException extends BadInputException {
  /** Why the bytes were refused. */
  public enum Reason {
    BINARY,
    INVALID_ENCODING
  }

  private final Reason reason;

  private UndecodableException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  static UndecodableException binary() {
    return new UndecodableException(Reason.BINARY, "this is binary data, not text");
  }

  static UndecodableException invalid(Charset charset) {
    return new UndecodableException(
        Reason.INVALID_ENCODING, "this is not valid " + charset + "; save the file as UTF-8");
  }

  public Reason reason() {
    return reason;
  }
}
