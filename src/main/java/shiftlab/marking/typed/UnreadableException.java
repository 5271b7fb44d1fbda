package shiftlab.marking.typed;

/** Typed text that has no single meaning. */
public final class UnreadableException extends Exception {
  private final ReadingProblem problem;

  UnreadableException(ReadingProblem problem) {
    super(problem.name(), null, false, false);
    this.problem = problem;
  }

  public ReadingProblem problem() {
    return problem;
  }
}
