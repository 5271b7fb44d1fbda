package shiftlab.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  @ParameterizedTest
  @CsvSource({
    "HUNDREDTHS, 10, 2/3, 6.67",
    "HALVES, 10, 29/40, 7.5",
    "HALVES, 10, 7249/10000, 7",
    "WHOLE, 10, 13/20, 7",
    "WHOLE, 10, 6499/10000, 6",
    "WHOLE, 10, 0, 0",
    "WHOLE, 7.4, 1, 7.4",
    "WHOLE, 7.6, 99/100, 7.6",
    "HALVES, 0.1, 1, 0.1"
  })
  void roundsOnceAndNeverPastTheMaximum(
      Scale.Rounding rounding, BigDecimal most, String share, String points) {
    assertThat(new Scale(most, rounding, null).pointsFor(BigFraction.parse(share)))
        .isEqualByComparingTo(points);
  }
}
