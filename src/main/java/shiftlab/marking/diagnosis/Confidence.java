package shiftlab.marking.diagnosis;

import java.util.Locale;

/** How firmly a diagnosis may be worded. */
public enum Confidence {
  /** It explains two cells or more, hardly any contradict it, and no rival fits as well. */
  SURE,
  /** It may fit by chance, so it is put as a question. */
  POSSIBLE;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
