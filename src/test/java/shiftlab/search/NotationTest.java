package shiftlab.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      prefix 1 f           | S + k − f[k]  | S + k − f[k]
      prefix 0 lps         | S + k − f[k]  | S + k − lps[k−1]
      minus-one 0 f        | S + k − f[k]  | S + k − (f[k−1] + 1)
      sentinel 0 π         | S + k − f[k]  | S + k − π[k]
      next-from-one 1 next | S + k − f[k]  | S + k − (next[k+1] − 1)
      next-from-one 1 next | f[k+1]        | next[k+2] − 1
      next-from-one 1 next | cell[0]       | next[1]
      next-from-one 1 next | f[i] ← k      | next[i+1] ← k + 1
      minus-one 0 Urm      | f[i] = k + 1  | Urm[i] = k
      minus-one 0 Urm      | f[1] = 0      | Urm[0] = −1
      prefix 0 lps         | f[i−1]        | lps[i−1]
      sentinel 0 f         | f[i−1]        | f[i]
      prefix 0 f           | P[1..i]       | P[0..i]
      prefix 0 f           | P[k+1]        | P[k]
      prefix 0 f           | T[S+1..S+m]   | T[S..S+m−1]
      prefix 0 lps         | f             | lps
      prefix 0 f           | f[9999999999999999999999] | f[9999999999999999999998]
      """)
  void aFormulaIsRewritten(String notation, String handouts, String expected) {
    assertThat(Notation.byId(notation).write(handouts)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "prefix, PREFIX_FUNCTION",
    "minus-one, MINUS_ONE",
    "sentinel, SENTINEL",
    "next-from-one, NEXT_FROM_ONE"
  })
  void theTableBeginsAsTheTheoryPrintsIt(String table, TableConvention convention) {
    Letters pattern = Letters.of("ABAABACABAABAB");

    assertThat(Notation.of(table, "1", "f").orElseThrow().values(PrefixTable.of(pattern)))
        .startsWith(convention.values(pattern).toArray(Integer[]::new));
  }
}
