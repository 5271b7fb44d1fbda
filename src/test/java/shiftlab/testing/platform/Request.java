package shiftlab.testing.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Objects;

/** A request as it arrived. Its age is judged by the arrival, however long it is then held. */
record Request(String method, URI uri, Headers headers, String body, Instant arrived) {
  String header(String name) {
    return Objects.requireNonNullElse(headers.getFirst(name), "");
  }

  String bearer() {
    String value = header("Authorization");
    return value.startsWith("Bearer ") ? value.substring("Bearer ".length()) : "";
  }

  /** The id in a path such as /courses/ID/members. */
  String id() {
    return uri.getPath().split("/")[2];
  }

  ObjectNode query() {
    return fields(Objects.requireNonNullElse(uri.getRawQuery(), ""));
  }

  ObjectNode form() {
    return fields(posted("application/x-www-form-urlencoded"));
  }

  String posted(String type) {
    require(method.equals("POST"), "the method is not POST");
    require(
        header("Content-Type").split(";")[0].strip().equals(type), "Content-Type is not " + type);
    return body;
  }

  private static ObjectNode fields(String encoded) {
    ObjectNode fields = StandInJson.object();
    for (String pair : encoded.split("&")) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        fields.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return fields;
  }
}
