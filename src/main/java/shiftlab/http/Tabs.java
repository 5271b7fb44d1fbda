package shiftlab.http;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The tabs above a staff page, and below them the pages of the tab that is open. */
public record Tabs(List<Item> tabs, List<Item> pages) {
  /**
   * A tab, which leads to its first page. It is shown as open on its pages, and on any address that
   * begins with one of {@code others}.
   */
  public record Tab(String text, List<Link> pages, List<String> others) {
    public static Tab of(Link only) {
      return new Tab(only.text(), List.of(only), List.of());
    }

    private int match(String address) {
      return Stream.concat(pages.stream().map(Link::path), others.stream())
          .mapToInt(path -> Tabs.match(path, address))
          .max()
          .orElse(0);
    }
  }

  /** A link to a tab or a page. */
  public record Item(Link link, boolean current) {}

  /** The open tab is the one whose path has the most in common with the address. */
  public static Tabs at(String address, List<Tab> all) {
    Tab open = all.stream().max(Comparator.comparingInt(tab -> tab.match(address))).orElseThrow();
    int closest =
        open.pages().stream().mapToInt(page -> match(page.path(), address)).max().orElse(0);
    return new Tabs(
        all.stream()
            .map(tab -> new Item(new Link(tab.text(), tab.pages().get(0).path()), tab.equals(open)))
            .toList(),
        open.pages().size() == 1
            ? List.of()
            : open.pages().stream()
                .map(page -> new Item(page, closest > 0 && match(page.path(), address) == closest))
                .toList());
  }

  private static int match(String path, String address) {
    String folder = folder(path);
    return folder(address).startsWith(folder) ? folder.length() : 0;
  }

  private static String folder(String address) {
    return address.split("\\?", 2)[0] + "/";
  }
}
