package shiftlab.attempt;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a page sends for a {@link Draft}, and what the page knew when it sent them.
 *
 * @param whole whether they replace the draft; otherwise a field that is left out keeps its text
 * @param taskKey the {@link ServedTask#key} of the task that the page showed, or empty for any
 * @param baseRevision the revision that the page showed, or null to write over any
 * @param writer the browser tab, or empty
 * @param edits how many edits that tab has made
 */
public record Edit(
    Map<String, String> texts,
    boolean whole,
    String taskKey,
    @Nullable Integer baseRevision,
    String writer,
    int edits) {

  /** Replaces whatever has been saved, for whichever task. */
  public static Edit unconditional(Map<String, String> texts) {
    return new Edit(texts, true, "", null, "", 0);
  }

  /** The same edit, as the whole draft for that task. */
  public Edit ofWholeTask(String key) {
    return new Edit(texts, true, key, baseRevision, writer, edits);
  }

  public Edit with(Map<String, String> other) {
    return new Edit(other, whole, taskKey, baseRevision, writer, edits);
  }

  public boolean isFor(ServedTask task) {
    return taskKey.isEmpty() || taskKey.equals(task.key());
  }

  /** The texts that the draft would then have. */
  public Map<String, String> over(Draft draft) {
    if (whole) {
      return new TreeMap<>(texts);
    }
    Map<String, String> merged = new TreeMap<>(draft.texts());
    merged.putAll(texts);
    merged.values().removeIf(String::isEmpty);
    return merged;
  }
}
