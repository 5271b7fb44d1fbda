package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.variant.Finding.Kind;

class HealthReportTest {
  private static HealthReport report(VariantRow... rows) {
    return HealthReport.of(new DraftSet("test", 10, List.of(rows)));
  }

  private static List<Integer> numbers(HealthReport report, Kind kind) {
    return report.with(kind).stream().map(entry -> Integer.valueOf(entry.row().number())).toList();
  }

  @Test
  void theHandoutsKnownDefectsAreFound() {
    HealthReport report = HealthReport.of(VariantSet.handout());
    assertThat(numbers(report, Kind.NO_OCCURRENCE))
        .containsExactly(2, 7, 13, 14, 15, 16, 21, 22, 25, 27, 28, 30);
    assertThat(numbers(report, Kind.UNUSUAL_LENGTH))
        .containsExactly(4, 11, 14, 17, 19, 21, 25, 26, 27, 28);
    assertThat(report.with(Kind.COMMON_ANSWER)).hasSize(17);
    assertThat(report.with(Kind.NO_RESUME)).hasSize(26);
    assertThat(report.warningCount()).isEqualTo(12 + 10 + 17 + 26);
    assertThat(report.set()).contains(VariantSet.handout());
    assertThat(report.entries())
        .filteredOn(
            entry -> entry.profile().orElseThrow().exposes().contains(Mistake.FALLBACK_ONCE))
        .hasSize(3);
  }

  @Test
  void aRowInWhichNothingMatchesIsNoRealStep() {
    TaskProfile profile = TaskProfile.of(HandoutExamples.kmp().task());
    assertThat(profile.occurrences()).containsExactly(15);
    assertThat(profile.traceRows()).isEqualTo(6);
    assertThat(profile.realSteps()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "1, abab, ab, 15, NOT_PRIME",
    "1, abab, ab, -7, NOT_PRIME",
    "1, abab, ab, q, NOT_PRIME",
    "1, abab, ab, 2147483659, PRIME_TOO_LARGE",
    "1, abab, '', 7, EMPTY_PATTERN",
    "1, ab, aba, 7, PATTERN_LONGER_THAN_TEXT",
    "1, abcdefghijk, ab, 7, MORE_LETTERS_THAN_DIGITS",
    "1, ab\u200Bab, ab, 7, INVISIBLE_CHARACTER",
    "0, ababab, abab, 7, BAD_NUMBER",
    "one, ababab, abab, 7, BAD_NUMBER",
    "1, ababab a, abab, 7, HAS_SPACE",
    "1, ababab, abab, 5, PRIME_DIVIDES_RADIX",
    "1, abaaba, abab, 7, NO_OCCURRENCE",
    "1, abab, ab, 7, NO_RESUME",
    "1, cabab, abab, 7, NO_RESUME"
  })
  void eachDefectOfARowIsNamedAndOnlyErrorsWithholdTheSet(
      String number, String text, String pattern, String prime, Kind kind) {
    HealthReport report = report(new VariantRow(number, text, pattern, prime));
    assertThat(report.entries().get(0).findings()).extracting(Finding::kind).containsExactly(kind);
    assertThat(report.set().isEmpty()).isEqualTo(kind.isError());
  }

  @Test
  void allErrorsOfARowComeAtOnce() {
    HealthReport report = report(new VariantRow("1", "a".repeat(101), "", "1"));
    assertThat(report.entries().get(0).errors())
        .extracting(Finding::english)
        .containsExactly(
            "q = 1 is not a prime",
            "the pattern is empty",
            "the text has 101 letters, and a worksheet holds 100");
  }

  @Test
  void aRepeatIsBlamedOnTheLaterRow() {
    HealthReport report =
        report(
            new VariantRow("1", "ababab", "bab", "7"),
            new VariantRow("2", "ababab", "bab", "11"),
            new VariantRow("01", "aab", "aa", "7"),
            new VariantRow("4", "aabba", "bb", "7"));
    assertThat(report.entries())
        .extracting(HealthReport.Entry::findings)
        .containsExactly(
            List.of(),
            List.of(new Finding(Kind.SAME_TASK, List.of("1"))),
            List.of(new Finding(Kind.REPEATED_NUMBER, List.of("1"))),
            List.of());
  }

  @Test
  void aSetMayBeWrongAsAWhole() {
    VariantRow row = new VariantRow("1", "abab", "ab", "7");
    assertThat(report().setErrors()).extracting(Finding::kind).containsExactly(Kind.NO_VARIANTS);
    HealthReport report = HealthReport.of(new DraftSet("test", 1, Collections.nCopies(1001, row)));
    assertThat(report.setErrors())
        .extracting(Finding::kind)
        .containsExactly(Kind.TOO_MANY_VARIANTS, Kind.RADIX_OUT_OF_RANGE);
    assertThat(report.set()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "nрxаmnmр, мпмр, npxamnmp, mnmp",
    "baba, аса, baba, aca",
    "жaбa, aб, жаба, аб",
    "cocoжcoco, co, сосожсосо, со",
    "жжжbа, a, жжжbа, а"
  })
  void lookAlikesAreMendedIntoTheScriptThatWasMeant(
      String text, String pattern, String mendedText, String mendedPattern) {
    VariantRow row = new VariantRow("1", text, pattern, "7");
    assertThat(report(row).with(Kind.LOOK_ALIKES)).hasSize(1);
    assertThat(row.mended()).isEqualTo(new VariantRow("1", mendedText, mendedPattern, "7"));
    assertThat(report(row.mended()).with(Kind.LOOK_ALIKES)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"абракадабра, абра", "сосос, сос", "3141592, 141"})
  void cyrillicAndDigitStringsAreOrdinaryTasks(String text, String pattern) {
    VariantRow row = new VariantRow("1", text, pattern, "13");
    assertThat(report(row).entries().get(0).findings()).isEmpty();
    assertThat(row.mended()).isEqualTo(row);
  }
}
