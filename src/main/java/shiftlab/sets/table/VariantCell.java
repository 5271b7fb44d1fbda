package shiftlab.sets.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a table of variants. Its field is known only if it has a label such as "T =", or is
 * written as a number such as "3.".
 */
record VariantCell(int row, @Nullable VariantField field, String value) {
  /** The handout's table has Cyrillic Т and Р among its Latin ones. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(?<![^ ,;.)])(?:(?:(?:text|pattern|prime|текст|зразок) )?([tтpрq])"
              + "|(text|pattern|prime|текст|зразок|шаблон)) ?[=:] ?");

  /** The radix and the lengths, which a handout may give but which are not needed. */
  private static final Pattern CONSTANT =
      Pattern.compile("(?<![^ ,;])(d ?= ?10|[mn] ?= ?\\d++)(?![^ ,;.])");

  private static final Pattern MARKED_NUMBER =
      Pattern.compile("(?iu)(?:(?:варіант|variant) (?:№ ?)?|№ ?|(?=\\d++[.)]))(\\d{1,9})[.):]?");
  private static final Pattern QUOTED = Pattern.compile("[\"“«„'‘](.*)[\"”»“'’]");
  private static final Pattern TRAILING = Pattern.compile("(?<=.)[,;]$|(?<=^\\d{1,20})\\.$");

  /** A cell such as {@code 1. T = abc, P = ab} has several values, and an empty one has none. */
  static List<VariantCell> split(int row, String cell) {
    String text = CONSTANT.matcher(cell).replaceAll("");
    List<VariantCell> values = new ArrayList<>();
    Matcher label = LABEL.matcher(text);
    VariantField field = null;
    int start = 0;
    while (label.find()) {
      add(values, row, field, text.substring(start, label.start()));
      field =
          VariantField.named(
                  Objects.requireNonNullElse(label.group(1), label.group()).replace("=", ""))
              .orElse(null);
      start = label.end();
    }
    add(values, row, field, text.substring(start));
    return values;
  }

  boolean isLabelled() {
    return field != null && field != VariantField.NUMBER;
  }

  boolean isNumber() {
    return field == VariantField.NUMBER || (field == null && value.matches("\\d{1,3}"));
  }

  private static void add(
      List<VariantCell> values, int row, @Nullable VariantField field, String raw) {
    Matcher number = MARKED_NUMBER.matcher(raw.strip());
    if (field == null && number.matches()) {
      values.add(new VariantCell(row, VariantField.NUMBER, number.group(1)));
      return;
    }
    String value = TRAILING.matcher(raw.strip()).replaceAll("").strip();
    Matcher quoted = QUOTED.matcher(value);
    if (field != null || !value.isEmpty()) {
      values.add(new VariantCell(row, field, quoted.matches() ? quoted.group(1) : value));
    }
  }
}
