package shiftlab.table;

import static shiftlab.table.TableException.requireAtMost;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers which of a document's named styles turn strikethrough on or off. */
final class StrikingStyles {
  private final Map<String, Boolean> byName = new HashMap<>();

  /** Null if the style says nothing about strikethrough. */
  @Nullable Boolean strikes(String style) {
    return byName.get(style);
  }

  boolean isStriking(String style) {
    return byName.getOrDefault(style, false);
  }

  void inherit(String style, String parent) {
    if (isStriking(parent)) {
      set(style, true);
    }
  }

  void set(String style, boolean strikes) {
    byName.put(style, strikes);
    requireAtMost(byName.size(), TableBuilder.MAX_STRUCK_CELLS);
  }
}
