package shiftlab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

class NotesTest {
  private record Noted(SheetState.Marked marked, List<Note> notes) {
    static Noted of(Sheet sheet, FeedbackLevel level) {
      SheetState state =
          SheetState.of(new Reading.Read(sheet), Scheme.DEFAULT, Marking.METHOD, level);
      SheetView view =
          SheetView.editable(
              SheetTask.whole(sheet.task()),
              TypedSheet.of(sheet),
              state,
              0,
              Messages.in(Language.UK));
      return new Noted((SheetState.Marked) state, view.summary().notes());
    }

    void assertEachWrongCellIsInOneNote() {
      assertThat(notes.stream().flatMap(note -> List.of(note.cells().split(" ")).stream()))
          .doesNotHaveDuplicates()
          .containsAll(
              marked.marks().cellsThatAre(Verdict.WRONG).stream().map(Cell::name).toList());
      assertThat(notes).allMatch(note -> !note.step().words().isBlank());
    }
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void aMistakeIsOneNoteHoweverManyCellsItTouched(Mistake mistake) {
    for (int variant = 1; variant <= 30; variant++) {
      Task task = Sheets.variant(variant);
      Noted noted =
          Noted.of(
              SimulatedStudent.withMistake(task, Coding.alphabetical(task), mistake),
              FeedbackLevel.HINTS);
      noted.assertEachWrongCellIsInOneNote();
      if (noted.marked().assessment().findings().diagnoses().stream()
          .anyMatch(found -> found.mistake() == mistake && found.isSure())) {
        // A mistake that leaves the trace without any skip has made it the naive search as well.
        boolean alsoNaive =
            mistake != Mistake.SHIFT_BY_ONE
                && noted.marked().assessment().findings().naiveTrace().isPresent();
        assertThat(noted.notes()).as("variant " + variant).hasSize(alsoNaive ? 2 : 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HINTS", "FULL"})
  void anySlipsHaveTheirNotes(FeedbackLevel level) {
    Random random = new Random(13);
    for (int round = 0; round < 600; round++) {
      Task task = Sheets.variant(1 + round % 30);
      Noted.of(
              SimulatedStudent.withSlips(
                  task, Coding.alphabetical(task), 1 + random.nextInt(8), random),
              level)
          .assertEachWrongCellIsInOneNote();
    }
  }
}
