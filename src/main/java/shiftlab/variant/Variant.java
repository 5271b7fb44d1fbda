package shiftlab.variant;

import shiftlab.search.Task;

/** One numbered task of a set. */
public record Variant(int number, Task task) {
  /** Whether that task has the same text or the same pattern, and so some of the same answers. */
  public boolean isLike(Task other) {
    return task.text().equals(other.text()) || task.pattern().equals(other.pattern());
  }
}
