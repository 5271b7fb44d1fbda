package shiftlab.solution;

/** What a player can play. */
public enum Algorithm {
  NAIVE,
  RABIN_KARP,
  PREFIX_TABLE,
  KMP;
}
