package shiftlab.sheet;

import org.jspecify.annotations.Nullable;

/**
 * One input with all that stands around it. The label is its accessible name, and the caption its
 * short one. A cell of the prefix table also shows its position.
 */
record CellView(
    String name,
    String caption,
    String label,
    String text,
    @Nullable Integer position,
    boolean readOnly,
    @Nullable Mark mark,
    @Nullable String error) {

  /** The right value is present only under full feedback. */
  record Mark(String verdict, String word, @Nullable String right) {}

  @Nullable String verdict() {
    return mark == null ? null : mark.verdict();
  }
}
