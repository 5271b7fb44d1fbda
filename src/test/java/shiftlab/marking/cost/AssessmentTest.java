package shiftlab.marking.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

/** The rules of marking by method, one at a time, on the handout's first variant. */
class AssessmentTest {
  private static final Task TASK = Sheets.variant(1);
  private static final Coding CODING = Coding.alphabetical(TASK);
  private static final Sheet RIGHT = Sheet.solved(Solution.of(TASK, CODING));

  private static Sheet with(Mistake mistake) {
    return SimulatedStudent.withMistake(TASK, CODING, mistake);
  }

  private static Assessment byMethod(Sheet sheet) {
    return Assessment.of(Marks.of(sheet), Scheme.DEFAULT, Marking.METHOD);
  }

  private static List<String> lines(Assessment assessment) {
    return assessment.deductions().stream()
        .map(
            line ->
                (line.diagnosis() == null ? line.reason().id() : line.diagnosis().mistake().id())
                    + " "
                    + line.points().stripTrailingZeros().toPlainString())
        .toList();
  }

  private static Sheet changed(Sheet sheet, Kind kind, int from, int... values) {
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    for (int i = 0; i < values.length; i++) {
      numbers.put(new Cell(kind, from + i), BigInteger.valueOf(values[i]));
    }
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  private static Sheet withFirstHashes(int count) {
    Map<Cell, BigInteger> numbers = new HashMap<>(RIGHT.numbers());
    numbers.keySet().removeIf(cell -> cell.kind() == Kind.T && cell.index() >= count);
    return new Sheet(TASK, CODING, numbers, RIGHT.sets());
  }

  @ParameterizedTest
  @CsvSource({
    "TABLE_MINUS_ONE, table-minus-one 3",
    "REMAINDER_NEGATIVE, remainder-negative 3.75",
    "NEXT_AS_POSITION, next-as-position 3.75",
    "NEXT_AS_DISTANCE, next-as-distance 3.75",
    "H_FROM_HANDOUT, h-from-handout 0.75"
  })
  void aNotationCosts15PercentOfItsPartAndNothingElse(Mistake mistake, String line) {
    Task task = mistake == Mistake.H_FROM_HANDOUT ? Task.of("abcabcabd", "abcab", 13) : TASK;
    Sheet sheet = SimulatedStudent.withMistake(task, Coding.alphabetical(task), mistake);

    assertThat(lines(byMethod(sheet))).containsExactly(line);
  }

  @Test
  void aFaultyStepCosts40PercentOfItsPartAndCountsAsOneSlip() {
    Assessment assessment = byMethod(with(Mistake.OUTGOING_WITHOUT_H));

    assertThat(assessment.deductions()).hasSize(1);
    assertThat(assessment.score().share(SheetSection.RK_ANSWER)).isEqualTo(BigFraction.of(3, 4));
    assertThat(assessment.score().share(SheetSection.HASHES).doubleValue()).isBetween(0.5, 0.6);
  }

  @Test
  void withoutTheIdeaAPartEarnsAtMost40Percent() {
    Marks marks = Marks.of(with(Mistake.SHIFT_BY_ONE));

    assertThat(marks.score(Scheme.DEFAULT).share(SheetSection.TRACE).doubleValue())
        .isGreaterThan(0.4);
    assertThat(Marking.METHOD.score(marks, Scheme.DEFAULT).share(SheetSection.TRACE))
        .isEqualTo(BigFraction.of(2, 5));
  }

  @Test
  void aConventionThatGoesOnIntoTheTraceIsChargedOnceInTheTable() {
    Task task = Task.of("abaabaabacabaab", "abaabac", 13);
    Assessment assessment =
        byMethod(
            SimulatedStudent.withMistake(
                task, Coding.alphabetical(task), Mistake.TABLE_NEXT_FROM_ONE));

    assertThat(assessment.findings().marks().cellsThatAre(Verdict.WRONG))
        .anyMatch(cell -> cell.kind() == Kind.BORDER);
    assertThat(lines(assessment)).containsExactly("table-next-from-one 3");
    assertThat(assessment.deductions().get(0).sections()).containsExactly(SheetSection.TABLE);
  }

  @Test
  void aForgivenMistakeCostsNoMoreThanItsCellsAreWorth() {
    // Here it changes three cells of weight 1, in a table that weighs 22.
    assertThat(lines(byMethod(with(Mistake.TABLE_NEXT_FROM_ONE))))
        .containsExactly("table-next-from-one 2.73");
  }

  @Test
  void aSlipDoesNotHideAMethodAndHasALineOfItsOwn() {
    assertThat(lines(byMethod(changed(with(Mistake.TABLE_MINUS_ONE), Kind.F, 2, 7))))
        .containsExactly("table-minus-one 3", "slip 0.91");
  }

  @Test
  void answersEarnFromHalfOfTheHashesOn() {
    int half = (TASK.lastShift() + 2) / 2;

    assertThat(byMethod(withFirstHashes(half)).unsupported()).isEmpty();
    assertThat(byMethod(withFirstHashes(half - 1)).unsupported()).containsExactly(Half.RABIN_KARP);
    assertThat(lines(byMethod(withFirstHashes(0)))).containsExactly("no-work 10", "blank 25");
  }

  @Test
  void anAnswerNeedsNoWorkThatTheSheetDoesNotAskFor() {
    Scheme scheme = Scheme.of(EnumSet.complementOf(EnumSet.of(SheetSection.HASHES)));

    assertThat(Marking.METHOD.score(Marks.of(withFirstHashes(0)), scheme).total())
        .isEqualByComparingTo("100");
  }

  @Test
  void aTableThatNoRuleExplainsIsOneUnknownMethodFromItsFirstStep() {
    Assessment assessment =
        byMethod(changed(RIGHT.only(Half.KMP), Kind.F, 3, 9, 7, 8, 6, 9, 8, 7, 9));

    assertThat(assessment.findings().diagnoses()).isEmpty();
    assertThat(assessment.deductions().get(0).reason()).isEqualTo(Deduction.Reason.UNKNOWN_METHOD);
    assertThat(assessment.deductions().get(0).cells().get(0).name()).isEqualTo("f.3");
  }

  @Test
  void aHalfThatIsNotAskedForCostsNothing() {
    Scheme kmpAlone =
        Scheme.of(Set.of(SheetSection.TABLE, SheetSection.TRACE, SheetSection.KMP_ANSWER));
    Assessment assessment =
        Assessment.of(Marks.of(with(Mistake.DIGITS_SUMMED)), kmpAlone, Marking.METHOD);

    assertThat(assessment.deductions()).isEmpty();
    assertThat(assessment.findings().diagnoses()).isEmpty();
  }
}
