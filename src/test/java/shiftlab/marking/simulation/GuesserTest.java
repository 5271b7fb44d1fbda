package shiftlab.marking.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Marking;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;
import shiftlab.variant.GeneratorSettings;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantSet;

class GuesserTest {
  private static final int GUESSERS = 300;

  /** The figures of docs/reference/marking.md. */
  @ParameterizedTest
  @CsvSource({"UNIFORM, 20, 22", "LIKELY, 52, 33", "EASY_CELLS_RIGHT, 56, 39"})
  void theBestOfThreeGuessesEarnsWhatTheManualSays(
      Guesser.Style style, double onHandout, double onGenerated) {
    double handout = meanOfBest(VariantSet.handout(), style);
    double generated =
        meanOfBest(VariantGenerator.set("generated", GeneratorSettings.DEFAULT, 1), style);
    System.out.printf(Locale.ROOT, "%s: handout %.1f, generated %.1f%n", style, handout, generated);

    assertThat(handout).isCloseTo(onHandout, within(1.0));
    assertThat(generated).isCloseTo(onGenerated, within(1.0));
  }

  private static double meanOfBest(VariantSet set, Guesser.Style style) {
    Random random = new Random(1);
    double sum = 0;
    for (int i = 0; i < GUESSERS; i++) {
      Task task = set.variants().get(i % set.variants().size()).task();
      Guesser guesser = new Guesser(SampleTasks.coded(task, random), style, random);
      sum +=
          Stream.generate(guesser::next)
              .limit(3)
              .mapToDouble(
                  sheet ->
                      Marking.METHOD.score(Marks.of(sheet), Scheme.DEFAULT).total().doubleValue())
              .max()
              .orElseThrow();
    }
    return sum / GUESSERS;
  }

  @Test
  void aGuesserKeepsTheRightHashesAndChangesTheOthers() {
    Guesser guesser =
        new Guesser(Sheets.solutionOf(Sheets.variant(2)), Guesser.Style.UNIFORM, new Random(1));
    int kept = 0;
    Marks before = Marks.of(guesser.next());
    for (int attempt = 2; attempt <= 6; attempt++) {
      Marks after = Marks.of(guesser.next());
      for (int shift = 0; shift <= after.sheet().task().lastShift(); shift++) {
        boolean same =
            Objects.equals(
                before.sheet().number(Cell.Kind.T, shift),
                after.sheet().number(Cell.Kind.T, shift));
        assertThat(same).isEqualTo(before.verdict(Cell.Kind.T, shift) == Verdict.CORRECT);
        kept += same ? 1 : 0;
      }
      before = after;
    }
    assertThat(kept).isPositive();
  }
}
