package shiftlab.json;

/** Input that cannot be used. The message names the cause in English. */
public final class BadInputException extends Exception {
  private final String problem;

  BadInputException(String problem) {
    this.problem = problem;
  }

  @Override
  public String getMessage() {
    return problem;
  }
}
