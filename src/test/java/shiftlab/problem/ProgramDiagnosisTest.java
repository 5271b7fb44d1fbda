package shiftlab.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.problem.FaultyPrograms.Bug;
import shiftlab.problem.OutputReport.Finding;
import shiftlab.search.Notation;

/** How often faulty programs, which share no code with the replays, get their mistakes named. */
@Tag("slow")
class ProgramDiagnosisTest {
  private static final int INPUTS = Integer.getInteger("inputs", 30);

  private static List<List<String>> named(
      Exercise exercise, Notation notation, UnaryOperator<String> program) {
    return LongStream.range(0, INPUTS)
        .parallel()
        .mapToObj(seed -> exercise.input(seed).in(notation))
        .map(
            input ->
                input.check(program.apply(input.text())).mistakes().stream()
                    .map(Finding::id)
                    .toList())
        .toList();
  }

  private static UnaryOperator<String> with(Exercise exercise, Bug bug) {
    return input -> FaultyPrograms.output(exercise, input, bug);
  }

  private static String adding(int added, String numbers, String output) {
    return Pattern.compile(numbers)
        .matcher(output)
        .replaceAll(one -> "" + (Integer.parseInt(one.group()) + added));
  }

  @ParameterizedTest
  @CsvSource({
    "KMP, MISSED_OVERLAPS, restart-after-match",
    "RABIN_KARP, MISSED_OVERLAPS, restart-after-match",
    "RABIN_KARP, UNCHECKED_HIT, hit-not-verified"
  })
  void aKnownMistakeIsNamedOnEveryInput(Exercise exercise, Bug bug, String mistake) {
    assertThat(named(exercise, Notation.HANDOUT, with(exercise, bug)))
        .containsOnly(List.of(mistake));
  }

  @ParameterizedTest
  @CsvSource({
    "KMP, SKIPPED_FIRST_WINDOW",
    "KMP, SKIPPED_LAST_WINDOW",
    "RABIN_KARP, SKIPPED_LAST_WINDOW",
    "RABIN_KARP, SHIFTS_FOR_HITS",
    "RABIN_KARP, INT_OVERFLOW",
    "BRACELET, NO_WRAP",
    "BRACELET, IGNORED_CASE"
  })
  void anotherBugSeldomGetsAName(Exercise exercise, Bug bug) {
    List<List<String>> misnamed =
        named(exercise, Notation.HANDOUT, with(exercise, bug)).stream()
            .filter(names -> !names.isEmpty())
            .toList();
    System.out.printf(
        "%s, %s: named on %d of %d inputs %s%n", exercise, bug, misnamed.size(), INPUTS, misnamed);
    assertThat(misnamed).hasSizeLessThanOrEqualTo(INPUTS / 30);
  }

  /** The textbook's loop, with the mistake's step in place of the right one. */
  private static int step(String mistake, String pattern, int[] f, int matched, char letter) {
    int k = matched;
    if (k > 0 && pattern.charAt(k) != letter) {
      switch (mistake) {
        case "fallback-to-zero" -> {
          return 0;
        }
        case "fallback-to-first-letter" -> k = 0;
        case "fallback-once", "fallback-once keeping" -> k = f[k - 1];
        default -> k = Math.max(0, pattern.lastIndexOf(letter, k));
      }
    }
    return pattern.charAt(k) == letter ? k + 1 : mistake.endsWith("keeping") ? k : 0;
  }

  private static String kmp(String mistake, String input) {
    List<String> lines = input.lines().toList();
    StringBuilder output = new StringBuilder();
    for (int at = 1; at < lines.size(); at += 3) {
      String text = lines.get(at + 1);
      String pattern = lines.get(at + 2);
      int[] f = new int[pattern.length()];
      for (int i = 1; i < f.length; i++) {
        f[i] = step(mistake, pattern, f, f[i - 1], pattern.charAt(i));
      }
      output.append(lines.get(at)).append(':');
      for (int i = 0, k = 0; i < text.length(); i++) {
        k = step(mistake, pattern, f, k == f.length ? f[k - 1] : k, text.charAt(i));
        output.append(k == f.length ? " " + (i + 1 - k) : "");
      }
      output.append(" | ").append(Arrays.toString(f)).append('\n');
    }
    return output.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fallback-to-zero",
        "fallback-to-first-letter",
        "fallback-once",
        "fallback-once keeping",
        "fallback-by-one"
      })
  void aFaultyFallbackIsNamedOnEveryInput(String mistake) {
    assertThat(named(Exercise.KMP, Notation.HANDOUT, input -> kmp(mistake, input)))
        .containsOnly(List.of(mistake.replace(" keeping", "")));
  }

  /** Each prints constants, beside or in place of what a library's search gives. */
  @ParameterizedTest
  @CsvSource({
    "RABIN_KARP, ':.*', ': -1 | -1'",
    "RABIN_KARP, '\\|.*', '| -1'",
    "KMP, ':.*', ': -1 | 0'",
    "KMP, '(?:\\G(?!^)|(?<=\\|)) \\d++', ' 0'",
    "KMP, '(?:\\G(?!^)|(?<=\\|)) \\d++', ' -1'",
    "BRACELET, ':.*', ': 0'"
  })
  void aProgramThatDoesNoWorkIsNotTakenForOneWithAMistake(
      Exercise exercise, String part, String constant) {
    UnaryOperator<String> program =
        input -> with(exercise, Bug.NONE).apply(input).replaceAll(part, constant);
    assertThat(named(exercise, Notation.HANDOUT, program)).containsOnly(List.of());
  }

  @Test
  void severalMistakesAreEachNamed() {
    UnaryOperator<String> program =
        input ->
            adding(
                1,
                "(?<= )\\d+(?=[^|\n]{0,9000}\\|)",
                with(Exercise.KMP, Bug.MISSED_OVERLAPS).apply(input).replace("| ", "| -1 "));
    assertThat(named(Exercise.KMP, Notation.HANDOUT, program))
        .containsOnly(List.of("table-with-sentinel", "restart-after-match", "position-for-shift"));
  }

  @Test
  void aBeadCountedFromZeroIsNamed() {
    assertThat(
            named(
                Exercise.BRACELET,
                Notation.HANDOUT,
                input -> adding(-1, "(?<=: )\\d+", with(Exercise.BRACELET, Bug.NONE).apply(input))))
        .containsOnly(List.of("shift-for-position"));
  }

  @ParameterizedTest
  @CsvSource({
    "minus-one, table-plus-one",
    "sentinel, table-moved-left",
    "next-from-one, table-moved-left"
  })
  void theHandoutsTableIsAnotherBooksInAnotherNotation(String table, String mistake) {
    assertThat(
            named(
                Exercise.KMP,
                Notation.of(table, "1", "f").orElseThrow(),
                with(Exercise.KMP, Bug.NONE)))
        .containsOnly(List.of(mistake));
  }
}
