package shiftlab.marking.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.HandoutExamples;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

class SimulatedStudentTest {
  private final Random random = new Random(5);
  private final Solution example = HandoutExamples.rabinKarp();

  @Test
  void anySingleSlipWorkedOnFaithfullyMakesExactlyThatCellWrong() {
    for (Solution right : tasks()) {
      for (Cell cell : Marks.of(Sheet.solved(right)).verdicts().keySet()) {
        Sheet sheet = SampleTasks.withSlipIn(right.task(), right.coding(), cell, random);
        assertThat(Marks.of(sheet).cellsThatAre(Verdict.WRONG))
            .as("%s", sheet)
            .containsExactly(cell);
      }
    }
  }

  @Test
  void aStudentWithoutSlipsWritesTheRightSheet() {
    for (Solution right : tasks()) {
      assertThat(SimulatedStudent.withSlips(right.task(), right.coding(), 0, random))
          .isEqualTo(Sheet.solved(right));
    }
  }

  @Test
  void threeSlipsMakeAtMostThreeCellsWrongAndUsuallyThree() {
    List<Integer> wrong =
        tasks().stream()
            .map(right -> SimulatedStudent.withSlips(right.task(), right.coding(), 3, random))
            .map(sheet -> Marks.of(sheet).cellsThatAre(Verdict.WRONG).size())
            .toList();
    assertThat(wrong).allMatch(count -> count >= 1 && count <= 3);
    assertThat(Collections.frequency(wrong, 3)).isGreaterThan(wrong.size() * 9 / 10);
  }

  @Test
  void moreSlipsThanCellsSpoilEveryCellThatCannotBeCarried() {
    Marks marks =
        Marks.of(SimulatedStudent.withSlips(example.task(), example.coding(), 1000, random));
    assertThat(marks.cellsThatAre(Verdict.WRONG))
        .extracting(Cell::name)
        .contains("h", "p", "t.0", "f.1");
  }

  @Test
  void aSlipInACellThatTheSheetLacksIsRefused() {
    Cell beyond = new Cell(Kind.T, 99);
    assertThatThrownBy(
            () -> SampleTasks.withSlipIn(example.task(), example.coding(), beyond, random))
        .hasMessageContaining("t.99");
  }

  @Test
  void fewHandoutVariantsExposeASingleFallbackOrAnEarlyStop() {
    assertThat(exposing(Mistake.FALLBACK_ONCE)).hasSize(3).contains(28);
    assertThat(exposing(Mistake.STOPPED_AT_FIRST_MATCH)).hasSize(2).contains(4);
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void someHandoutVariantExposesEachMistake(Mistake mistake) {
    assertThat(exposing(mistake)).isNotEmpty();
  }

  private static List<Integer> exposing(Mistake mistake) {
    return VariantSet.handout().variants().stream()
        .filter(
            each ->
                SimulatedStudent.exposes(each.task(), Coding.alphabetical(each.task()), mistake))
        .map(Variant::number)
        .toList();
  }

  private List<Solution> tasks() {
    List<Solution> tasks = new ArrayList<>(SampleTasks.handout(3, random));
    tasks.addAll(SampleTasks.random(200, random));
    for (Task edge : List.of(Task.of("a", "a", 2), Task.of("aaaa", "aa", 3))) {
      tasks.add(Solution.of(edge, Coding.alphabetical(edge)));
    }
    return tasks.stream().toList();
  }
}
