package shiftlab.part.program;

/** An upload that is plainly not the file asked for. It is not marked and must use no attempt. */
final class RefusedFileException extends Exception {
  /** What the file is instead. The names are stored. */
  enum Reason {
    EMPTY,
    TOO_LARGE,
    BINARY,
    ARCHIVE,
    DOCUMENT,
    PROJECT,
    NO_SOURCE,
    BAD_ARCHIVE,
    BAD_NOTEBOOK,
    TOO_MANY,

    INPUT,
    SOURCE,
    OUTPUT,
    SAMPLE_OUTPUT,
    OTHER_OUTPUT,
    NO_ANSWERS,
    UNREADABLE_ANSWERS,
    NO_BAR,
    REPEATED_ANSWERS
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
