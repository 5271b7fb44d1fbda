package shiftlab.sheet;

import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Verdict;

/**
 * One cell as it is drawn.
 *
 * @param name the name of its field
 * @param label its name in words
 * @param caption its short name, or the letter that it stands under
 * @param position the number of that letter, if it is one of a string
 * @param digitsOnly whether a number pad is enough to fill it in
 * @param error why the text could not be read
 */
record CellView(
    String name,
    String label,
    String caption,
    @Nullable String position,
    String text,
    boolean digitsOnly,
    boolean readOnly,
    @Nullable Mark mark,
    @Nullable String error) {

  /** A verdict with its word. The right value is present only under full feedback. */
  record Mark(Verdict verdict, String word, @Nullable String right) {
    static Mark of(Verdict verdict, @Nullable String right, Messages messages) {
      return new Mark(verdict, messages.about("sheet.verdict", verdict), right);
    }
  }

  /** A square that is only read, and so has no name. */
  static CellView given(String caption, @Nullable String position, String text) {
    return new CellView("", "", caption, position, text, true, true, null, null);
  }

  @Nullable String verdictId() {
    return mark == null ? null : mark.verdict().id();
  }
}
