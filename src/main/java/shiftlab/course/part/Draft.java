package shiftlab.course.part;

import java.util.Map;
import shiftlab.course.work.Revision;

/** A written part's texts by question, or the comparison's counts as they were typed. */
public record Draft(Map<Integer, String> texts, int revision, String writer, int writerEdits)
    implements Revision {
  static final Draft EMPTY = new Draft(Map.of(), 0, "", 0);

  public String text(int question) {
    return texts.getOrDefault(question, "");
  }
}
