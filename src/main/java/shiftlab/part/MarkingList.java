package shiftlab.part;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.StaffLinks;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Tabs;

/**
 * One of the lists under Marking, such as a question's answers or a part's programs.
 *
 * @param id its name in addresses
 * @param piles finds the work of the students that a filter leaves
 */
public record MarkingList(
    String id, String name, String text, Function<StudentFilter, Piles> piles) {
  /** The path of the page with every list. */
  public static String pathOfAll(Assignment assignment) {
    return "/assignments/" + assignment.id() + "/marking";
  }

  public static String path(Assignment assignment, String id, StudentFilter filter) {
    return pathOfAll(assignment) + "/" + id + filter.query(List.of());
  }

  /** The breadcrumbs above a page that marks one pile of the list at {@code own}. */
  public static List<Link> trail(
      Teaching at, StudentFilter filter, Messages messages, Link... own) {
    Link all =
        new Link(
            messages.get("parts.marking"), pathOfAll(at.assignment()) + filter.query(List.of()));
    return at.trail(messages, Stream.concat(Stream.of(all), Stream.of(own)).toArray(Link[]::new));
  }

  /** The same for every part that has lists, so that an assignment shows it once. */
  public static Tabs.Tab tab(StaffLinks links, boolean withQuestions) {
    Link lists = links.ofGroup("overview.to-mark", "/marking");
    Link questions = links.page("overview.questions", "/questions");
    return links.tab(
        "overview.marking", withQuestions ? List.of(lists, questions) : List.of(lists), "/oral");
  }
}
