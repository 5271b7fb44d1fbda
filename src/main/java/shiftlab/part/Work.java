package shiftlab.part;

import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Receipt;
import shiftlab.db.Stored;
import shiftlab.marking.Credit;

/**
 * What a part has made of the work that was sent, ready to be stored as an {@link Attempt}.
 *
 * @param reading {@code ACCEPTED}, or why the work cannot be marked
 * @param content JSON, or null if the part keeps it in a table of its own
 */
public record Work(
    Receipt.Kind reading,
    String fingerprint,
    int variant,
    String credit,
    @Nullable String content) {

  /** Work that the server has marked item by item. The content is stored as JSON. */
  public static Work marked(String fingerprint, Credit credit, Record content) {
    return new Work(
        Receipt.Kind.ACCEPTED, fingerprint, 0, CreditMarker.text(credit), Stored.json(content));
  }

  public static Work refused(Receipt.Kind why) {
    return new Work(why, "", 0, "", null);
  }

  /** The same work, refused. It keeps its fingerprint, and so can still be known as a repeat. */
  public Work refusedAs(Receipt.Kind why) {
    return new Work(why, fingerprint, variant, credit, content);
  }
}
