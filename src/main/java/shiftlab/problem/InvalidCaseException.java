package shiftlab.problem;

/**
 * A case that breaks its format or limits. Only a command reads single cases, so the message is in
 * English.
 */
public final class InvalidCaseException extends Exception {
  /** The line is counted from 1, blank lines included. */
  InvalidCaseException(int line, String cause) {
    super("line " + line + ": " + cause);
  }
}
