package shiftlab.moodle;

import shiftlab.http.Messages;
import shiftlab.moodle.lti.Fault;
import shiftlab.moodle.lti.LtiException;

/** Says why something between a platform and this site failed, and what helps. */
final class FaultWording {
  private FaultWording() {}

  static String of(LtiException failure, Messages messages) {
    return of(failure.fault(), failure.detail(), messages);
  }

  static String of(Fault fault, String detail, Messages messages) {
    String cause = messages.about("moodle.fault", fault);
    return detail.isEmpty() ? cause : messages.get("moodle.detail", cause, detail);
  }
}
