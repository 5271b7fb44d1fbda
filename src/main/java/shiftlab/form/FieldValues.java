package shiftlab.form;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads numbers and dates as people type them. A result is empty if the text is not such a value.
 */
public final class FieldValues {
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern INTEGER = Pattern.compile("\\d{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(?:\\.\\d{0,4})?|\\.\\d{1,4}");

  private FieldValues() {}

  public static String oneLine(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  static Optional<Integer> integer(String text, int least, int most) {
    return Optional.of(text)
        .filter(INTEGER.asMatchPredicate())
        .map(Integer::valueOf)
        .filter(number -> number >= least && number <= most);
  }

  /** The decimal mark may be a point or a comma. */
  static Optional<BigDecimal> decimal(String text) {
    return Optional.of(text.replace(',', '.'))
        .filter(DECIMAL.asMatchPredicate())
        .map(BigDecimal::new);
  }

  static Optional<BigDecimal> decimal(String text, BigDecimal least, BigDecimal most) {
    return decimal(text)
        .filter(number -> number.compareTo(least) >= 0 && number.compareTo(most) <= 0);
  }

  static Optional<LocalDateTime> time(String text) {
    return near(() -> LocalDateTime.parse(text.replace(' ', 'T')));
  }

  static Optional<LocalDate> date(String text) {
    return near(() -> LocalDate.parse(text));
  }

  /** A year far from the present is taken for a typing error. */
  private static <T extends Temporal> Optional<T> near(Supplier<T> parser) {
    try {
      return Optional.of(parser.get())
          .filter(time -> time.get(ChronoField.YEAR) >= 2000 && time.get(ChronoField.YEAR) <= 2199);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
