package shiftlab.problem;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.assignment.Settings;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.problem.OutputReport.CaseResult;
import shiftlab.problem.OutputReport.Failure;

class CaseFileTest {
  private static final long[] SEEDS = {1, 2, 999_999_999, -7, Long.MIN_VALUE, 0x5EED5EED5EED5EEDL};

  private static List<CaseOutcome> outcomes(Exercise exercise, String output) {
    return exercise.sample().check(output).cases().stream().map(CaseResult::outcome).toList();
  }

  @ParameterizedTest
  @EnumSource
  void aProgramThatReadsOnlyTheFileEarnsFullCreditWithASmallOutput(Exercise exercise) {
    for (long seed : SEEDS) {
      CaseFile input = exercise.input(seed);
      String output = FaultyPrograms.rightOutput(exercise, input.text());
      assertThat(input.check(output).smallestFailure()).isNull();
      assertThat(input.check(output).cases())
          .extracting(OutputReport.CaseResult::outcome)
          .containsOnly(CaseOutcome.RIGHT);
      assertThat(output).isEqualTo(input.rightOutput()).hasSizeLessThan(150_000);
      assertThat(input.text()).hasSizeLessThan(750_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RABIN_KARP, MISSED_OVERLAPS SKIPPED_FIRST_WINDOW SKIPPED_LAST_WINDOW UNCHECKED_HIT",
    "RABIN_KARP, NO_WITNESS SHIFTS_FOR_HITS INT_OVERFLOW",
    "KMP, MISSED_OVERLAPS SKIPPED_FIRST_WINDOW SKIPPED_LAST_WINDOW NO_WITNESS FALLBACK_ONCE",
    "KMP, RESTART_AT_MISMATCH",
    "BRACELET, NO_WRAP IGNORED_CASE SKIPPED_FIRST_WINDOW SKIPPED_LAST_WINDOW RESTART_AT_MISMATCH",
    "SIGNATURE, CUT_AGAIN SKIPPED_FIRST_WINDOW SKIPPED_LAST_WINDOW RESTART_AT_MISMATCH",
    "PASSWORDS, IGNORED_CASE DISTINCT_WORDS SKIPPED_FIRST_WINDOW SKIPPED_LAST_WINDOW",
    "PASSWORDS, RESTART_AT_MISMATCH",
    "DESERT, MISSED_OVERLAPS SKIPPED_LAST_WINDOW SKIPPED_LAST_COLUMN LOST_TOP_BIT",
    "DESERT, RESTART_AT_MISMATCH"
  })
  @Tag("slow")
  void aTypicalBugLosesCreditOnEverySeed(Exercise exercise, String bugs) {
    for (long seed : SEEDS) {
      CaseFile input = exercise.input(seed);
      for (String bug : bugs.split(" ", -1)) {
        OutputReport report =
            input.check(FaultyPrograms.output(exercise, input.text(), Bug.valueOf(bug)));
        assertThat(report.count(CaseOutcome.RIGHT))
            .as("%s on seed %s", bug, seed)
            .isLessThan(report.cases().size());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void everyCaseKeepsTheLimitsAndNoConstantEarnsOverAFifth(Exercise exercise)
      throws InvalidCaseException {
    for (long seed = 0; seed < 20; seed++) {
      CaseFile input = exercise.input(seed);
      String[] cases = input.text().split("(?m)^" + input.firstNumber() / 100 + "\\d\\d\n", -1);
      List<String> answers = new ArrayList<>();
      for (int i = 1; i < cases.length; i++) {
        answers.add(exercise.solve(cases[i]));
      }
      assertThat(answers).hasSize(Integer.parseInt(cases[0].strip()));
      for (String answer : answers) {
        assertThat(5 * Collections.frequency(answers, answer)).isLessThanOrEqualTo(answers.size());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RABIN_KARP, [a-j]{100000}",
    "KMP, [a-j]{100000}",
    "BRACELET, \\w{5000}\\n\\w{5000}",
    "SIGNATURE, \\w{5000}\\n\\w{4998}",
    "PASSWORDS, \\w{500}\\n1000",
    "DESERT, 1024 1023"
  })
  void anInputReachesTheStatedLimits(Exercise exercise, String lines) {
    assertThat(exercise.input(5).text()).containsPattern("(?m)^" + lines + "$");
  }

  /** Attempts store seeds, so a change here would mark outputs against inputs that nobody saw. */
  @ParameterizedTest
  @CsvSource({
    "rabin-karp, 2856669536",
    "kmp, 1075967910",
    "bracelet, 1601663390",
    "signature, 1234833627",
    "passwords, 2279064051",
    "desert, 3384730314"
  })
  void aSeedAlwaysGivesTheSameFile(String id, long checksum) {
    CRC32 crc = new CRC32();
    crc.update(Exercise.byId(id).orElseThrow().input(1).text().getBytes(US_ASCII));
    assertThat(crc.getValue()).isEqualTo(checksum);
  }

  @Test
  void theHighestBitOfASeedMatters() {
    assertThat(Exercise.KMP.input(Long.MIN_VALUE + 1).text())
        .isNotEqualTo(Exercise.KMP.input(1).text());
  }

  @Test
  void aBadOrMissingLineCostsOnlyItsCase() {
    assertThat(outcomes(Exercise.BRACELET, "1000001: four\ndebug 17\nEnter a word: 1000003: -1"))
        .containsExactly(CaseOutcome.UNREADABLE, CaseOutcome.MISSING, CaseOutcome.RIGHT);
  }

  @ParameterizedTest
  @CsvSource({"7, RIGHT", "12, RIGHT", "21, WRONG", "4294967303, WRONG", "7 12, UNREADABLE"})
  void anyOneBeadWhereTheWordStartsIsRight(String answer, CaseOutcome outcome) {
    assertThat(outcomes(Exercise.BRACELET, "1000002: " + answer).get(1)).isEqualTo(outcome);
  }

  @Test
  void ofSeveralLinesForACaseOnlyTheLastCounts() {
    assertThat(outcomes(Exercise.PASSWORDS, "1000001: 5\n1000001: 6\n1000002: 1\n1000002: 2"))
        .containsExactly(CaseOutcome.WRONG, CaseOutcome.RIGHT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "1000001: [4, 2, 0]|[0, 0, 1] = RIGHT",
        "1000003 | 0 1 = RIGHT",
        "1000003: −1 | 0 1 = RIGHT",
        "1000001: 0 2 2 | 0 0 1 = WRONG",
        "1000001: 0 2 4 | 0 0 2 = WRONG_WITNESS",
        "1000001: 0 2 4 | -1 0 0 = OTHER_NOTATION",
        "1000001: 0 2 4 = NO_WITNESS",
        "1000001: 0 2 4 | 0 0 1 | 3 = UNREADABLE"
      })
  void aProgramsLineIsJudgedByItsNumbers(String line, CaseOutcome outcome) {
    assertThat(outcomes(Exercise.KMP, line)).contains(outcome);
  }

  @Test
  void theSmallestFailingCaseIsShown() {
    OutputReport report = Exercise.BRACELET.sample().check("1000001: 1\n1000002: 1\n1000003: 3");
    assertThat(report.smallestFailure())
        .isEqualTo(
            new Failure(
                new CaseResult(1000003, CaseKind.TINY, CaseOutcome.WRONG), "abcd\ncb", "-1", "3"));
  }

  @Test
  void aReportOnALongCaseShowsTheDifferenceAndSurvivesJson() throws IOException {
    CaseFile input = Exercise.SIGNATURE.input(1);
    OutputReport report = input.check(input.rightOutput().replaceAll("(\\w{2000})\\w", "$1!"));
    ObjectMapper mapper = new ObjectMapper();
    String json = mapper.writeValueAsString(report);
    assertThat(mapper.readValue(json, OutputReport.class)).isEqualTo(report);
    assertThat(json).hasSizeLessThan(6000).containsPattern("\"given\":\"…\\w+!\\w+…\"");
  }

  @Test
  void evenListNumbersWriteRabinKarpAndOddOnesKmp() {
    assertThat(Stream.of(1, 2).map(Settings.Programs.EVEN_RABIN_KARP::of))
        .containsExactly(Exercise.KMP, Exercise.RABIN_KARP);
  }
}
