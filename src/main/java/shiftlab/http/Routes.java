package shiftlab.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers a feature's routes. */
public final class Routes {
  private final List<Route> routes = new ArrayList<>();

  public Routes get(String path, Consumer<Visit> handler) {
    routes.add(Route.get(path, handler));
    return this;
  }

  public Routes post(String path, Consumer<Visit> handler) {
    routes.add(Route.post(path, handler));
    return this;
  }

  /** One handler both shows a form and takes it back. */
  public Routes form(String path, Consumer<Visit> handler) {
    return get(path, handler).post(path, handler);
  }

  public List<Route> list() {
    return List.copyOf(routes);
  }
}
