package shiftlab.attempt;

import java.util.Map;

/**
 * What a student has typed into a part's form so far, with the rule that keeps an older browser tab
 * from undoing it. The defence stores it as JSON, so its components keep their names.
 *
 * @param texts the text of each field, under a key that the part chooses
 * @param revision grows with every change of the texts
 * @param writer the tab that saved last
 * @param writerEdits how many edits that tab had made by then
 */
public record Draft(Map<String, String> texts, int revision, String writer, int writerEdits) {
  public static final Draft EMPTY = new Draft(Map.of(), 0, "", 0);

  /** For a part that numbers its fields. */
  public String text(int key) {
    return texts.getOrDefault(String.valueOf(key), "");
  }

  /**
   * Whether the edit would undo other texts that another tab has saved since its page was loaded.
   */
  public boolean conflictsWith(Edit edit) {
    return isAheadOf(edit) && !edit.over(this).equals(texts);
  }

  /** Whether the edit is a slow request, and a later one from the same tab is here already. */
  public boolean hasOvertaken(Edit edit) {
    return isBy(edit) && edit.edits() < writerEdits;
  }

  /** The draft after the edit. An edit that is out of date changes nothing. */
  public Draft with(Edit edit) {
    if (isAheadOf(edit) || hasOvertaken(edit)) {
      return this;
    }
    Map<String, String> next = edit.over(this);
    // Saving the same texts is no newer work, so it must not put other tabs out of date.
    return new Draft(
        next, next.equals(texts) ? revision : revision + 1, edit.writer(), edit.edits());
  }

  private boolean isAheadOf(Edit edit) {
    Integer base = edit.baseRevision();
    return base != null && base != revision && !isBy(edit);
  }

  private boolean isBy(Edit edit) {
    return !writer.isEmpty() && writer.equals(edit.writer());
  }
}
