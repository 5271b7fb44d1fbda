package shiftlab.app;

/** A failure that the user can mend. It ends the command with its message and status 2. */
final class CommandFailure extends RuntimeException {
  CommandFailure(String message) {
    super(message);
  }
}
