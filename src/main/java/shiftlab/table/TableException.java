package shiftlab.table;

import java.util.Arrays;
import java.util.List;
import shiftlab.http.Messages;

/** Input that cannot be read as a table. */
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
    APPLE_NUMBERS,
    WORD_DOCUMENT,
    PDF,
    IMAGE,
    ARCHIVE,
    MARKUP,
    BINARY,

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

  Reason reason() {
    return reason;
  }

  /** The key of the message that explains the refusal. */
  public String messageKey() {
    return "table.refused." + Messages.idOf(reason);
  }

  /** The arguments of that message. */
  public List<String> details() {
    return details;
  }

  public String message(Messages messages) {
    return messages.get(messageKey(), details.toArray());
  }

  /** Refuses a workbook or a document that has more of something than we can afford to read. */
  static void requireAtMost(long count, long most) {
    if (count > most) {
      throw new TableException(Reason.WORKBOOK_TOO_COMPLEX);
    }
  }

  /**
   * Our own refusal among the causes, since a library wraps what its callbacks throw. If there is
   * none, one for the given reason.
   */
  static TableException behind(Throwable failure, Reason otherwise, int... details) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TableException refusal) {
        return refusal;
      }
    }
    return new TableException(otherwise, details);
  }
}
