package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

class DigestTest {
  @ParameterizedTest
  @EnumSource(Mistake.class)
  void itGivesBackTheVerdictsAndDiagnoses(Mistake mistake) {
    for (int variant = 1; variant <= 30; variant++) {
      Task task = Sheets.variant(variant);
      Marks marks =
          Marks.of(SimulatedStudent.withMistake(task, Coding.alphabetical(task), mistake));
      Digest digest = new Digest(1, 1, Digest.lineOf(marks));
      Map<Cell, Verdict> verdicts = new HashMap<>();
      digest.forEachCell(verdicts::put);

      assertThat(verdicts).isEqualTo(marks.verdicts());
      assertThat(digest.diagnoses().entrySet())
          .containsExactlyElementsOf(
              Diagnoser.diagnose(marks).stream()
                  .map(found -> Map.entry(found.mistake(), found.confidence()))
                  .toList());
    }
  }
}
