package shiftlab.solution;

/**
 * How the pattern lies under the text at one step. Of its letters, the first {@code known} are a
 * kept border, the first {@code matched} are equal to the text's, {@code compared} is the one being
 * compared (0 for none), and so many letters of the window above it, or of the pattern below, are
 * lit for hashing.
 */
record Pose(int shift, int known, int matched, int compared, int litAbove, int litBelow) {

  static Pose window(int shift, int lit) {
    return new Pose(shift, 0, 0, 0, lit, 0);
  }

  static Pose pattern(int lit) {
    return new Pose(0, 0, 0, 0, 0, lit);
  }

  static Pose keeping(int shift, int border) {
    return new Pose(shift, border, border, 0, 0, 0);
  }

  Pose comparingNext(boolean equal) {
    return new Pose(shift, known, equal ? matched + 1 : matched, matched + 1, 0, 0);
  }

  Pose atRest() {
    return new Pose(shift, known, matched, 0, 0, 0);
  }
}
