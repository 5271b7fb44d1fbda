package shiftlab.moodle.lti;

/** A fault, with a detail that is fit to show to staff. It never holds a token. */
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
