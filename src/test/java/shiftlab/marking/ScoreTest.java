package shiftlab.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.ArbitraryTasks;
import shiftlab.search.Solution;
import shiftlab.variant.HandoutExamples;

class ScoreTest {
  private final Solution example = HandoutExamples.rabinKarp();

  /** A wrong h, then one hash that is right and one that is carried, out of fifteen. */
  private final Marks begun =
      Marks.of(
          new Sheet.Builder(example.task(), example.coding())
              .number(Kind.H, 0, 4)
              .number(Kind.T, 0, 8)
              .number(Kind.T, 1, 2)
              .build());

  @Property(seed = "4")
  void aRightSheetScores100UnderAnyCoding(
      @ForAll(supplier = ArbitraryTasks.class) Solution solution) {
    Marks marks = Marks.of(Sheet.solved(solution));
    assertThat(marks.verdicts().values()).containsOnly(Verdict.CORRECT);
    assertThat(marks.traceFinished()).isTrue();
    assertThat(marks.score(Scheme.DEFAULT).total()).isEqualByComparingTo("100");
  }

  @ParameterizedTest
  @CsvSource({"0, 13.33", "0.25, 11.67", "1, 6.67", "2, 6.67"})
  void theSchemeSetsWhatASlipTakesFromACarriedCell(BigDecimal penalty, String total) {
    assertThat(begun.score(new Scheme(Map.of(SheetSection.HASHES, 25), penalty)).total())
        .isEqualByComparingTo(total);
  }

  @Test
  void aHalfHundredthIsRoundedUp() {
    assertThat(Score.rounded(BigFraction.of(1, 8))).isEqualByComparingTo("0.13");
  }
}
