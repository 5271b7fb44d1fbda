package shiftlab.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.List;
import shiftlab.search.Task;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** Reads and writes a task in JSON, where it is given in full or as the number of a variant. */
public final class TaskJson {
  private static final List<String> FIELDS =
      List.of("variant", "text", "pattern", "prime", "radix");

  private TaskJson() {}

  static ObjectNode of(Task task) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("text", task.text().toString())
        .put("pattern", task.pattern().toString())
        .put("prime", task.prime())
        .put("radix", task.radix());
  }

  static Task read(JsonField task, VariantSet variants) throws BadInputException {
    task.required().allowOnly(FIELDS);
    if (task.get("variant").isAbsent()) {
      return Task.of(
          task.get("text").text(),
          task.get("pattern").text(),
          task.get("prime").requiredNumber(),
          task.get("radix").number().orElse(BigInteger.valueOf(Task.DEFAULT_RADIX)));
    }
    for (String name : task.names()) {
      if (!name.equals("variant") && !task.get(name).isAbsent()) {
        throw new BadInputException("task.variant cannot go with task." + name);
      }
    }
    return variant(variants, task.get("variant").requiredNumber());
  }

  /** The task of a variant whose number a user gave. */
  public static Task variant(VariantSet set, BigInteger number) throws BadInputException {
    List<Variant> variants = set.variants();
    for (Variant variant : variants) {
      if (number.equals(BigInteger.valueOf(variant.number()))) {
        return variant.task();
      }
    }
    throw new BadInputException(
        "there is no variant %s; they run from %s to %s"
            .formatted(
                number, variants.get(0).number(), variants.get(variants.size() - 1).number()));
  }
}
