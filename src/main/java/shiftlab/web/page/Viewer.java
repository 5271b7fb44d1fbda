package shiftlab.web.page;

import java.util.List;

/** Who is signed in, as the masthead shows them. Only staff have courses. */
public record Viewer(String name, boolean staff, List<Link> courses) {
  public Viewer(String name, boolean staff) {
    this(name, staff, List.of());
  }
}
