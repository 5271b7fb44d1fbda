package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.net.URI;
import java.util.Optional;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.DynamicRegistration;
import shiftlab.moodle.lti.LtiException;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Tool;

/** What a platform's administrator sees, in the platform's frame, after pasting a one-time link. */
record RegistrationPage(Platforms platforms) {
  /**
   * Any site may show a refusal in a frame, since the platform is not known until it has described
   * itself. That is safe, as a refusal has no button that someone could be tricked into pressing.
   */
  private static final URI ANY_SITE = URI.create("*");

  private record Done(String product, boolean lacksDeployment) {}

  /** The link is the only credential: a frame has no cookies, and the administrator no account. */
  void answer(Visit visit) {
    Messages messages = visit.messages();
    String token = visit.pathText("token");
    Platforms.Invitation invitation = platforms.invitation(token);
    if (invitation == Platforms.Invitation.UNKNOWN) {
      throw new Refusal(HttpStatus.NOT_FOUND, "moodle.register.spent");
    }
    Tool tool = LaunchPages.tool(visit);
    String named = visit.query().text("openid_configuration");
    Optional<URI> configuration = tool.platformAddress(named);
    visit.allowFrameOn(ANY_SITE);
    if (invitation == Platforms.Invitation.SPENT) {
      throw new Refusal(HttpStatus.GONE, "moodle.register.spent");
    }
    if (configuration.isEmpty()) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          named.isEmpty() ? "moodle.register.paste" : "moodle.register.not-https");
    }
    DynamicRegistration registration = begin(visit, tool, configuration.get());
    visit.allowFrameOn(registration.site());
    FormFields fields = FormFields.of(visit, "moodle.register");
    if (fields.accepted()) {
      visit.csrf().refuseOtherSites();
      try {
        Platform platform = registration.register();
        if (platforms.admit(token, platform)) {
          String product = platforms.withClientId(platform.clientId()).orElseThrow().product();
          Done view = new Done(product, platform.deployments().isEmpty());
          visit.show(Page.of("moodle/registered", messages.get("moodle.register.done"), view));
          return;
        }
        fields.problem("moodle.platform.taken");
      } catch (LtiException failure) {
        fields.problem("moodle.register.failed", FaultWording.of(failure, messages));
      }
    }
    String lead =
        messages.get("moodle.register.lead", registration.site().getRawAuthority(), tool.root());
    visit.show(fields.view("moodle.register.submit").page(messages.get("moodle.register"), lead));
  }

  private static DynamicRegistration begin(Visit visit, Tool tool, URI configuration) {
    try {
      return DynamicRegistration.begin(
          tool, configuration, visit.query().text("registration_token"));
    } catch (LtiException failure) {
      throw new Refusal(
          HttpStatus.BAD_GATEWAY,
          "moodle.register.failed",
          FaultWording.of(failure, visit.messages()));
    }
  }
}
