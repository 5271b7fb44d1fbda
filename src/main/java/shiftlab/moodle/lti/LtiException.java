package shiftlab.moodle.lti;

/**
 * A refused message or a failed call. Its detail may be shown to staff, and never holds a token.
 */
public final class LtiException extends RuntimeException {
  private final Fault fault;
  private final String detail;

  LtiException(Fault fault) {
    this(fault, "");
  }

  LtiException(Fault fault, String detail) {
    super(fault.name(), null, false, false);
    this.fault = fault;
    this.detail = detail;
  }

  public Fault fault() {
    return fault;
  }

  public String detail() {
    return detail;
  }
}
