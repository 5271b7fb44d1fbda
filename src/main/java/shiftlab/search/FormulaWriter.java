package shiftlab.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites a formula of the handout's into another {@link Notation}. It knows these symbols:
 *
 * <ul>
 *   <li>{@code T[x]} and {@code P[x..y]} are letters, counted from 1;
 *   <li>{@code f[x]} is the length of the border of x letters, however the table holds it;
 *   <li>{@code cell[x]} is the table's own cell for x letters, and {@code f} alone is its name;
 *   <li>{@code f[x] = y} or {@code f[x] ← y}, as a whole formula, gives that cell its value.
 * </ul>
 *
 * <p>An index is a sum that may end in a number. The variable i is a letter's own number, so it
 * counts from 0 where letters do: {@code P[1..i]} becomes {@code P[0..i]}, but {@code P[k+1]}
 * becomes {@code P[k]}.
 */
record FormulaWriter(Notation notation) {
  private static final Pattern ASSIGNMENT = Pattern.compile("f\\[([^]]+)] ([=←]) (.+)");
  private static final Pattern SYMBOL = Pattern.compile("(− )?\\b(f|cell|T|P)\\[([^]]+)]|\\bf\\b");
  private static final Pattern SUM = Pattern.compile("(.*?)((?:^|[+−])\\d+)?");

  String write(String formula) {
    Matcher assignment = ASSIGNMENT.matcher(formula);
    if (assignment.matches()) {
      String value = plus(assignment.group(3).replace(" ", ""), notation.value(0));
      return String.join(
          " ",
          cell(assignment.group(1)),
          assignment.group(2),
          value.replaceAll("(?<=.)([+−])", " $1 "));
    }
    return SYMBOL.matcher(formula).replaceAll(found -> Matcher.quoteReplacement(symbol(found)));
  }

  private String symbol(MatchResult found) {
    if (found.group(2) == null) {
      return notation.name();
    }
    String minus = Objects.toString(found.group(1), "");
    String index = found.group(3);
    return minus
        + switch (found.group(2)) {
          case "cell" -> cell(index);
          case "f" ->
              minus.isEmpty() || notation.toLength().isEmpty()
                  ? cell(index) + notation.toLength()
                  : "(" + cell(index) + notation.toLength() + ")";
          default ->
              Arrays.stream(index.split("\\.\\.", -1))
                  .map(end -> moved(end, notation.letter(0)))
                  .collect(Collectors.joining("..", found.group(2) + "[", "]"));
        };
  }

  private String cell(String letters) {
    return notation.name() + "[" + moved(letters, notation.index(0)) + "]";
  }

  private String moved(String index, int by) {
    return plus(index, index.startsWith("i") ? by - notation.letter(0) : by);
  }

  private static String plus(String sum, int added) {
    Matcher parts = SUM.matcher(sum);
    if (added == 0 || !parts.matches()) {
      return sum;
    }
    String variables = parts.group(1);
    BigInteger number =
        new BigInteger(Objects.toString(parts.group(2), "0").replace('−', '-'))
            .add(BigInteger.valueOf(added));
    String text = number.toString().replace('-', '−');
    if (variables.isEmpty() || number.signum() < 0) {
      return variables + text;
    }
    return number.signum() == 0 ? variables : variables + "+" + text;
  }
}
