package shiftlab.attempt;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a page sends, and the revision that it was showing. A question that it leaves out
 * keeps its text, and with no revision the texts are taken whatever has been saved meanwhile.
 */
public record DraftEdit(
    Map<Integer, String> texts, @Nullable Integer baseRevision, String writer, int edits)
    implements Revision.Claim {

  public Map<Integer, String> over(Draft draft) {
    Map<Integer, String> merged = new TreeMap<>(draft.texts());
    merged.putAll(texts);
    merged.values().removeIf(String::isEmpty);
    return merged;
  }
}
