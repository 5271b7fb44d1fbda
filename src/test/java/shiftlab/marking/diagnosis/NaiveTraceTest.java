package shiftlab.marking.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

/** The handout's first variant gives KMP one chance to skip: in row 5, after the occurrence. */
class NaiveTraceTest {
  private static final Task TASK = Sheets.variant(1);
  private static final Sheet NAIVE =
      SimulatedStudent.withMistake(TASK, Coding.alphabetical(TASK), Mistake.SHIFT_BY_ONE);

  private static Assessment assessed(Sheet sheet) {
    return Assessment.of(Marks.of(sheet), Scheme.DEFAULT, Marking.METHOD);
  }

  private static Sheet with(Sheet sheet, Kind kind, int row, int value) {
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    numbers.put(new Cell(kind, row), BigInteger.valueOf(value));
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  static Stream<Named<Sheet>> disguises() {
    Habit asPositions =
        new Habit() {
          @Override
          public int distance(int k, int border) {
            return 1;
          }

          @Override
          public int nextOffset(Row row) {
            return 1;
          }
        };
    return Stream.of(
        Named.of("as it is", NAIVE),
        Named.of("without borders", NAIVE.without(cell -> cell.kind() == Kind.BORDER)),
        Named.of("without the last move", NAIVE.without(new Cell(Kind.NEXT, 9)::equals)),
        Named.of("with nothing matched", with(NAIVE, Kind.MATCHED, 5, 0)),
        Named.of("with a border that leaves one letter", with(NAIVE, Kind.BORDER, 5, 9)),
        Named.of("in positions", SimulatedStudent.withHabit(TASK, NAIVE.coding(), asPositions)));
  }

  @ParameterizedTest
  @MethodSource("disguises")
  void itIsSureAfterOneChanceAndSupportsNoAnswer(Sheet sheet) {
    Assessment assessment = assessed(sheet);

    assertThat(assessment.findings().diagnoses())
        .anyMatch(each -> each.mistake() == Mistake.SHIFT_BY_ONE && each.isSure());
    assertThat(assessment.unsupported()).containsExactly(Half.KMP);
    assertThat(assessment.score().total()).isLessThanOrEqualTo(BigDecimal.valueOf(80));
  }

  @Test
  void aLoneLastStepIsOnlyAQuestion() {
    Sheet begun =
        NAIVE.without(cell -> cell.kind().section() == SheetSection.TRACE && cell.index() > 5);

    assertThat(assessed(begun).findings().diagnoses()).isNotEmpty().noneMatch(Diagnosis::isSure);
  }

  @Test
  void whereKmpSkipsNothingEitherItIsRight() {
    Task task = Task.of("aaaaaa", "aaa", 13);

    assertThat(
            assessed(
                    SimulatedStudent.withMistake(
                        task, Coding.alphabetical(task), Mistake.SHIFT_BY_ONE))
                .score()
                .total())
        .isEqualByComparingTo("100");
  }

  @Test
  void aRowForEachLetterIsNotTheNaiveSearch() {
    Assessment assessment =
        assessed(SimulatedStudent.withMistake(TASK, NAIVE.coding(), Mistake.ROW_PER_LETTER));

    assertThat(assessment.findings().diagnoses())
        .extracting(Diagnosis::mistake)
        .containsExactly(Mistake.ROW_PER_LETTER);
    assertThat(assessment.unsupported()).isEmpty();
  }
}
