package shiftlab.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

class UsualCodingTest {
  private static final Task TASK = Task.of("akzak", "kz", 13);

  @Test
  void placesInTheAlphabetAreAcceptedOnEveryVariant() {
    for (Variant variant : VariantSet.handout().variants()) {
      for (int first : List.of(0, 1)) {
        Map<String, BigInteger> chosen = new HashMap<>();
        for (char letter = 'a'; letter <= 'z'; letter++) {
          chosen.put(String.valueOf(letter), BigInteger.valueOf(letter - 'a' + first));
        }
        Coding.of(variant.task(), chosen)
            .byLetter()
            .forEach((letter, digit) -> assertThat(digit).isEqualTo(chosen.get(letter).intValue()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"akz, 1 11 26", "AKZ, 1 11 26", "агяґ, 1 4 33 5"})
  void eachAlphabetIsCountedInItsOwnOrder(String letters, String places) {
    assertThat(UsualCoding.PLACES_FROM_1.of(Task.of(letters, letters, 13)).orElseThrow().byLetter())
        .extractingFromEntries(entry -> entry.getValue().toString())
        .containsExactlyElementsOf(List.of(places.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({"aA", "a1", "aб"})
  void lettersWithoutPlacesOfTheirOwnHaveNoSuchCoding(String letters) {
    assertThat(UsualCoding.PLACES_FROM_1.of(Task.of(letters, letters, 13))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 13, 26", "1, 11, 25", "1, 2, 26", "97, 11, 26"})
  void otherLargeNumbersAreRefused(BigInteger a, BigInteger k, BigInteger z) {
    assertThatThrownBy(() -> Coding.of(TASK, Map.of("a", a, "k", k, "z", z)))
        .isInstanceOf(InvalidTaskException.class);
  }
}
