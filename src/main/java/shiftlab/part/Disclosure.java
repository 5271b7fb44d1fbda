package shiftlab.part;

import shiftlab.marking.FeedbackLevel;

/**
 * How much a reader may be told of a part.
 *
 * @param solution whether they may see worked solutions and model answers
 * @param unanswered whether they may see right values that a further attempt could still use
 */
public record Disclosure(FeedbackLevel level, boolean solution, boolean unanswered) {
  public static final Disclosure ALL = new Disclosure(FeedbackLevel.FULL, true, true);

  /** What every student may see, whatever the assignment's feedback. */
  public static final Disclosure LEAST = new Disclosure(FeedbackLevel.SCORE, false, false);
}
