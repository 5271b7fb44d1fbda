package shiftlab.moodle;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Tool;

/**
 * The pages on which an instructor lists the platforms, makes a registration link, or types a
 * platform's details in.
 */
record PlatformPages(Platforms platforms, LinkedCourses linkedCourses) {
  private static final String PATH = "/platforms";

  /** {@code link} is set just after it has been made, since only its hash is stored. */
  private record ListView(
      Tool tool, boolean usable, @Nullable String link, long days, List<Item> platforms) {}

  private record Item(Registration registration, boolean own, int courses) {}

  private record OneView(Tool tool, FormView form, @Nullable Registration known, int courses) {}

  void list(Visit visit, Instructor instructor) {
    Tool tool = LaunchPages.tool(visit);
    String link =
        visit.isPost()
            ? usableTool(visit).root() + "/lti/register/" + platforms.invite(instructor)
            : null;
    List<Item> items = platforms.all().stream().map(one -> item(one, instructor)).toList();
    ListView view =
        new ListView(tool, isUsable(tool), link, Courses.INVITATION_KEPT.toDays(), items);
    Page page = Page.of("moodle/platforms", visit.messages().get("moodle.platforms"), view);
    visit.show(page.under(trail(visit).subList(0, 1)));
  }

  private Item item(Registration registration, Instructor instructor) {
    return new Item(
        registration,
        registration.registrar().equals(instructor),
        linkedCourses.on(registration).size());
  }

  private static boolean isUsable(Tool tool) {
    return tool.isPublic() || tool.isLocal();
  }

  private static Tool usableTool(Visit visit) {
    Tool tool = LaunchPages.tool(visit);
    if (!isUsable(tool)) {
      throw new Refusal(HttpStatus.CONFLICT, "moodle.address.missing", tool.root());
    }
    return tool;
  }

  void add(Visit visit, Instructor instructor) {
    form(visit, null, platform -> platforms.add(instructor, platform));
  }

  void edit(Visit visit, Instructor instructor) {
    Registration known = own(visit, instructor);
    form(visit, known, platform -> platforms.update(known, platform));
  }

  private void form(Visit visit, @Nullable Registration known, Predicate<Platform> saver) {
    Tool tool = known == null ? usableTool(visit) : LaunchPages.tool(visit);
    FormFields fields = FormFields.editing(visit, "moodle.platform");
    Optional<Platform> typed =
        new PlatformFields(fields, tool).read(known == null ? null : known.platform());
    if (typed.isPresent()) {
      if (saver.test(typed.get())) {
        visit.redirect(PATH, "form.saved");
        return;
      }
      fields.reject("client", "moodle.platform.taken");
    }
    FormView form = fields.view("form.save");
    OneView view =
        new OneView(tool, form, known, known == null ? 0 : linkedCourses.on(known).size());
    String title = known == null ? visit.messages().get("moodle.platform") : known.host();
    Page page = Page.of("moodle/platform", title, view);
    visit.show(form.on(page).under(trail(visit)));
  }

  /** The form names the deployment, so that one which has come since is not accepted unseen. */
  void acceptDeployment(Visit visit, Instructor instructor) {
    Registration known = own(visit, instructor);
    String deployment = visit.form().text("deployment");
    if (deployment.isEmpty() || !deployment.equals(known.refusedDeployment())) {
      visit.redirect(PATH);
      return;
    }
    Platform platform = known.platform();
    platforms.update(
        known,
        platform.with(
            Stream.concat(platform.deployments().stream(), Stream.of(deployment)).toList()));
    visit.redirect(PATH, "form.saved");
  }

  void remove(Visit visit, Instructor instructor) {
    linkedCourses.removePlatform(own(visit, instructor));
    visit.redirect(PATH, "moodle.platform.removed");
  }

  private Registration own(Visit visit, Instructor instructor) {
    return platforms
        .find(visit.pathNumber("platform"))
        .filter(found -> found.registrar().equals(instructor))
        .orElseThrow(Refusal::notFound);
  }

  private static List<Link> trail(Visit visit) {
    return List.of(
        new Link(visit.messages().get("site.nav.courses"), "/courses"),
        new Link(visit.messages().get("moodle.platforms"), PATH));
  }
}
