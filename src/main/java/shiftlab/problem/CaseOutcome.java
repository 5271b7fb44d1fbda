package shiftlab.problem;

/** What became of one case. The names are stored in reports. */
public enum CaseOutcome {
  RIGHT,
  /** It is right but for a named mistake of notation, and earns most of its credit. */
  OTHER_NOTATION,
  WRONG,
  /** The shifts are right, but the hits or the prefix table are not. */
  WRONG_WITNESS,
  /** The line has shifts, but no bar with the hits or the prefix table after it. */
  NO_WITNESS,
  UNREADABLE,
  MISSING
}
