package shiftlab.learn.practice;

import shiftlab.variant.PracticeSize;

/** The two ways to work a practice task. */
enum PracticeMode {
  WORKSHEET("/practice", PracticeSize.MEDIUM),
  GUIDED("/guided", PracticeSize.SMALL);

  private final String path;
  private final PracticeSize usualSize;

  PracticeMode(String path, PracticeSize usualSize) {
    this.path = path;
    this.usualSize = usualSize;
  }

  /** The address that leads to a new task. */
  String path() {
    return path;
  }

  /** The size of a new task, unless another is asked for. */
  PracticeSize usualSize() {
    return usualSize;
  }

  PracticeMode other() {
    return this == GUIDED ? WORKSHEET : GUIDED;
  }
}
