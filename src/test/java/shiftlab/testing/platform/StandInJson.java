package shiftlab.testing.platform;

import static shiftlab.testing.platform.StandInRefusal.require;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Short ways to read and make JSON. */
final class StandInJson {
  static final ObjectMapper MAPPER = new ObjectMapper();

  private StandInJson() {}

  /** An object from names and values in turn. Null values are left out. */
  static ObjectNode object(Object... pairs) {
    ObjectNode object = MAPPER.createObjectNode();
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        object.set((String) pairs[i], MAPPER.valueToTree(pairs[i + 1]));
      }
    }
    return object;
  }

  static ObjectNode parse(String text) {
    try {
      if (MAPPER.readTree(text) instanceof ObjectNode object) {
        return object;
      }
      throw new StandInRefusal(400, "the JSON is not an object");
    } catch (JsonProcessingException e) {
      throw new StandInRefusal(400, "the JSON is malformed");
    }
  }

  static String text(JsonNode object, String name) {
    JsonNode value = object.path(name);
    require(value.isTextual() && !value.asText().isBlank(), name + " is missing or not text");
    return value.asText();
  }

  static void expect(JsonNode object, String name, String value) {
    require(value.equals(object.path(name).textValue()), name + " is not " + value);
  }

  /** An array's strings, or a lone string. */
  static List<String> strings(JsonNode node) {
    return node.isTextual()
        ? List.of(node.asText())
        : node.valueStream().map(JsonNode::asText).toList();
  }

  static Map<String, String> custom(JsonNode object) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      require(entry.getValue().isTextual(), "custom " + entry.getKey() + " is not text");
      values.put(entry.getKey(), entry.getValue().asText());
    }
    return values;
  }
}
