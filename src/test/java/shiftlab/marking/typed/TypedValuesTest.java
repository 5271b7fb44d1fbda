package shiftlab.marking.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"7", " 7\t", "\u00A07\u202F", "07", "+7", "\u200E7", "７", "＋０７"})
  void spacesAndLeadingZerosDoNotChangeANumber(String typed) throws UnreadableException {
    assertThat(TypedValues.number(typed)).contains(BigInteger.valueOf(7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-3", "−3", "–3", "—3", "‑3", "－3", "- 3"})
  void anyDashIsAMinus(String typed) throws UnreadableException {
    assertThat(TypedValues.number(typed)).contains(BigInteger.valueOf(-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"10^9", "10 ^ 9", "10**9", "１０＾９", "10⁹", "1 000 000 000", "1\u00A0000 000 000"})
  void hMayBeAPowerOrHaveGroupedDigits(String typed) throws UnreadableException {
    assertThat(TypedValues.power(typed)).contains(BigInteger.TEN.pow(9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"4, 9", "4;9", "4 9", "４，９", "9,4,", "{4, 9}", "[4 9]", "S=4, S=9", "s = {4;9}"})
  void aSetMayBeListedInManyWays(String typed) throws UnreadableException {
    assertThat(TypedValues.set(typed))
        .contains(Set.of(BigInteger.valueOf(4), BigInteger.valueOf(9)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "{4}", "S=4"})
  void aSetMayHaveOneMember(String typed) throws UnreadableException {
    assertThat(TypedValues.set(typed)).contains(Set.of(BigInteger.valueOf(4)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "None", "немає", "Немає", "-", "—", "∅", "Ø", "{}"})
  void noneIsAnAnswer(String typed) throws UnreadableException {
    assertThat(TypedValues.set(typed)).contains(Set.of());
  }

  @Test
  void spacesAloneAreBlank() throws UnreadableException {
    assertThat(TypedValues.number(" \u00A0")).isEmpty();
    assertThat(TypedValues.power(" ")).isEmpty();
    assertThat(TypedValues.set(" ")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1 2, SEVERAL_NUMBERS",
    "1 000, SEVERAL_NUMBERS",
    "7.5, NOT_A_NUMBER",
    "'7,5', NOT_A_NUMBER",
    "10^2, NOT_A_NUMBER",
    "-, NOT_A_NUMBER",
    "12345678901234567890123456789012345678901, TOO_MANY_DIGITS"
  })
  void aDoubtfulNumberIsNeverGuessed(String typed, ReadingProblem problem) {
    assertThatThrownBy(() -> TypedValues.number(typed)).hasMessage(problem.name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"10^40", "9^99999999999"})
  void aHugePowerIsRefused(String typed) {
    assertThatThrownBy(() -> TypedValues.power(typed)).hasMessage("TOO_MANY_DIGITS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"4-9", "4 - 9", "4.9", "4,,9", "{4", "S=", ",", "none, 4", "S=4, S=", "{S=}"})
  void aDoubtfulSetIsNeverGuessed(String typed) {
    assertThatThrownBy(() -> TypedValues.set(typed)).hasMessage("NOT_A_SET");
  }

  @Property(seed = "5")
  void anyTextGivesAValueOrANamedProblem(@ForAll String typed) {
    assertReadOrRefused(typed);
  }

  @Property(seed = "6", tries = 5000)
  void textThatIsNearlyAValueGivesAValueOrANamedProblem(
      @ForAll
          @Chars({'0', '1', '9', ' ', '−', '^', '⁹', ',', ';', '{', '}', 'S', '='})
          @StringLength(max = 8)
          String typed) {
    assertReadOrRefused(typed);
  }

  private static void assertReadOrRefused(String typed) {
    for (Parser parser :
        List.<Parser>of(TypedValues::number, TypedValues::power, TypedValues::set)) {
      try {
        if (parser.parse(typed).isEmpty()) {
          assertThat(typed).as("only what is invisible is blank").matches("[\\p{Z}\\p{C}]*");
        }
      } catch (UnreadableException e) {
        assertThat(e.problem().name())
            .isIn("NOT_A_NUMBER", "SEVERAL_NUMBERS", "TOO_MANY_DIGITS", "NOT_A_SET");
      }
    }
  }

  private interface Parser {
    Optional<?> parse(String typed) throws UnreadableException;
  }
}
