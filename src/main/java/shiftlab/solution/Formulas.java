package shiftlab.solution;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Hashing;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.Task;

/** Writes the lab's symbols and formulas, with numbers put in. */
public final class Formulas {
  private Formulas() {}

  /** A number as an operand: a negative one stands in brackets. */
  public static String operand(BigInteger number) {
    return number.signum() < 0 ? "(" + signed(number) + ")" : number.toString();
  }

  /** A number with a real minus sign. */
  public static String signed(Number number) {
    return number.toString().replace('-', '−');
  }

  /** The rolling step to a shift, such as {@code (10·(8 − 2·3) + 2) mod 13}. */
  public static String roll(Hashing hashing, int shift, String previous, String h) {
    return "("
        + hashing.task().radix()
        + "·("
        + previous
        + " − "
        + hashing.outgoing(shift)
        + "·"
        + h
        + ") + "
        + hashing.incoming(shift)
        + ") mod "
        + hashing.task().prime();
  }

  /** The m letters after a shift as one number: {@code 31415 mod 13}, or a sum in another radix. */
  public static String direct(Hashing hashing, Letters letters, int shift) {
    Task task = hashing.task();
    List<Integer> digits =
        IntStream.rangeClosed(1, task.m())
            .mapToObj(i -> hashing.coding().digit(letters.at(shift + i)))
            .toList();
    if (task.radix() == 10 && Collections.max(digits) < 10) {
      return digits.stream().map(Object::toString).collect(Collectors.joining())
          + " mod "
          + task.prime();
    }
    StringJoiner sum = new StringJoiner(" + ", "(", ") mod " + task.prime());
    for (int i = 0; i < task.m(); i++) {
      int exponent = task.m() - 1 - i;
      sum.add(digits.get(i) + (exponent == 0 ? "" : "·" + power(task.radix(), exponent)));
    }
    return sum.toString();
  }

  /** Such as {@code 10⁴}. */
  static String power(int base, int exponent) {
    StringBuilder text = new StringBuilder().append(base);
    Integer.toString(exponent)
        .chars()
        .forEach(digit -> text.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
    return text.toString();
  }

  /** The name of a window's hash, such as {@code t₁₂}. */
  public static String hashName(int shift) {
    StringBuilder text = new StringBuilder("t");
    Integer.toString(shift).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
    return text.toString();
  }

  /** Such as {@code P[3] = c}. A space is shown as ␣. */
  public static String letter(String name, Letters letters, int position, Messages messages) {
    return name
        + "["
        + messages.notation().letter(position)
        + "] = "
        + letters.letter(position).replace(' ', '␣');
  }

  /** One step of Horner's rule, such as {@code (10·5 + 4) mod 13 = 2}. */
  static String horner(Task task, Hashing.HornerStep step) {
    return "(%s·%s + %s) mod %s = %s"
        .formatted(task.radix(), step.before(), step.digit(), task.prime(), step.remainder());
  }

  /** Each step of Horner's rule over the first m letters. */
  public static List<String> hornerSteps(Hashing hashing, Letters letters) {
    return hashing.hornerSteps(letters, 0).stream()
        .map(step -> horner(hashing.task(), step))
        .toList();
  }

  /** Such as {@code a=1 b=2}. */
  public static String coding(Map<String, Integer> digits) {
    return digits.entrySet().stream()
        .map(letter -> letter.getKey() + "=" + letter.getValue())
        .collect(Collectors.joining(" "));
  }

  /** How a row of the trace moves on, without the result: {@code S + k − f[k] = 0 + 5 − 3}. */
  public static String nextShift(KmpRun.Row row, Messages messages) {
    return row.matched() == 0
        ? "S + 1 = " + row.start() + " + 1"
        : "%s = %s + %s − %s"
            .formatted(
                messages.notation().write("S + k − f[k]"),
                row.start(),
                row.matched(),
                row.border());
  }

  /** Numbers with commas between them, or the word for "none". */
  public static String listed(List<? extends Number> numbers, Messages messages) {
    return numbers.isEmpty()
        ? messages.get("solution.none")
        : numbers.stream().map(Formulas::signed).collect(Collectors.joining(", "));
  }
}
