package shiftlab.moodle.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a platform's JSON leniently: any member may be missing, or be a number in place of a text.
 */
final class PlatformJson {
  static final ObjectMapper MAPPER = new ObjectMapper();

  private static final Pattern VARIABLE = Pattern.compile("\\$[A-Za-z]+\\.[A-Za-z][\\w.]*");

  private PlatformJson() {}

  /** A missing node, if it is not JSON. */
  static JsonNode parse(byte[] bytes) {
    try {
      return MAPPER.readTree(bytes);
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }

  /**
   * Empty if the member is missing. Canvas then sends a variable's name instead, such as
   * $Person.sourcedId, and that counts as missing too.
   */
  static String text(JsonNode node, String name) {
    String text = node.path(name).asText("");
    return VARIABLE.matcher(text).matches() ? "" : text;
  }

  /** Empty if the member is missing, or too long to be an id. */
  static String id(JsonNode node, String name) {
    String id = text(node, name);
    return id.length() <= Platform.MAX_ID ? id : "";
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** One line for people to read, cut to the length. */
  static String line(String text, int most) {
    String line =
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\\p{Z}\\p{Cc}]+", " ")
            .strip();
    return line.length() <= most
        ? line
        : line.substring(0, Character.isLowSurrogate(line.charAt(most)) ? most - 1 : most).strip();
  }
}
