package shiftlab.problem;

import shiftlab.search.Notation;

/** One case of an exercise. */
interface Puzzle {
  /** The case's lines, each with its line end. */
  String input();

  /** A right answer, on one line. */
  String answer();

  /** Accepts every right answer, not only that of {@link #answer}. */
  CaseOutcome judge(String given);

  /** Whether an answer looks like the sample's, right or wrong. It takes no solving. */
  default boolean isInForm(String given) {
    return Numbers.readOne(given).isPresent();
  }

  /** The same case for a course with that notation. Only an answer with a prefix table differs. */
  default Puzzle in(Notation notation) {
    return this;
  }
}
