package shiftlab.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.json.UnreadableSetException.Reason;
import shiftlab.search.Task;
import shiftlab.table.FileText;
import shiftlab.variant.DraftSet;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantRow;
import shiftlab.variant.VariantSet;

/** Reads and writes a variant set in the format of {@code variants/lab5.json}. */
public final class VariantSetJson {
  public static final int MAX_BYTES = 1024 * 1024;
  private static final int MAX_ID_LENGTH = 100;
  public static final String UNNAMED = "unnamed";

  private static final List<String> FIELDS = List.of("id", "radix", "variants");
  private static final Pattern ID = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1," + MAX_ID_LENGTH + "}");

  /** RTF begins with a brace too, but a backslash follows it. */
  private static final Pattern JSON_START = Pattern.compile("[\\s\\[]*+\\{(?!\\\\)");

  private static final int START_BYTES = 1024;

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private VariantSetJson() {}

  /** One variant a line, so that the file is easy to edit and to compare. */
  public static String write(VariantSet set) {
    String rows =
        set.variants().stream().map(VariantSetJson::line).collect(Collectors.joining(",\n"));
    return "{\n  \"id\": "
        + quoted(set.id())
        + ",\n  \"radix\": "
        + set.radix()
        + ",\n  \"variants\": [\n"
        + rows
        + "\n  ]\n}\n";
  }

  /** Reads the rows as they are. Whether they make sound tasks is for the health report to say. */
  public static DraftSet read(byte[] bytes) throws UnreadableSetException {
    if (bytes.length > MAX_BYTES) {
      throw new UnreadableSetException(Reason.TOO_LARGE, MAX_BYTES / 1024);
    }
    JsonNode root = parse(FileText.of(bytes));
    JsonField variants = field(root, "variants");
    if (!variants.value().isArray()) {
      throw new UnreadableSetException(Reason.NOT_A_SET);
    }
    List<VariantRow> rows = new ArrayList<>();
    for (JsonField row : items(variants)) {
      if (!row.value().isObject()) {
        throw new UnreadableSetException(Reason.NOT_AN_OBJECT, row.path());
      }
      rows.add(
          new VariantRow(
              numberText(row.get("number")),
              text(row.get("text")),
              text(row.get("pattern")),
              numberText(row.get("prime"))));
    }
    return new DraftSet(id(field(root, "id")), radix(root), rows);
  }

  /** Whether an upload is meant as JSON rather than as a table. */
  public static boolean resembles(byte[] bytes) {
    String start = FileText.of(Arrays.copyOf(bytes, Math.min(bytes.length, START_BYTES)));
    return JSON_START.matcher(start).lookingAt() || start.contains("\"variants\":");
  }

  /** Checks an id that is to go into a file, by the rule that reading applies. */
  public static String checkedId(String id) throws UnreadableSetException {
    if (!ID.matcher(id).matches()) {
      throw new UnreadableSetException(Reason.BAD_ID, MAX_ID_LENGTH);
    }
    return id;
  }

  private static String line(Variant variant) {
    VariantRow row = VariantRow.of(variant);
    return "    {\"number\": %s, \"text\": %s, \"pattern\": %s, \"prime\": %s}"
        .formatted(row.number(), quoted(row.text()), quoted(row.pattern()), row.prime());
  }

  private static String quoted(String text) {
    return TextNode.valueOf(text).toString();
  }

  private static JsonNode parse(String text) throws UnreadableSetException {
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        JsonNode root = JSON.readTree(parser);
        return root == null ? JSON.missingNode() : root;
      } catch (JsonProcessingException | NumberFormatException | ArithmeticException e) {
        JsonLocation place = parser.currentLocation();
        throw new UnreadableSetException(Reason.NOT_JSON, place.getLineNr(), place.getColumnNr());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonField field(JsonNode root, String name) {
    return new JsonField(name, root.path(name));
  }

  private static List<JsonField> items(JsonField variants) throws UnreadableSetException {
    try {
      return variants.items(DraftSet.MAX_VARIANTS);
    } catch (BadInputException e) {
      throw new UnreadableSetException(Reason.TOO_MANY_VARIANTS, DraftSet.MAX_VARIANTS);
    }
  }

  private static String id(JsonField id) throws UnreadableSetException {
    return id.isAbsent() ? UNNAMED : checkedId(text(id));
  }

  /** Other fields do no harm, unless one of them is a misspelt radix. */
  private static int radix(JsonNode root) throws UnreadableSetException {
    JsonField radix = field(root, "radix");
    if (radix.isAbsent()) {
      for (Map.Entry<String, JsonNode> field : root.properties()) {
        if (!FIELDS.contains(field.getKey())) {
          throw new UnreadableSetException(
              Reason.UNKNOWN_FIELD, JsonField.shortened(field.getKey()));
        }
      }
      return Task.DEFAULT_RADIX;
    }
    try {
      return radix.requiredNumber().intValueExact();
    } catch (BadInputException | ArithmeticException e) {
      throw new UnreadableSetException(Reason.NOT_A_NUMBER, radix.path());
    }
  }

  private static String text(JsonField field) throws UnreadableSetException {
    try {
      return field.text();
    } catch (BadInputException e) {
      throw new UnreadableSetException(
          field.isAbsent() ? Reason.MISSING : Reason.NOT_A_STRING, field.path());
    }
  }

  /** What is not a whole number is passed on as it stands, so that the report names its variant. */
  private static String numberText(JsonField field) throws UnreadableSetException {
    if (field.isAbsent()) {
      throw new UnreadableSetException(Reason.MISSING, field.path());
    }
    try {
      return field.requiredNumber().toString();
    } catch (BadInputException e) {
      return field.value().isTextual() ? field.value().textValue() : field.value().toString();
    }
  }
}
