package shiftlab.marking.typed;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.marking.Sheet;

/** A sheet as it was typed: the raw text of each field, by the field's name. */
public record TypedSheet(SortedMap<String, String> fields) {
  public static final TypedSheet EMPTY = new TypedSheet(new TreeMap<>());
  public static final int MAX_TRACE_ROWS = 200;

  private static final String CODING_PREFIX = "coding.";
  private static final Pattern TRACE_FIELD =
      Pattern.compile("trace\\.([1-9]\\d{0,8})\\.(?:matched|border|next)");
  private static final Pattern OTHER_FIELD =
      Pattern.compile(
          "h|p|[tf]\\.\\d{1,5}|hits|spurious|rkShifts|kmpShifts|positions|coding\\..",
          Pattern.DOTALL);

  public TypedSheet {
    fields = Collections.unmodifiableSortedMap(new TreeMap<>(fields));
  }

  /** Takes the sheet's fields out of a posted form. Empty cells are left out. */
  public static TypedSheet from(Map<String, String> form) {
    SortedMap<String, String> fields = new TreeMap<>();
    form.forEach(
        (name, text) -> {
          // An emptied coding field is kept: it is an error, where a missing one means the default.
          boolean filled = !text.isEmpty() || name.startsWith(CODING_PREFIX);
          if (filled
              && (OTHER_FIELD.matcher(name).matches() || TRACE_FIELD.matcher(name).matches())) {
            fields.put(name, text);
          }
        });
    return new TypedSheet(fields);
  }

  /** The text that a student would type for these values. */
  public static TypedSheet of(Sheet sheet) {
    SortedMap<String, String> fields = new TreeMap<>();
    sheet
        .coding()
        .byLetter()
        .forEach((letter, digit) -> fields.put(codingField(letter), digit.toString()));
    sheet.numbers().forEach((cell, value) -> fields.put(cell.name(), value.toString()));
    sheet
        .sets()
        .forEach(
            (cell, values) ->
                fields.put(
                    cell.name(),
                    values.isEmpty()
                        ? "∅"
                        : values.stream()
                            .sorted()
                            .map(Object::toString)
                            .collect(Collectors.joining(", "))));
    return new TypedSheet(fields);
  }

  public static String codingField(String letter) {
    return CODING_PREFIX + letter;
  }

  public String text(String field) {
    return fields.getOrDefault(field, "");
  }

  /** The number of the last row of the trace that has anything in it. It may exceed the limit. */
  public int traceRows() {
    int rows = 0;
    for (String name : fields.subMap("trace.", "trace/").keySet()) {
      Matcher field = TRACE_FIELD.matcher(name);
      if (field.matches()) {
        rows = Math.max(rows, Integer.parseInt(field.group(1)));
      }
    }
    return rows;
  }

  public boolean hasCoding() {
    return !fields.subMap(CODING_PREFIX, "coding/").isEmpty();
  }
}
