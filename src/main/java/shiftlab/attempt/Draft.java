package shiftlab.attempt;

import java.util.Map;
import java.util.Optional;

/** A written part's texts by question, or the comparison's counts as they were typed. */
public record Draft(Map<Integer, String> texts, int revision, String writer, int writerEdits)
    implements Revision {
  public static final Draft EMPTY = new Draft(Map.of(), 0, "", 0);

  /** What an edit comes to, with the draft to store if there is one. */
  public record Edited(Outcome.Kind kind, Optional<Draft> next) {}

  public Edited edited(DraftEdit edit) {
    Map<Integer, String> merged = edit.over(this);
    Saving saving = saving(edit, merged.equals(texts));
    return new Edited(
        saving.kind(),
        saving.next().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Draft(merged, saving.next().getAsInt(), edit.writer(), edit.edits())));
  }

  public String text(int question) {
    return texts.getOrDefault(question, "");
  }
}
