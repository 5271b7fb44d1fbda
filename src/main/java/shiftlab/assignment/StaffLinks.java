package shiftlab.assignment;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import shiftlab.http.Link;
import shiftlab.http.Tabs;
import shiftlab.http.Visit;

/**
 * Makes the links and tabs above the staff's pages. {@code root} is the path of the course or the
 * assignment.
 */
public record StaffLinks(Visit visit, String root) {
  /** The key is that of the link's text. */
  public Link page(String key, String below) {
    return new Link(visit.messages().get(key), root + below);
  }

  /** A page that can show one group. The chosen group stays chosen from tab to tab. */
  public Link ofGroup(String key, String below) {
    String group = visit.query().text("group");
    return page(
        key,
        group.isEmpty()
            ? below
            : below + "?group=" + URLEncoder.encode(group, StandardCharsets.UTF_8));
  }

  /** The tab is also open at the paths below {@code others}, which have no link. */
  public Tabs.Tab tab(String key, List<Link> pages, String... others) {
    return new Tabs.Tab(
        visit.messages().get(key), pages, Stream.of(others).map(root::concat).toList());
  }
}
