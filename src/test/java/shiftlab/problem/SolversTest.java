package shiftlab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SolversTest {
  private static void agree(Exercise exercise, String input) throws InvalidCaseException {
    assertThat(exercise.solve(input)).as(input).isEqualTo(FaultyPrograms.answer(exercise, input));
  }

  @Property(seed = "1", tries = 400)
  void theStringSolversAgreeWithBruteForce(
      @ForAll @Chars({'a', 'b'}) @StringLength(min = 8, max = 30) String text,
      @ForAll @Chars({'a', 'b'}) @StringLength(min = 1, max = 6) String pattern)
      throws InvalidCaseException {
    String input = text + "\n" + pattern + "\n";
    agree(Exercise.KMP, input);
    agree(Exercise.RABIN_KARP, input + "7");
    agree(Exercise.BRACELET, input);
    if (text.indexOf(pattern) == text.lastIndexOf(pattern)) {
      agree(Exercise.SIGNATURE, input);
    } else {
      assertThatThrownBy(() -> Exercise.SIGNATURE.solve(input))
          .hasMessageContaining("may occur only once");
    }
  }

  @Property(seed = "2", tries = 200)
  void passwordsAgreesWithBruteForce(
      @ForAll @Chars({'a', 'A', '.'}) @StringLength(min = 1, max = 12) String text,
      @ForAll @Size(max = 9)
          List<@Chars({'a', 'A', '.'}) @StringLength(min = 1, max = 4) String> words)
      throws InvalidCaseException {
    agree(Exercise.PASSWORDS, text + "\n" + words.size() + "\n" + String.join("\n", words));
  }

  @Property(seed = "3", tries = 300)
  void desertAgreesWithCellByCellComparisonOnPicturesThatOverlapThemselves(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 24) int n) throws InvalidCaseException {
    Dice dice = new Dice(seed);
    List<String> rows =
        Stream.generate(() -> Haystack.repeated(dice.word(".#", 1, 3), 255)).limit(2).toList();
    List<String> large = Stream.generate(() -> dice.oneOf(rows)).limit(n).toList();
    int k = dice.between(2, Math.min(6, n - 1));
    int top = dice.between(0, n - k);
    int left = dice.between(0, 223);
    List<String> small =
        large.subList(top, top + k).stream().map(row -> row.substring(left, left + 32)).toList();
    long count = 0;
    for (int y = 0; y + k <= n; y++) {
      for (int x = 0; x < 224; x++) {
        boolean same = true;
        for (int row = 0; row < k; row++) {
          same &= large.get(y + row).startsWith(small.get(row), x);
        }
        count += same ? 1 : 0;
      }
    }
    assertThat(count).isGreaterThan(1);
    assertThat(Exercise.DESERT.solve(new Desert(small, large).input())).isEqualTo("" + count);
  }

  @Test
  void theLargestDesertMatchesAtEveryPlace() throws InvalidCaseException {
    assertThat(Exercise.DESERT.solve(LargestDesert.input())).isEqualTo("" + 513 * 224);
  }

  @Test
  void theSamplesHaveTheAnswersThatTheLabAndTheStatementsGive() {
    assertThat(Exercise.BRACELET.sample().rightOutput())
        .isEqualTo("1000001: 4\n1000002: 7\n1000003: -1\n");
    assertThat(Exercise.SIGNATURE.sample().rightOutput())
        .isEqualTo("1000001: da\n1000002: hello\n1000003: *\n");
    assertThat(Exercise.PASSWORDS.sample().rightOutput()).isEqualTo("1000001: 5\n1000002: 2\n");
    assertThat(Exercise.DESERT.sample().rightOutput()).isEqualTo("1000001: 2\n");
    assertThat(Exercise.KMP.sample().rightOutput()).contains("1000002: 15 | 0 0 1 2 3 4 5 6 0 1\n");
    assertThat(Exercise.RABIN_KARP.sample().rightOutput()).contains("1000002: 0 5 | 0 2 3 5\n");
  }
}
