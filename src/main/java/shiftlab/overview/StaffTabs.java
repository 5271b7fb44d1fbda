package shiftlab.overview;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Staff;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Tabs;
import shiftlab.http.Tabs.Tab;
import shiftlab.http.Visit;
import shiftlab.part.FurtherPart;
import shiftlab.sets.VariantSets;

/**
 * Which staff pages stand under which tab. {@code root} is the course's or the assignment's path,
 * and {@code platform} names the platform that the course is linked to, if it is.
 */
public record StaffTabs(Visit visit, String root, @Nullable String platform) {
  public static Tabs of(Visit visit, Staff staff, @Nullable String platform) {
    return Tabs.at(visit.address(), new StaffTabs(visit, staff.path(), platform).ofCourse(staff));
  }

  public static Tabs of(Visit visit, Teaching at, @Nullable String platform) {
    return Tabs.at(visit.address(), new StaffTabs(visit, at.path(), platform).ofAssignment(at));
  }

  private List<Tab> ofCourse(Staff staff) {
    Link colleagues = page("desk.colleagues", "/settings");
    return List.of(
        Tab.of(page("course.assignments", "")),
        tab(
            "course.students",
            withPlatform(
                "desk.from-platform",
                ofGroup("desk.list", "/students"),
                page("desk.import", "/import"),
                page("desk.codes", "/codes")),
            "/new-student",
            "/group",
            "/slips"),
        Tab.of(page("journal.title", "/journal")),
        Tab.of(page("desk.variants", "/sets")),
        tab(
            "assignment.settings",
            staff.instructor().fromPlatform()
                ? List.of(colleagues)
                : List.of(colleagues, page("desk.copy", "/copy")),
            "/invitations",
            "/erase"));
  }

  private List<Tab> ofAssignment(Teaching at) {
    List<Tab> tabs = new ArrayList<>();
    tabs.add(Tab.of(page("desk.overview", "")));
    tabs.add(
        tab(
            "desk.grades",
            withPlatform(
                "desk.to-platform",
                ofGroup("gradebook.title", "/gradebook"),
                ofGroup("desk.export", "/export"),
                page("gradebook.log", "/log")),
            "/students"));
    if (!at.assignment().grading().writtenParts().isEmpty()) {
      tabs.add(
          tab(
              "desk.marking",
              List.of(ofGroup("desk.answers", "/marking"), page("desk.questions", "/questions")),
              "/oral"));
    }
    if (at.assignment().grading().asks(FurtherPart.DEFENCE)) {
      tabs.add(
          tab(
              "sheet.part.defence",
              List.of(
                  ofGroup("defence.queue", "/defence"), ofGroup("defence.room", "/defence/room"))));
    }
    tabs.add(Tab.of(ofGroup("desk.mistakes", "/insight")));
    tabs.add(
        tab(
            "desk.paper",
            List.of(
                ofGroup("sets.paper", "/paper"),
                ofGroup("sets.print.worksheets", "/print/worksheets"),
                ofGroup("sets.print.table", "/print/table"),
                ofGroup("sets.print.key", "/print/key"),
                page("solution.staff", "/solutions"))));
    tabs.add(tab("assignment.settings", settings(at)));
    return tabs;
  }

  private List<Link> settings(Teaching at) {
    List<Link> pages = new ArrayList<>();
    pages.add(page("desk.rules", "/settings"));
    pages.add(page("assignment.terms", "/terms"));
    String set = at.assignment().settings().tasks().setId();
    if (!set.equals(VariantSets.PERSONAL)) {
      pages.add(new Link(text("desk.variants"), at.staff().path() + "/sets/" + set));
    }
    pages.add(page("desk.copy", "/copy"));
    return pages;
  }

  /** In a linked course, the page about the platform comes second. */
  private List<Link> withPlatform(String key, Link... others) {
    List<Link> pages = new ArrayList<>(List.of(others));
    if (platform != null) {
      pages.add(1, new Link(visit.messages().get(key, platform), root + "/platform"));
    }
    return pages;
  }

  private Tab tab(String key, List<Link> pages, String... others) {
    return new Tab(text(key), pages, Stream.of(others).map(root::concat).toList());
  }

  private Link page(String key, String below) {
    return new Link(text(key), root + below);
  }

  /** The chosen group stays chosen from tab to tab. */
  private Link ofGroup(String key, String below) {
    String group = visit.query().text("group");
    return page(
        key,
        group.isEmpty()
            ? below
            : below + "?group=" + URLEncoder.encode(group, StandardCharsets.UTF_8));
  }

  private String text(String key) {
    return visit.messages().get(key);
  }
}
