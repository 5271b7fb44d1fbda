package shiftlab.marking;

/** A section of the sheet, which has a weight of its own in the score. */
public enum SheetSection {
  H("h", Half.RABIN_KARP, 5),
  P("p", Half.RABIN_KARP, 10),
  HASHES("hashes", Half.RABIN_KARP, 25),
  HITS("hits", Half.RABIN_KARP, 5),
  RK_ANSWER("rkAnswer", Half.RABIN_KARP, 5),
  TABLE("table", Half.KMP, 20),
  TRACE("trace", Half.KMP, 25),
  KMP_ANSWER("kmpAnswer", Half.KMP, 5);

  private final String id;
  private final Half half;
  private final int defaultWeight;

  SheetSection(String id, Half half, int defaultWeight) {
    this.id = id;
    this.half = half;
    this.defaultWeight = defaultWeight;
  }

  /** The stable name in JSON, forms and stored data. */
  public String id() {
    return id;
  }

  public Half half() {
    return half;
  }

  public int defaultWeight() {
    return defaultWeight;
  }
}
