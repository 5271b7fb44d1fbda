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
import shiftlab.marking.typed.TypedValues;
import shiftlab.security.Secrets;

/**
 * Merges a posted form, field by field, with what others have saved since it was opened. The form
 * carries a hash of each value that was stored then. A field that still has that value takes the
 * stored one, and a field that both sides changed to different values is contested. A post without
 * the hashes, such as a script's, is taken as it is.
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
   * For a field, yet to be declared, that starts empty or with a suggestion. Whatever is sent in it
   * is meant, and replaces this stored text.
   */
  public void replacing(String name, String stored) {
    replaced.put(name, stored);
  }

  /** For fields, yet to be declared, whose stored values this post removes. */
  public void removing(String... names) {
    removed.addAll(List.of(names));
  }

  /** For a field, yet to be declared, that has several texts for one value. */
  public void spelling(String name, UnaryOperator<String> usual) {
    spellings.put(name, usual);
  }

  /** Whether something that has no field has changed since the form was last shown. */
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

  /** The field's value. {@code typed} is null if nothing was posted for it. */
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
      // A change of language asks nothing, so the question is left for the next post.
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
   * The button that gives up the contested fields and saves the rest. Null where there is no rest,
   * so that opening the form again does the same.
   */
  @Nullable Hidden takingSaved() {
    return hasOtherEdits && removed.isEmpty()
        ? new Hidden(TAKE_SAVED, String.join(" ", contested.keySet()))
        : null;
  }

  /** The form's hidden fields, and the one with the hashes. */
  List<Hidden> addedTo(List<Hidden> others) {
    List<Hidden> all = new ArrayList<>(others);
    all.add(
        new Hidden(
            SEEN,
            nextSeen.entrySet().stream()
                .map(entry -> entry.getKey() + ":" + entry.getValue())
                .collect(Collectors.joining(" "))));
    return all;
  }

  /** Leaves out what depends on the browser or the language. */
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
