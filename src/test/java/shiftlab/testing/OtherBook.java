package shiftlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shiftlab.search.Notation;

/**
 * A student of another book. It rewrites values by its own rules, as a check on {@link Notation}.
 */
public record OtherBook(String table, int firstIndex) {
  public static Stream<OtherBook> all() {
    return Stream.of("prefix", "minus-one", "sentinel", "next-from-one")
        .flatMap(table -> Stream.of(new OtherBook(table, 0), new OtherBook(table, 1)));
  }

  public int added() {
    return table.equals("minus-one") ? -1 : table.equals("next-from-one") ? 1 : 0;
  }

  public boolean hasLead() {
    return table.equals("sentinel") || table.equals("next-from-one");
  }

  /** The index of the value for the first letter's border. */
  public int firstCell() {
    return table.equals("sentinel")
        ? 1
        : table.equals("next-from-one") ? firstIndex + 1 : firstIndex;
  }

  public Notation notation() {
    return Notation.of(table, "" + firstIndex, "lps").orElseThrow();
  }

  public Map<String, String> settings() {
    return Map.of("table", table, "first-index", "" + firstIndex, "table-name", "lps");
  }

  /** The fields of a sheet or a quiz, given in the handout's notation. */
  public Map<String, String> rewritten(Map<String, String> fields) {
    Map<String, String> own = new HashMap<>(fields);
    own.replaceAll(
        (name, text) ->
            name.matches("(go\\d+-)?f\\.\\d+")
                ? plus(text, added())
                : name.endsWith("positions") ? plus(text, firstIndex - 1) : text);
    return own;
  }

  private static String plus(String text, int added) {
    return Pattern.compile("-?\\d+")
        .matcher(text)
        .replaceAll(
            number -> new BigInteger(number.group()).add(BigInteger.valueOf(added)).toString());
  }

  /** The HTML has no formula of the handout's that this book writes otherwise. */
  public void assertNothingOfOursIn(String where, String html) {
    String ours = "\\bf\\[|\\bf =|<(b|strong)[^>]*>f</(b|strong)>|\\{(f|cell|P|T)\\b";
    if (firstIndex == 0) {
      ours += "|[PT]\\[1\\.\\.|T\\[S\\+([mk]\\+)?1|ruler\"[^>]*><b></b><div><span>1<";
    }
    assertThat(
            Pattern.compile(ours)
                .matcher(html)
                .results()
                .map(
                    found ->
                        html.substring(
                            Math.max(0, found.start() - 60),
                            Math.min(html.length(), found.end() + 30))))
        .as(where)
        .isEmpty();
  }
}
