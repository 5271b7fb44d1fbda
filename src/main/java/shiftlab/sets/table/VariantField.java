package shiftlab.sets.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import shiftlab.table.Headings;

/** A part of a variant, with its headings and the labels that stand before an equals sign. */
enum VariantField {
  NUMBER(
      VariantTable.Cause.NO_NUMBER,
      "(№|#|no|nr|number|номер)?(variant|var|варіанта?|варіанту|вар|зп|пп)?(№|#|no|number)?"),
  TEXT(VariantTable.Cause.NO_TEXT, "[tт]?(text|string|haystack|(вхідний)?(текст|рядок))?[tт]?"),
  PATTERN(
      VariantTable.Cause.NO_PATTERN,
      "[pр]?(pattern|substring|needle|(шуканий)?(зразок|взірець|шаблон|образ|підрядок|патерн))?[pр]?"),
  PRIME(
      VariantTable.Cause.NO_PRIME,
      "q?(prime(number)?|mod(ulus|ulo)?|просте|(просте)?число|модуль)?q?");

  private static final int MAX_LENGTH = 40;

  private final VariantTable.Cause missing;
  private final Pattern spellings;

  VariantField(VariantTable.Cause missing, String spellings) {
    this.missing = missing;
    this.spellings = Pattern.compile(spellings);
  }

  VariantTable.Cause missing() {
    return missing;
  }

  static Optional<VariantField> named(String heading) {
    if (heading.length() > MAX_LENGTH || heading.contains("=")) {
      return Optional.empty();
    }
    String key = Headings.key(heading);
    return Arrays.stream(values())
        .filter(field -> !key.isEmpty() && Headings.fits(field.spellings, key))
        .findFirst();
  }
}
