package shiftlab.json;

/** Input that cannot be used. The message names the cause in English. */
public class BadInputException extends Exception {
  private final String problem;

  public BadInputException(String problem) {
    this.problem = problem;
  }

  @Override
  public String getMessage() {
    return problem;
  }
}
