package shiftlab.variant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.variant.Finding.Kind;

/** Finds all that is wrong with one row by itself, so that it can be corrected in one go. */
final class RowCheck {
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Mn}\\uFFFD]");
  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

  private final VariantRow row;
  private final int radix;
  private final List<Finding> findings = new ArrayList<>();
  private final @Nullable Task task;
  private final @Nullable Integer number;

  /** {@code fittingRadix} is the one to offer if the row has too many letters. */
  RowCheck(VariantRow row, int radix, int fittingRadix) {
    this.row = row;
    this.radix = radix;
    int prime = checkPrime();
    checkLengths();
    checkLetters(fittingRadix);
    task =
        findings.stream().anyMatch(finding -> finding.kind().isError())
            ? null
            : new Task(Letters.of(row.text()), Letters.of(row.pattern()), prime, radix);
    number = checkNumber();
  }

  VariantRow row() {
    return row;
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The task, if it can be worked; a bad number does not stand in the way of that. */
  @Nullable Task task() {
    return task;
  }

  @Nullable Integer number() {
    return number;
  }

  void add(Kind kind, Object... details) {
    findings.add(Finding.of(kind, details));
  }

  private @Nullable Integer checkNumber() {
    BigInteger value = row.numberValue().orElse(BigInteger.ZERO);
    if (value.signum() > 0 && value.compareTo(BigInteger.valueOf(DraftSet.MAX_NUMBER)) <= 0) {
      return value.intValue();
    }
    add(Kind.BAD_NUMBER, row.number(), DraftSet.MAX_NUMBER);
    return null;
  }

  private int checkPrime() {
    BigInteger prime = row.primeValue().orElse(BigInteger.ZERO).max(BigInteger.ZERO);
    if (prime.bitLength() >= Integer.SIZE) {
      add(Kind.PRIME_TOO_LARGE, prime);
    } else if (!Task.isPrime(prime.intValue())) {
      add(Kind.NOT_PRIME, row.prime());
    } else if (radix % prime.intValue() == 0) {
      add(Kind.PRIME_DIVIDES_RADIX, prime, radix);
    }
    return prime.intValue();
  }

  private void checkLengths() {
    long n = row.text().codePoints().count();
    long m = row.pattern().codePoints().count();
    if (m == 0) {
      add(Kind.EMPTY_PATTERN);
    } else if (m > n) {
      add(Kind.PATTERN_LONGER_THAN_TEXT, m, n);
    }
    if (n > DraftSet.MAX_TEXT_LENGTH) {
      add(Kind.TOO_LARGE_FOR_WORKSHEET, n, DraftSet.MAX_TEXT_LENGTH);
    }
  }

  private void checkLetters(int fittingRadix) {
    String letters = row.text() + row.pattern();
    int different = row.differentLetters();
    if (different > radix) {
      add(Kind.MORE_LETTERS_THAN_DIGITS, different, radix, fittingRadix);
    }
    Stream.of(row.text(), row.pattern())
        .flatMap(string -> INVISIBLE.matcher(string).results().limit(1))
        .findFirst()
        .ifPresent(
            found -> add(Kind.INVISIBLE_CHARACTER, Finding.code(found.group().codePointAt(0))));
    if (SPACE.matcher(letters).find()) {
      add(Kind.HAS_SPACE);
    }
    Map<String, String> strays = LookAlikes.replacements(letters);
    if (!strays.isEmpty()) {
      add(Kind.LOOK_ALIKES, String.join(" ", strays.keySet()), String.join(" ", strays.values()));
    }
  }
}
