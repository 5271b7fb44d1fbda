package shiftlab.app;

import org.jspecify.annotations.Nullable;

/** An error that the user can put right. It ends the command with its message and exit status 2. */
final class CommandFailure extends RuntimeException {
  CommandFailure(@Nullable String message) {
    super(message);
  }
}
