package shiftlab.marking;

/** The two independent halves of a sheet. A slip in one costs nothing in the other. */
public enum Half {
  RABIN_KARP,
  KMP;

  /** The section that the half's answers are drawn from. */
  public SheetSection work() {
    return this == RABIN_KARP ? SheetSection.HASHES : SheetSection.TRACE;
  }
}
