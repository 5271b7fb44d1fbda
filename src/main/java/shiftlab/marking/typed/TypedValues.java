package shiftlab.marking.typed;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.marking.Sheet;

/** Reads numbers and sets as people type them, and never guesses. Blank text gives no value. */
public final class TypedValues {
  private static final Pattern NUMBER = Pattern.compile("([+-]?) ?(\\d+)");
  private static final Pattern SEVERAL = Pattern.compile("-?\\d+[ ;][-\\d ,;]*\\d");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?: \\d{3})++");
  private static final Pattern POWER = Pattern.compile("(\\d+) ?(?:\\^|\\*\\*) ?(\\d+)");
  private static final Pattern RAISED = Pattern.compile("(?<=\\d)[⁰¹²³⁴-⁹]++$");
  private static final Pattern LABEL = Pattern.compile("(?<![^ ,;{\\[(])s ?= ?+(?=[^,;}\\])])");
  private static final Pattern BRACKETED = Pattern.compile("\\{(.*)}|\\[(.*)]|\\((.*)\\)");
  private static final Pattern SEPARATOR = Pattern.compile(" ?[,;] ?| ");
  private static final Set<String> NONE =
      Set.of("", "-", "∅", "ø", "none", "no", "немає", "нема", "ні", "відсутні");

  /** Even 2 raised higher than this has more digits than a sheet allows. */
  private static final BigInteger MAX_EXPONENT = BigInteger.valueOf(4L * Sheet.MAX_DIGITS);

  private TypedValues() {}

  public static Optional<BigInteger> number(String typed) throws UnreadableException {
    String text = tidy(typed);
    return text.isEmpty() ? Optional.empty() : Optional.of(integer(text));
  }

  /** A number that may also be a power or have its digits in groups of three, as h may. */
  public static Optional<BigInteger> power(String typed) throws UnreadableException {
    String text =
        RAISED
            .matcher(tidy(typed))
            .replaceFirst(
                raised -> "^" + Normalizer.normalize(raised.group(), Normalizer.Form.NFKC));
    if (GROUPED.matcher(text).matches()) {
      return number(text.replace(" ", ""));
    }
    Matcher power = POWER.matcher(text);
    if (!power.matches()) {
      return number(text);
    }
    BigInteger exponent = integer(power.group(2));
    if (exponent.compareTo(MAX_EXPONENT) > 0) {
      throw new UnreadableException(ReadingProblem.TOO_MANY_DIGITS);
    }
    return number(integer(power.group(1)).pow(exponent.intValue()).toString());
  }

  public static Optional<Set<BigInteger>> set(String typed) throws UnreadableException {
    String text = tidy(typed).toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String list = LABEL.matcher(text).replaceAll("");
    if (BRACKETED.matcher(list).matches()) {
      list = list.substring(1, list.length() - 1).strip();
    }
    return Optional.of(NONE.contains(list) ? Set.of() : members(list));
  }

  private static Set<BigInteger> members(String list) throws UnreadableException {
    List<String> members = SEPARATOR.splitAsStream(list).toList();
    if (members.isEmpty()
        || !members.stream().allMatch(member -> NUMBER.matcher(member).matches())) {
      throw new UnreadableException(ReadingProblem.NOT_A_SET);
    }
    Set<BigInteger> values = new HashSet<>();
    for (String member : members) {
      values.add(integer(member));
    }
    return values;
  }

  private static BigInteger integer(String text) throws UnreadableException {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new UnreadableException(
          SEVERAL.matcher(text).matches()
              ? ReadingProblem.SEVERAL_NUMBERS
              : ReadingProblem.NOT_A_NUMBER);
    }
    if (number.group(2).length() > Sheet.MAX_DIGITS) {
      throw new UnreadableException(ReadingProblem.TOO_MANY_DIGITS);
    }
    return new BigInteger(number.group(1) + number.group(2));
  }

  /** Full-width digits and signs, which East Asian keyboards type, as their ASCII forms. */
  public static String narrowed(String typed) {
    StringBuilder text = new StringBuilder(typed.length());
    typed.chars().forEach(c -> text.append((char) (c >= '！' && c <= '～' ? c - '！' + '!' : c)));
    return text.toString();
  }

  /** One plain space for any run of spaces, a hyphen for any dash, and no invisible marks. */
  private static String tidy(String typed) {
    StringBuilder text = new StringBuilder(typed.length());
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      int type = Character.getType(c);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
          text.append(' ');
        }
      } else if (type == Character.DASH_PUNCTUATION || "−⁻₋˗➖".indexOf(c) >= 0) {
        text.append('-');
      } else if (type != Character.FORMAT) {
        text.append(c);
      }
    }
    return narrowed(text.toString()).stripTrailing();
  }
}
