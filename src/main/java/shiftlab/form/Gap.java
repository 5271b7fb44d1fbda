package shiftlab.form;

import java.util.List;
import shiftlab.http.Messages;

/**
 * Something left blank or unfinished, to warn about before a hand-in. The id is that of its first
 * field.
 */
public record Gap(String id, String text) {
  /** Names a group of blank fields by the first of them. */
  public static String text(String first, int count, Messages messages) {
    return count == 1 ? first : messages.get("sheet.gap.more", first, count - 1);
  }

  public static List<Gap> among(List<Field> fields) {
    return fields.stream()
        .filter(field -> field.value().isBlank())
        .map(field -> new Gap(field.id(), field.label()))
        .toList();
  }
}
