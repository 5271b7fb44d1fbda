package shiftlab.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Input that cannot be read as a table. A page words it as {@code table.refused.<reason>}. */
public final class TableException extends RuntimeException {
  /** Why the input was refused. */
  public enum Reason {
    EMPTY,
    FILE_TOO_LARGE,
    TOO_MANY_ROWS,
    TOO_MANY_COLUMNS,
    CELL_TOO_LONG,
    TOO_MUCH_TEXT,
    UNPACKS_TOO_LARGE,
    WORKBOOK_TOO_COMPLEX,
    DAMAGED_WORKBOOK,
    PASSWORD_PROTECTED,
    OLD_EXCEL,
    OPEN_DOCUMENT,
    WORD_DOCUMENT,
    PDF,
    IMAGE,
    ARCHIVE,
    MARKUP,
    BINARY,
    UNKNOWN_ENCODING,
    BROKEN_QUOTES,
    DAMAGED_PREVIEW,
    TOO_MANY_LISTS
  }

  private final Reason reason;
  private final List<String> details;

  public TableException(Reason reason, int... details) {
    super(reason + " " + Arrays.toString(details));
    this.reason = reason;
    this.details = Arrays.stream(details).mapToObj(Integer::toString).toList();
  }

  public Reason reason() {
    return reason;
  }

  /** The arguments of the reason's message. */
  public List<String> details() {
    return details;
  }

  /** Parsers wrap what our callbacks and streams throw at them. */
  static Optional<TableException> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TableException refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }
}
