package shiftlab.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import shiftlab.table.TableException.Reason;

/** JSON as one line of URL-safe Base64, which no browser alters or lengthens in a form field. */
final class FieldText {
  private static final ObjectMapper JSON = new ObjectMapper();

  private FieldText() {}

  static String of(Object value) {
    try {
      return withinLimit(
          Base64.getUrlEncoder().withoutPadding().encodeToString(JSON.writeValueAsBytes(value)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(String text, Class<T> type) {
    try {
      T value = JSON.readValue(Base64.getUrlDecoder().decode(withinLimit(text).strip()), type);
      if (value == null) {
        throw new TableException(Reason.DAMAGED_PREVIEW);
      }
      return value;
    } catch (IOException | IllegalArgumentException e) {
      throw TableException.behind(e).orElse(new TableException(Reason.DAMAGED_PREVIEW));
    }
  }

  private static String withinLimit(String text) {
    if (text.length() > Table.MAX_TEXT_LENGTH) {
      throw new TableException(Reason.TOO_MUCH_TEXT);
    }
    return text;
  }
}
