package shiftlab.account;

/**
 * How a student came into a course. A student who came in several ways has the origin that is
 * listed first here.
 */
public enum Origin {
  /** They are in an imported list. */
  LIST,
  /** Staff added them by hand. */
  STAFF,
  /** They were added before origins were recorded, and so may be from a list. */
  UNKNOWN,
  /** They are in the list that was fetched from a platform. */
  ROSTER,
  /** They opened an activity on a platform, and matched nobody in the course. */
  PLATFORM,
  /** They used the join link, and matched nobody in the course. */
  LINK;

  public boolean isPlatform() {
    return this == ROSTER || this == PLATFORM;
  }

  static Origin of(String stored) {
    return stored.isEmpty() ? UNKNOWN : valueOf(stored);
  }

  String stored() {
    return this == UNKNOWN ? "" : name();
  }
}
