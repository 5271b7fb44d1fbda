package shiftlab.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.marking.Verdict.BLANK;
import static shiftlab.marking.Verdict.CARRIED;
import static shiftlab.marking.Verdict.CORRECT;
import static shiftlab.marking.Verdict.WRONG;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Comparison.Search;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.HandoutExamples;

class ComparisonTest {
  /** RK hits at 6, an occurrence of 5 letters, and at 12, which fails on its first letter. */
  private static final Solution RABIN_KARP = HandoutExamples.rabinKarp();

  /** Its rows cost 6, 1, 1, 10, 1 and 10 comparisons. */
  private static final Solution KMP = HandoutExamples.kmp();

  private static Comparison only(Sheet sheet, Search search, long count) {
    return Comparison.of(Marks.of(sheet), Map.of(search, BigInteger.valueOf(count)));
  }

  private static Sheet withHits(Integer... hits) {
    return new Sheet.Builder(RABIN_KARP.task(), RABIN_KARP.coding())
        .shifts(Kind.HITS, List.of(hits))
        .build();
  }

  /** Three numbers for each row: matched, border and next. */
  private static Sheet withTrace(int... cells) {
    Sheet.Builder sheet = new Sheet.Builder(KMP.task(), KMP.coding());
    List<Kind> columns = List.of(Kind.MATCHED, Kind.BORDER, Kind.NEXT);
    for (int i = 0; i < cells.length; i++) {
      sheet.number(columns.get(i % 3), i / 3 + 1, cells[i]);
    }
    return sheet.build();
  }

  @Test
  void theLabsExampleTakes30ComparisonsNaivelyAnd19WithKmp() {
    Task task = Task.of("GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", 11);
    Comparison comparison =
        Comparison.of(
            Marks.of(new Sheet.Builder(task, Coding.alphabetical(task)).build()),
            Map.of(Search.NAIVE, BigInteger.valueOf(30), Search.KMP, BigInteger.valueOf(19)));
    assertThat(comparison.verdicts().values()).containsExactly(CORRECT, BLANK, CORRECT);
    assertThat(comparison.credit().share(Scheme.DEFAULT.slipPenalty()))
        .isEqualTo(BigFraction.of(2, 3));
  }

  @Test
  void aCountAtTheStudentsOwnHitsIsCarriedLessTheSlipPenalty() {
    Comparison comparison = only(withHits(6), Search.RABIN_KARP, 5);
    assertThat(comparison.verdict(Search.RABIN_KARP)).isEqualTo(CARRIED);
    assertThat(comparison.credit().share(Scheme.DEFAULT.slipPenalty()))
        .isEqualTo(BigFraction.of(1, 4));
    assertThat(comparison.credit().share(new BigDecimal("1.5"))).isEqualTo(BigFraction.ZERO);
    assertThat(only(withHits(6), Search.RABIN_KARP, 6).verdict(Search.RABIN_KARP))
        .isEqualTo(CORRECT);
    assertThat(only(withHits(6), Search.RABIN_KARP, 4).verdict(Search.RABIN_KARP)).isEqualTo(WRONG);
  }

  @Test
  void nothingIsCarriedFromAHitOutsideTheText() {
    assertThat(only(withHits(6, 99), Search.RABIN_KARP, 5).verdict(Search.RABIN_KARP))
        .isEqualTo(WRONG);
  }

  @Test
  void aCountAlongTheStudentsOwnTraceIsCarried() {
    Sheet slipped = withTrace(5, 0, 5, 9, 0, 14, 0, 7, 15, 10, 1, 24);
    Comparison comparison = only(slipped, Search.KMP, 6 + 10 + 1 + 10);
    assertThat(comparison.verdict(Search.KMP)).isEqualTo(CARRIED);
    assertThat(comparison.credit().share(Scheme.DEFAULT.slipPenalty()))
        .isEqualTo(BigFraction.of(1, 4));
    assertThat(only(slipped, Search.KMP, 29).verdict(Search.KMP)).isEqualTo(CORRECT);
    assertThat(only(slipped, Search.NAIVE, 27).verdict(Search.NAIVE)).isEqualTo(WRONG);
  }

  @Test
  void theStudentsOwnBorderIsTakenAsKnownInTheNextRow() {
    Marks marks = Marks.of(withTrace(5, 2, 5, 9, 0, 14, 0, 0, 15, 10, 1, 24));
    assertThat(Comparison.ownCount(marks, Search.KMP)).hasValue(6 + 8 + 1 + 10);
  }

  @Test
  void nothingIsCarriedFromAnUnfinishedTrace() {
    assertThat(only(withTrace(5, 3, 2), Search.KMP, 6).verdict(Search.KMP)).isEqualTo(WRONG);
  }
}
