package shiftlab.moodle;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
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
import shiftlab.moodle.lti.ToolKey;
import shiftlab.sets.VariantSets;

/**
 * The page on which a platform's teacher picks or makes the assignment that an activity opens. It
 * is shown when the platform asks for that by deep linking, and when an activity that has no
 * assignment is opened, as after the platform's course was copied.
 */
record PickerPage(
    PendingLaunches launches,
    LinkedCourses linkedCourses,
    Activities activities,
    AssignmentPicker picker,
    Supplier<ToolKey> key,
    Clock clock) {
  /** {@code connectPath} is null once the platform's course has a course here. */
  private record View(FormView form, String lead, @Nullable String connectPath) {}

  private record Answer(URI returnUrl, String token, String product) {}

  void answer(Visit visit) {
    PendingLaunches.Pending pending = launches.at(visit);
    Registration registration = launches.platform(pending.registration().id());
    Launch launch = pending.launch();
    if (PendingLaunches.turnsToUkrainian(visit, launch)) {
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
    Course course =
        linkedCourses.find(registration, launch.context()).map(LinkedCourse::course).orElse(null);
    FormFields fields = FormFields.of(visit, "moodle.pick");
    AssignmentPicker.Options options = picker.options(launch, course);
    if (options.isSettled()) {
      visit.redirect("/lti/enter/" + visit.pathText("ticket"));
      return;
    }
    if (course != null && course.archived()) {
      throw new Refusal(HttpStatus.CONFLICT, "course.archived.unchanged");
    }
    AssignmentPicker.Choice choice = picker.read(options, fields, messages);
    if (fields.accepted()) {
      String title = launch.context().title();
      LinkedCourse link =
          linkedCourses.findOrCreate(
              registration,
              launch,
              title.isEmpty() ? choice.settings().title() : title,
              options.zone());
      Optional<Assignment> assignment = picker.take(options, choice, link.course());
      if (assignment.isPresent()) {
        finish(visit, link, launch, assignment.get());
        return;
      }
      fields.problem("assignment.copy.no-room", VariantSets.MAX_PER_COURSE);
    }
    visit.show(page(options, fields, pending, messages));
  }

  private Page page(
      AssignmentPicker.Options options,
      FormFields fields,
      PendingLaunches.Pending pending,
      Messages messages) {
    Assignment source = options.named();
    boolean none = options.present().isEmpty();
    String title = none ? "assignment.new" : "moodle.pick";
    String lead = messages.get("moodle.pick.lead", pending.registration().product());
    if (source != null) {
      boolean copied = linkedCourses.of(source.course()).isPresent();
      String why = copied ? "moodle.pick.copied" : "moodle.pick.disconnected";
      title = "moodle.pick.copy";
      lead = messages.get(why, source.title(), source.course().title());
    }
    FormView form =
        fields.view(source != null && none ? "moodle.pick.copy.submit" : "moodle.pick.submit");
    String connect = options.course() == null ? "/lti/connect/" + pending.offer() : null;
    return form.on(Page.of("moodle/picker", messages.get(title), new View(form, lead, connect)));
  }

  private void finish(Visit visit, LinkedCourse link, Launch launch, Assignment assignment) {
    DeepLinking linking = launch.linking();
    if (linking == null) {
      activities.assign(link, requireNonNull(launch.resource()), assignment);
      visit.redirect("/lti/enter/" + visit.pathText("ticket"));
      return;
    }
    Platform platform = link.registration().platform();
    String token =
        linking.answer(
            new DeepLinking.Choice(
                assignment.title(), activities.keyOf(assignment), assignment.grading().points()),
            platform,
            LaunchPages.tool(visit),
            key.get(),
            clock.instant());
    visit.allowFrameOn(platform.site(), Addresses.origin(linking.returnUrl()));
    Answer view = new Answer(linking.returnUrl(), token, link.registration().product());
    visit.show(Page.of("moodle/answer", assignment.title(), view));
  }
}
