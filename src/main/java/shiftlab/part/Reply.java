package shiftlab.part;

import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Receipt;

/**
 * How a part's page answers a post that made no attempt.
 *
 * @param state whether the posted texts are on the server: saved, unsaved, conflict or closed
 */
public record Reply(Receipt.Kind kind, String state, @Nullable String warning) {
  public static final Reply NONE = new Reply(Receipt.Kind.SAVED, "saved", null);

  public boolean isSaved() {
    return state.equals("saved");
  }

  public boolean isUnreadable() {
    return kind == Receipt.Kind.UNREADABLE;
  }
}
