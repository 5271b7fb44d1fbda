package shiftlab.web.lti;

import static java.util.Objects.requireNonNull;

import io.javalin.http.HttpStatus;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Copies;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.assignment.Grading;
import shiftlab.course.assignment.Scale;
import shiftlab.course.assignment.Schedule;
import shiftlab.course.assignment.Settings;
import shiftlab.course.assignment.VariantSets;
import shiftlab.course.people.Course;
import shiftlab.course.people.Zones;
import shiftlab.course.platform.Activities;
import shiftlab.course.platform.LinkedCourse;
import shiftlab.course.platform.LinkedCourses;
import shiftlab.course.platform.Platforms;
import shiftlab.course.platform.Registration;
import shiftlab.lti.Addresses;
import shiftlab.lti.DeepLinking;
import shiftlab.lti.Launch;
import shiftlab.lti.Platform;
import shiftlab.lti.Role;
import shiftlab.web.assignment.ScheduleFields;
import shiftlab.web.form.Field;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Refusal;
import shiftlab.web.page.Visit;

/**
 * A platform's teacher picks or makes the assignment that an activity opens: when the platform asks
 * by deep linking, or when an activity is opened that has none, as after a copy of the course.
 */
record PickerPage(Lab lab, Arrivals arrivals) {
  private static final String FIELDS = "lti.pick";
  private static final String NEW = "new";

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
      throw new Refusal(HttpStatus.FORBIDDEN, "lti.pick.teachers-only");
    }
    if (visit.isPost()) {
      visit.csrf().refuseOtherSites();
    }
    Messages messages = visit.messages();
    LinkedCourses links = new LinkedCourses(lab);
    Course course =
        links.find(registration, launch.context()).map(LinkedCourse::course).orElse(null);
    Assignment source =
        Optional.ofNullable(launch.resource())
            .flatMap(new Activities(lab)::namedBy)
            .filter(named -> !named.course().equals(course))
            .orElse(null);
    List<Assignment> present = course == null ? List.of() : lab.assignments().of(course.id());

    FormFields fields = FormFields.of(visit, FIELDS);
    String chosen = present.isEmpty() ? NEW : choice(fields, present, source, messages);
    ZoneId zone =
        course != null
            ? course.zone()
            : source != null ? source.course().zone() : Zones.named(Zones.KYIV).orElseThrow();
    Settings settings = settings(fields, source, launch, zone, messages);
    if (fields.accepted()) {
      String title =
          launch.context().title().isEmpty() ? settings.title() : launch.context().title();
      LinkedCourse link = links.findOrCreate(registration, launch, title, zone);
      Optional<Assignment> assignment =
          chosen.equals(NEW)
              ? made(link.course(), settings, source)
              : lab.assignments().find(Integer.parseInt(chosen));
      if (assignment.isPresent()) {
        finish(visit, link, launch, assignment.get());
        return;
      }
      fields.problem("assignment.copy.no-room", VariantSets.MAX_PER_COURSE);
    }
    FormView form =
        fields.view(
            source != null && present.isEmpty() ? "lti.pick.copy.submit" : "lti.pick.submit");
    String lead =
        source != null
            ? messages.get("lti.pick.copied", source.title(), source.course().title())
            : messages.get("lti.pick.lead", registration.product());
    visit.show(
        form.on(
            Page.of(
                "lti/picker",
                messages.get(
                    source != null
                        ? "lti.pick.copy"
                        : present.isEmpty() ? "assignment.new" : "lti.pick"),
                new View(form, lead, course == null ? "/lti/connect/" + arrival.offer() : null))));
  }

  private static String choice(
      FormFields fields, List<Assignment> present, @Nullable Assignment source, Messages messages) {
    List<Field.Choice> choices = new ArrayList<>();
    for (Assignment one : present) {
      String due = messages.date(one.settings().schedule().due(), one.course().zone());
      choices.add(
          new Field.Choice(
              String.valueOf(one.id()), messages.get("lti.pick.present", one.title(), due)));
    }
    choices.add(
        new Field.Choice(
            NEW,
            source == null
                ? messages.get("assignment.new")
                : messages.get("lti.pick.copy-of", source.title())));
    return fields.radio("assignment", source == null ? "" : NEW, choices);
  }

  /** The few that the platform needs now. The rest are the usual ones, or the source's. */
  private Settings settings(
      FormFields fields,
      @Nullable Assignment source,
      Launch launch,
      ZoneId zone,
      Messages messages) {
    String named = launch.resource() == null ? "" : launch.resource().title();
    Settings initial =
        source != null
            ? source.settings()
            : Settings.defaults(
                named.isEmpty() ? messages.get("assignment.default-title") : named,
                lab.now(),
                zone);
    fields.section("new", true);
    Stream.of("title", "points")
        .forEach(name -> fields.labelled(name, messages.get("assignment.field." + name)));
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Grading grading = initial.grading();
    Schedule times = initial.schedule();
    if (source == null) {
      grading =
          grading.with(
              Scale.outOf(
                  fields.decimal("points", grading.points(), Scale.MIN_POINTS, Scale.MAX_POINTS)));
    } else {
      times = times.moved(Copies.daysUntilAgain(times.opens(), lab.now()), zone);
    }
    return new Settings(
        title,
        initial.tasks(),
        ScheduleFields.from(fields, times, zone, messages),
        initial.rules(),
        grading);
  }

  private Optional<Assignment> made(Course course, Settings settings, @Nullable Assignment source) {
    return source == null
        ? Optional.of(lab.assignments().findOrCreate(course, settings))
        : new Copies(lab).ofAssignment(source, course, settings.title(), settings.schedule());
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
            "lti/answer",
            assignment.title(),
            new Answer(linking.returnUrl().toString(), token, link.registration().product())));
  }
}
