package shiftlab.marking;

/** How much a student is told about a marked sheet. */
public enum FeedbackLevel {
  /** The score of each section. */
  SCORE,
  /** Also verdicts, diagnoses and steps to redo, but no right value. */
  HINTS,
  /** Also worked steps and right values. */
  FULL;
}
