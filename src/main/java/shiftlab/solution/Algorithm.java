package shiftlab.solution;

import shiftlab.http.Messages;

/** What a player can play. */
public enum Algorithm {
  NAIVE,
  RABIN_KARP,
  PREFIX_TABLE,
  KMP;

  /** The name in pages and message keys, such as {@code prefix-table}. */
  public String id() {
    return Messages.idOf(this);
  }
}
