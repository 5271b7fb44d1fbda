package shiftlab.solution;

/**
 * How the pattern lies under the text at one step of a player.
 *
 * @param known how many of its first letters are a border, and so need no comparing
 * @param matched how many are equal to the text's, the known ones included
 * @param compared the position of the letter that is being compared, or 0
 * @param litAbove how many letters of the text's window are lit for hashing
 * @param litBelow the same for the pattern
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
