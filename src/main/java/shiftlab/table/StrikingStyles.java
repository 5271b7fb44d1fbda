package shiftlab.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named styles of a document that strike text through, or undo that. */
final class StrikingStyles {
  private final Map<String, Boolean> byName = new HashMap<>();

  /** Null if the style says nothing of it. */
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
    if (byName.size() > TableBuilder.MAX_STRUCK_CELLS) {
      throw new TableException(TableException.Reason.WORKBOOK_TOO_COMPLEX);
    }
  }
}
