package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SolveCommandTest {
  @Test
  void theRabinKarpExampleShowsEverySubstitution() {
    CommandRun run =
        solve("abcdeabfgfcakmbddaf", "bfgfc", "--coding", "a=2,b=3,c=5,d=9,e=0,f=1,g=4,k=6,m=7");
    assertThat(run.out().lines())
        .containsSubsequence(
            "h = d^(m−1) mod q = 10^4 mod 13 = 3",
            "  f: (10·3 + 1) mod 13 = 31 mod 13 = 5",
            "p = 7",
            "t_0 = 8",
            "  bcdea: t_1 = (10·(8 − 2·3) + 2) mod 13 = 22 mod 13 = 9",
            "  deabf: t_3 = (10·(3 − 5·3) + 1) mod 13 = −119 mod 13 = 11",
            "Hits, where t_S = p = 7: 6, 12",
            "  S = 12: T[13] = k differs from P[1] = b",
            "Spurious hits: 12",
            "Answer: shift 6, position 7");
  }

  @Test
  void theKmpExampleShowsEveryFallbackAndMove() {
    assertThat(solve("ababaababababcbababababcabb", "ababababca").out())
        .containsSubsequence(
            "f[3] = 0 + 1 = 1: k = f[2] = 0, P[1] = a equals P[3] = a",
            "f[9] = 0: k = f[8] = 6, P[7] = a differs from P[9] = c; k = f[6] = 4,",
            "f = 0 0 1 2 3 4 5 6 0 1",
            "S = 0: k = 5, T[6] = a differs from P[6] = b; f[5] = 3; next = 0 + 5 − 3 = 2",
            "S = 14: k = 0, T[15] = b differs from P[1] = a; next = 14 + 1 = 15",
            "S = 15: k = 10, an occurrence; f[10] = 1; next = 15 + 10 − 1 = 24",
            "Answer: shift 15, position 16");
  }

  @Test
  void theAnswerMayBeNoOccurrenceOrSeveral() {
    assertThat(CommandRun.of("solve", "--variant", "2").out()).contains("Answer: no occurrence");
    assertThat(solve("aaa", "aa").out()).contains("Answer: shifts 0, 1; positions 1, 2");
  }

  @Test
  void theJsonHoldsTheTaskTheSheetAndTheComparisons() {
    JsonNode json = solve("GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", "--json").json();
    assertThat(json.fieldNames()).toIterable().containsExactly("task", "sheet", "comparisons");
    assertThat(json.at("/comparisons/naive").asInt()).isEqualTo(30);
    assertThat(json.at("/comparisons/kmp").asInt()).isEqualTo(19);
  }

  @Test
  void everySolvedVariantChecksAs100() {
    for (int variant = 1; variant <= 30; variant++) {
      assertScores100(CommandRun.of("solve", "--variant", "" + variant, "--json"));
    }
  }

  @Test
  void theLargestTaskChecksAs100WithThousandsOfTraceRows() {
    String text = "abcd".repeat(2500);
    CommandRun run =
        CommandRun.of("solve", "--text", text, "--pattern=ac", "--prime=2147483647", "--json");
    assertThat(run.json().at("/sheet/trace").size()).isEqualTo(9999);
    assertScores100(run);
    solve(text + "a", "ac").assertFailedWith("10001 letters, and the limit is 10000");
  }

  @Test
  void anyCodePointIsOneLetterEvenInTheCoding() {
    CommandRun run = solve("😀,= ї😀", "😀", "--coding", "😀=1, ,=2,==3, =4, ї = 5", "--json");
    assertThat(run.json().at("/sheet/t")).hasToString("[1,2,3,4,5,1]");
    assertScores100(run);
  }

  @Test
  void aTextThatStartsWithAnAtSignIsNotAFileName() {
    assertThat(solve("@pom.xml", "m").out()).contains("T = @pom.xml (n = 8)");
  }

  private static CommandRun solve(String text, String pattern, String... more) {
    Stream<String> task = Stream.of("solve", "--text", text, "--pattern", pattern, "--prime=13");
    return CommandRun.of(Stream.concat(task, Stream.of(more)).toArray(String[]::new));
  }

  private static void assertScores100(CommandRun solved) {
    assertThat(CommandRun.check(solved.out()).json().path("score").asDouble()).isEqualTo(100);
  }
}
