package shiftlab.moodle;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Addresses;
import shiftlab.moodle.lti.DeepLinking;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Role;
import shiftlab.sets.VariantSets;

/**
 * A platform's teacher picks or makes the assignment that an activity opens: when the platform asks
 * by deep linking, or when an activity is opened that has none, as after a copy of the course.
 */
record PickerPage(Lab lab, Arrivals arrivals) {
  /** {@code connectPath} is null once the platform's course has a course here. */
  private record View(FormView form, String lead, @Nullable String connectPath) {}

  private record Answer(String returnUrl, String token, String product) {}

  void answer(Visit visit) {
    Arrivals.Arrival arrival = arrivals.at(visit);
    Registration registration =
        new Platforms(lab).find(arrival.registration().id()).orElseThrow(Arrivals::ended);
    Launch launch = arrival.launch();
    if (Arrivals.turnsToUkrainian(visit, launch)) {
      return;
    }
    if (launch.linking() != null) {
      visit.allowFrameOn(registration.platform().site());
    }
    if (launch.role() != Role.TEACHER) {
      throw new Refusal(HttpStatus.FORBIDDEN, "moodle.pick.teachers-only");
    }
    if (visit.isPost()) {
      visit.csrf().refuseOtherSites();
    }
    Messages messages = visit.messages();
    LinkedCourses links = new LinkedCourses(lab);
    Course course =
        links.find(registration, launch.context()).map(LinkedCourse::course).orElse(null);
    FormFields fields = FormFields.of(visit, "moodle.pick");
    Picking picking = Picking.of(lab, launch, course);
    if (picking.isSettled()) {
      visit.redirect("/lti/enter/" + visit.pathText("ticket"));
      return;
    }
    Picking.Choice choice = picking.read(fields, messages);
    if (fields.accepted()) {
      String title = launch.context().title();
      LinkedCourse link =
          links.findOrCreate(
              registration,
              launch,
              title.isEmpty() ? choice.settings().title() : title,
              picking.zone());
      Optional<Assignment> assignment = picking.take(choice, link.course());
      if (assignment.isPresent()) {
        finish(visit, link, launch, assignment.get());
        return;
      }
      fields.problem("assignment.copy.no-room", VariantSets.MAX_PER_COURSE);
    }
    visit.show(page(picking, fields, arrival, messages));
  }

  private Page page(
      Picking picking, FormFields fields, Arrivals.Arrival arrival, Messages messages) {
    Assignment source = picking.source();
    boolean none = picking.present().isEmpty();
    FormView form =
        fields.view(source != null && none ? "moodle.pick.copy.submit" : "moodle.pick.submit");
    String lead =
        source != null
            ? messages.get(
                new LinkedCourses(lab).of(source.course()).isPresent()
                    ? "moodle.pick.copied"
                    : "moodle.pick.disconnected",
                source.title(),
                source.course().title())
            : messages.get("moodle.pick.lead", arrival.registration().product());
    return form.on(
        Page.of(
            "moodle/picker",
            messages.get(
                source != null ? "moodle.pick.copy" : none ? "assignment.new" : "moodle.pick"),
            new View(
                form, lead, picking.course() == null ? "/lti/connect/" + arrival.offer() : null)));
  }

  private void finish(Visit visit, LinkedCourse link, Launch launch, Assignment assignment) {
    Activities activities = new Activities(lab);
    DeepLinking linking = launch.linking();
    if (linking == null) {
      activities.tie(link, requireNonNull(launch.resource()), assignment);
      visit.redirect("/lti/enter/" + visit.pathText("ticket"));
      return;
    }
    Platform platform = link.registration().platform();
    String token =
        linking.answer(
            new DeepLinking.Choice(
                assignment.title(), activities.keyOf(assignment), assignment.grading().points()),
            platform,
            LtiRoutes.tool(visit),
            new Platforms(lab).key(),
            lab.now());
    visit.allowFrameOn(platform.site(), Addresses.origin(linking.returnUrl()));
    visit.show(
        Page.of(
            "moodle/answer",
            assignment.title(),
            new Answer(linking.returnUrl().toString(), token, link.registration().product())));
  }
}
