package shiftlab.json;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the cause in English. */
public final class BadInputException extends Exception {
  BadInputException(@Nullable String message) {
    super(message);
  }
}
