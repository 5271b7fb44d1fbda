package shiftlab.part.program;

/** An upload that is plainly not the file asked for. It is not marked and must use no attempt. */
public final class RefusedFileException extends Exception {
  /** What the file is instead. */
  public enum Reason {
    EMPTY,
    TOO_LARGE,
    BINARY,
    ARCHIVE,
    DOCUMENT,
    ENCODING,
    INPUT,
    SOURCE,
    OUTPUT,
    SAMPLE_OUTPUT,
    OTHER_OUTPUT,
    NO_ANSWERS,
    UNREADABLE_ANSWERS
  }

  private final Reason reason;

  RefusedFileException(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
