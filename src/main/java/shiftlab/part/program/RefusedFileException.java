package shiftlab.part.program;

/** An upload that is plainly not the file asked for. It is not marked and must use no attempt. */
final class RefusedFileException extends Exception {
  /** What the file is instead. */
  enum Reason {
    EMPTY,
    TOO_LARGE,
    BINARY,
    ARCHIVE,
    DOCUMENT,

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

  Reason reason() {
    return reason;
  }
}
