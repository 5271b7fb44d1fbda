package shiftlab.http;

import io.javalin.http.HandlerType;
import java.util.function.Consumer;

/** An HTTP method and a path, with the handler that answers them. */
public record Route(HandlerType method, String path, Consumer<Visit> handler) {

  public static Route get(String path, Consumer<Visit> handler) {
    return new Route(HandlerType.GET, path, handler);
  }

  public static Route post(String path, Consumer<Visit> handler) {
    return new Route(HandlerType.POST, path, handler);
  }
}
