package shiftlab.variant;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import shiftlab.marking.typed.TypedValues;
import shiftlab.marking.typed.UnreadableException;
import shiftlab.search.Task;

/** A variant as an instructor gave it. Nothing is checked, so that a form can show it again. */
public record VariantRow(String number, String text, String pattern, String prime) {

  public static VariantRow of(Variant variant) {
    Task task = variant.task();
    return new VariantRow(
        Integer.toString(variant.number()),
        task.text().toString(),
        task.pattern().toString(),
        Integer.toString(task.prime()));
  }

  /** The row with its Latin and Cyrillic look-alikes brought into one script. */
  public VariantRow mended() {
    String newText = text;
    String newPattern = pattern;
    for (Map.Entry<String, String> pair : LookAlikes.replacements(text + pattern).entrySet()) {
      newText = newText.replace(pair.getKey(), pair.getValue());
      newPattern = newPattern.replace(pair.getKey(), pair.getValue());
    }
    return new VariantRow(number, newText, newPattern, prime);
  }

  int differentLetters() {
    return (int) (text + pattern).codePoints().distinct().count();
  }

  VariantRow withPrime(int other) {
    return new VariantRow(number, text, pattern, Integer.toString(other));
  }

  /** The number, if it reads as a whole number. */
  public Optional<BigInteger> numberValue() {
    return whole(number);
  }

  /** The prime, if it reads as a whole number. */
  public Optional<BigInteger> primeValue() {
    return whole(prime);
  }

  /** A spreadsheet may write 13 as 13.0 or 13,00. Three zeros could be thousands, so they stay. */
  private static Optional<BigInteger> whole(String typed) {
    try {
      return TypedValues.number(typed.replaceFirst("(?<=\\d)[.,]00?$", ""));
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }
}
