package shiftlab.account;

/** How a line came into a course. Of two lines that are merged, the one named first here holds. */
public enum Origin {
  /** An imported list has it. */
  LIST,
  /** Staff added it by hand. */
  STAFF,
  /** It is from before origins were recorded, and so may be from a list. */
  UNKNOWN,
  /** A platform's list has it, and no imported one. */
  ROSTER,
  /** Its student launched from a platform, and no line was theirs. */
  PLATFORM,
  /** Its student joined by link. */
  LINK;

  static Origin of(String stored) {
    return stored.isEmpty() ? UNKNOWN : valueOf(stored);
  }

  String stored() {
    return this == UNKNOWN ? "" : name();
  }
}
