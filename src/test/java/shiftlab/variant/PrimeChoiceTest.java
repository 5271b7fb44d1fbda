package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimeChoiceTest {
  /** With a = 0, b = 1, c = 2 and d = 3, the windows aa and bd are 0 and 13. */
  @ParameterizedTest
  @CsvSource({"aabdc, aa, 10, 13", "aaa, aa, 10, 11", "aaa, aa, 11, 13", "a, aa, 10, 11"})
  void theFirstPrimeWithASpuriousHitIsChosenOrElseTheFirstThatSuitsTheRadix(
      String text, String pattern, int radix, String prime) {
    assertThat(PrimeChoice.completed(new VariantRow("1", text, pattern, ""), radix))
        .isEqualTo(new VariantRow("1", text, pattern, prime));
  }
}
