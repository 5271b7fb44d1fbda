package shiftlab.db;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Converts values that SQL has no type for, such as records and fractions, to and from columns. */
public final class Stored {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Stored() {}

  public static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static <T> T parse(String json, TypeReference<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("Stored data cannot be read", e);
    }
  }

  /** The object that a stored object has under that name, cut out as JSON without being built. */
  public static String member(String json, String name) {
    try (JsonParser parser = JSON.createParser(json)) {
      parser.nextToken();
      for (String next = parser.nextFieldName(); next != null; next = parser.nextFieldName()) {
        parser.nextToken();
        int start = (int) parser.currentTokenLocation().getCharOffset();
        parser.skipChildren();
        if (next.equals(name)) {
          return json.substring(start, (int) parser.currentLocation().getCharOffset());
        }
      }
      throw new IllegalStateException("Stored data has no " + name);
    } catch (IOException e) {
      throw new IllegalStateException("Stored data cannot be read", e);
    }
  }

  public static String text(BigFraction fraction) {
    return fraction.getNumerator() + "/" + fraction.getDenominator();
  }

  public static BigFraction fraction(String text) {
    int stroke = text.indexOf('/');
    return switch (text) {
      case "0/1" -> BigFraction.ZERO;
      case "1/1" -> BigFraction.ONE;
      default ->
          BigFraction.of(
              new BigInteger(text.substring(0, stroke)),
              new BigInteger(text.substring(stroke + 1)));
    };
  }

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return Instant.ofEpochMilli(row.getLong(column));
  }

  public static @Nullable Integer integerOrNull(ResultSet row, String column) throws SQLException {
    int value = row.getInt(column);
    return row.wasNull() ? null : value;
  }
}
