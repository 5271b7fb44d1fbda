package shiftlab.testing.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** What an endpoint sends back. */
record StandInAnswer(int status, Map<String, String> headers, String body) {
  static StandInAnswer json(int status, JsonNode body) {
    return new StandInAnswer(status, Map.of("Content-Type", "application/json"), body.toString());
  }

  static StandInAnswer error(int status, String reason) {
    return json(status, StandInJson.object("error", reason));
  }

  static StandInAnswer page(int status, String state, String html) {
    String page =
        """
        <!DOCTYPE html>
        <html lang="en"><title>Platform</title><link rel="icon" href="data:,">
        <style>iframe { width: 100%%; height: 85vh; border: 0 }</style>
        <p id="status">%s</p>%s</html>
        """;
    return new StandInAnswer(
        status, Map.of("Content-Type", "text/html; charset=utf-8"), page.formatted(state, html));
  }

  /** A form that posts itself into the named window. */
  static String form(String action, String target, Map<String, String> fields) {
    StringBuilder html =
        new StringBuilder(
            "<form method=\"post\" action=\"%s\" target=\"%s\">".formatted(escape(action), target));
    fields.forEach(
        (name, value) ->
            html.append(
                "<input type=\"hidden\" name=\"%s\" value=\"%s\">".formatted(name, escape(value))));
    return html + "</form><script>document.forms[0].submit()</script>";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
