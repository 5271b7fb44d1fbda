package shiftlab.overview;

import java.util.ArrayList;
import java.util.List;
import shiftlab.account.Course;
import shiftlab.account.Staff;
import shiftlab.assignment.Settings;
import shiftlab.assignment.StaffLinks;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Tabs;
import shiftlab.http.Tabs.Tab;
import shiftlab.http.Visit;
import shiftlab.moodle.LinkedCourses;
import shiftlab.part.Parts;

/** The tabs above the staff's pages of a course and of an assignment, and the pages under each. */
public record StaffTabs(Parts parts, LinkedCourses linkedCourses) {

  public Tabs ofCourse(Visit visit, Staff staff) {
    StaffLinks links = new StaffLinks(visit, staff.path());
    Link colleagues = links.page("overview.colleagues", "/settings");
    return Tabs.at(
        visit.address(),
        List.of(
            Tab.of(links.page("course.assignments", "")),
            links.tab(
                "course.students",
                withPlatform(
                    links,
                    staff.course(),
                    "overview.from-platform",
                    links.ofGroup("overview.list", "/students"),
                    links.page("overview.import", "/import"),
                    links.page("overview.codes", "/codes")),
                "/new-student",
                "/group",
                "/slips"),
            Tab.of(links.page("journal.title", "/journal")),
            Tab.of(links.page("overview.variants", "/sets")),
            links.tab(
                "assignment.settings",
                staff.instructor().fromPlatform()
                    ? List.of(colleagues)
                    : List.of(colleagues, links.page("overview.copy", "/copy")),
                "/invitations",
                "/staff",
                "/archiving",
                "/erase")));
  }

  public Tabs ofAssignment(Visit visit, Teaching at) {
    StaffLinks links = new StaffLinks(visit, at.path());
    List<Tab> tabs = new ArrayList<>();
    tabs.add(Tab.of(links.page("overview.overview", "")));
    tabs.add(
        links.tab(
            "overview.grades",
            withPlatform(
                links,
                at.course(),
                "overview.to-platform",
                links.ofGroup("gradebook.title", "/gradebook"),
                links.ofGroup("overview.export", "/export"),
                links.page("gradebook.log", "/log")),
            "/students"));
    parts.askedBy(at.assignment().grading()).stream()
        .flatMap(part -> part.tabs(links, at.assignment().grading()).stream())
        .distinct()
        .forEach(tabs::add);
    List<Link> paper = new ArrayList<>();
    if (at.assignment().grading().hasWorksheet()) {
      paper.add(links.ofGroup("sets.paper", "/paper"));
      paper.add(links.ofGroup("sets.print.worksheets", "/print/worksheets"));
    }
    if (!at.assignment().grading().isQuizAlone()) {
      tabs.add(Tab.of(links.ofGroup("overview.mistakes", "/insight")));
      paper.add(links.ofGroup("sets.print.table", "/print/table"));
      paper.add(links.ofGroup("sets.print.key", "/print/key"));
      paper.add(links.page("solution.staff", "/solutions"));
      tabs.add(links.tab("overview.paper", paper));
    }
    tabs.add(links.tab("assignment.settings", settings(links, at)));
    return Tabs.at(visit.address(), tabs);
  }

  private static List<Link> settings(StaffLinks links, Teaching at) {
    List<Link> pages = new ArrayList<>();
    pages.add(links.page("overview.rules", "/settings"));
    pages.add(links.page("assignment.terms", "/terms"));
    Settings.Tasks tasks = at.assignment().settings().tasks();
    if (!tasks.isPersonal()) {
      pages.add(
          new StaffLinks(links.visit(), at.staff().path())
              .page("overview.variants", "/sets/" + tasks.setId()));
    }
    pages.add(links.page("overview.copy", "/copy"));
    return pages;
  }

  /** In a course that is linkedCourses to a platform, the page about that platform comes second. */
  private List<Link> withPlatform(StaffLinks links, Course course, String key, Link... others) {
    List<Link> pages = new ArrayList<>(List.of(others));
    String platform = linkedCourses.productOf(course);
    if (platform != null) {
      pages.add(
          1, new Link(links.visit().messages().get(key, platform), links.root() + "/platform"));
    }
    return pages;
  }
}
