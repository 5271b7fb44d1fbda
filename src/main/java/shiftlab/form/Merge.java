package shiftlab.form;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.HiddenField;
import shiftlab.marking.typed.TypedValues;
import shiftlab.security.Secrets;

/**
 * Keeps two people who edit the same form from overwriting each other. The form carries a hash of
 * each value that was stored when it was opened. When it is posted, a field that the user left
 * alone takes the value that is stored by then, and a field that both changed to different values
 * is contested and shown as a {@link Conflict}. A post without the hashes, such as a script's, is
 * taken as it is.
 */
public final class Merge {
  private static final String SEEN = "seen";
  private static final String TAKE_SAVED = "take-saved";
  private static final int HASH_LENGTH = 10;
  private static final Pattern ENTRY = Pattern.compile("(\\w+):(\\w+)");

  private final boolean submitted;
  private final List<String> givenUp;
  private final Map<String, String> seen = new HashMap<>();
  private final Map<String, String> nextSeen = new LinkedHashMap<>();
  private final Map<String, UnaryOperator<String>> spellings = new HashMap<>();
  private final Map<String, String> replaced = new HashMap<>();
  private final Set<String> removed = new HashSet<>();
  private final Map<String, String> contested = new LinkedHashMap<>();
  private boolean hasOtherEdits;

  Merge(@Nullable Form posted, boolean submitted) {
    this.submitted = submitted;
    givenUp = posted == null ? List.of() : List.of(posted.text(TAKE_SAVED).split(" "));
    if (posted != null) {
      ENTRY.matcher(posted.text(SEEN)).results().forEach(at -> seen.put(at.group(1), at.group(2)));
    }
  }

  /**
   * Says that a field does not start with its stored text, but empty or with a suggestion. Whatever
   * is sent in it replaces the stored text. Call it before the field is declared.
   */
  public void replacing(String name, String stored) {
    replaced.put(name, stored);
  }

  /** Says that this post removes these fields' stored values. Call it before they are declared. */
  public void removing(String... names) {
    removed.addAll(List.of(names));
  }

  /**
   * Says how to normalise a field that has several spellings of one value. Call it before the field
   * is declared.
   */
  public void spelling(String name, UnaryOperator<String> usual) {
    spellings.put(name, usual);
  }

  /** Whether a stored value that has no field has changed since the form was last shown. */
  public boolean hasChanged(String name, String stored) {
    String before = seen.get(hash(name));
    boolean changed = before != null && !before.equals(hash(stored));
    nextSeen.put(hash(name), changed && !submitted ? before : hash(stored));
    return changed;
  }

  boolean isFromPage() {
    return !seen.isEmpty();
  }

  /** Whether the post comes from a page, and that page lacked the field. */
  boolean wasNotShown(String name) {
    return isFromPage() && !seen.containsKey(hash(name));
  }

  /** The field's value after merging. {@code typed} is null if nothing was posted for it. */
  String value(String name, String type, String initial, @Nullable String typed) {
    String stored = replaced.getOrDefault(name, initial);
    UnaryOperator<String> usual = spellings.getOrDefault(name, text -> usual(type, text));
    String key = hash(name);
    String before = seen.get(key);
    String now = hash(usual.apply(stored));
    nextSeen.put(key, now);
    if (typed == null || givenUp.contains(name)) {
      return initial;
    }
    boolean meant = replaced.containsKey(name) || removed.contains(name);
    if (!meant && hash(usual.apply(typed)).equals(before)) {
      return initial;
    }
    // A double click sends what is already stored, or removes what is already gone.
    boolean agreed =
        usual.apply(typed).strip().equals(usual.apply(stored).strip())
            || (meant && stored.isEmpty())
            || (replaced.containsKey(name) && typed.isBlank());
    if (agreed || before == null || before.equals(now)) {
      hasOtherEdits |= !agreed;
    } else if (submitted) {
      contested.put(name, stored);
    } else {
      // Switching the language must not raise the conflict, so it is left for the next post.
      nextSeen.put(key, before);
    }
    return typed;
  }

  boolean isContested() {
    return !contested.isEmpty();
  }

  /** The stored text, if the field is contested. */
  Optional<String> rivalOf(String name) {
    return Optional.ofNullable(contested.get(name));
  }

  /**
   * The name and value of the button that takes the colleague's values for the contested fields,
   * and saves the user's other changes. Null if there are none, so that reopening the form will do.
   */
  @Nullable HiddenField takingSaved() {
    return hasOtherEdits && removed.isEmpty()
        ? new HiddenField(TAKE_SAVED, String.join(" ", contested.keySet()))
        : null;
  }

  /** The form's hidden fields, and the one with the hashes. */
  List<HiddenField> addedTo(List<HiddenField> others) {
    List<HiddenField> all = new ArrayList<>(others);
    all.add(
        new HiddenField(
            SEEN,
            nextSeen.entrySet().stream()
                .map(entry -> entry.getKey() + ":" + entry.getValue())
                .collect(Collectors.joining(" "))));
    return all;
  }

  /** Normalises a value, so that the browser and the language make no difference to it. */
  private static String usual(String type, String text) {
    return switch (type) {
      case "number" ->
          FieldValues.decimal(TypedValues.narrowed(text.strip()))
              .map(BigDecimal::stripTrailingZeros)
              .map(BigDecimal::toPlainString)
              .orElse(text);
      case "textarea" -> text.replace("\r\n", "\n").stripTrailing();
      case "datetime-local" -> text.replace(' ', 'T');
      case "checkbox" -> text.isEmpty() ? "" : "on";
      default -> text;
    };
  }

  private static String hash(String text) {
    return Secrets.hash(text).substring(0, HASH_LENGTH);
  }
}
