package shiftlab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;

class SheetModesTest {
  private static final Messages ENGLISH = Messages.in(Language.EN);
  private static final Task TASK = Sheets.variant(1);
  private static final Solution SOLUTION = Solution.of(TASK, Coding.alphabetical(TASK));
  private static final Sheet RIGHT = Sheet.solved(SOLUTION);
  private static final SheetTask WHOLE = SheetTask.whole(TASK);

  /** The names of the cells that are marked, in the order in which they are drawn. */
  private static List<String> names(SheetView sheet) {
    return sheet
        .cells()
        .map(CellView::name)
        .filter(name -> !name.isEmpty() && !name.startsWith("coding."))
        .toList();
  }

  private static List<SheetBlock> blocks(SheetView sheet) {
    return sheet.blocks().map(BlockView::block).toList();
  }

  @Test
  void everyModeDrawsAFinishedSheetsCellsInTheOrderOfTheWork() {
    TypedSheet typed = TypedSheet.of(RIGHT);
    SheetState unchecked = new SheetState.Unchecked();
    List<Cell> filled = Skill.ALL.cells(RIGHT);
    List<String> expected = names(SheetView.editable(WHOLE, typed, unchecked, 0, ENGLISH));

    assertThat(expected).containsSubsequence(filled.stream().map(Cell::name).toList());
    assertThat(
            List.of(
                SheetView.handedIn(WHOLE, typed, unchecked, ENGLISH),
                SheetView.readOnly(SheetMode.STAFF, WHOLE, typed, unchecked, ENGLISH),
                SheetView.key(SOLUTION, ENGLISH),
                SheetView.reported(WHOLE, typed, null, "", ENGLISH),
                SheetView.excerpt(RIGHT, filled, RIGHT, ENGLISH)))
        .allSatisfy(sheet -> assertThat(names(sheet)).isEqualTo(expected));
    assertThat(names(SheetView.paper(WHOLE, ENGLISH))).containsSubsequence(expected);
  }

  @Test
  void paperIsBlankAndHasARowForEveryShift() {
    SheetView paper = SheetView.paper(WHOLE, ENGLISH);

    assertThat(paper.cells()).allMatch(cell -> cell.text().isEmpty());
    assertThat(paper.block(SheetBlock.TRACE).rows())
        .hasSizeGreaterThan(TASK.lastShift())
        .allMatch(row -> row.start().isEmpty());
  }

  @Test
  void paperForKmpAloneStillNumbersTheText() {
    SheetTask kmp =
        new SheetTask(TASK, SOLUTION.coding(), true, Notation.HANDOUT, Skill.KMP.sections());

    assertThat(blocks(SheetView.paper(kmp, ENGLISH)))
        .containsExactly(SheetBlock.TABLE, SheetBlock.TEXT, SheetBlock.TRACE, SheetBlock.ANSWER);
    assertThat(blocks(SheetView.paper(WHOLE, ENGLISH))).doesNotContain(SheetBlock.TEXT);
  }

  @Test
  void theMarkedReportHasVerdictsButNoRightValue() {
    Sheet wrong = new Sheet.Builder(TASK, SOLUTION.coding()).number(Cell.Kind.H, 0, 777).build();

    SheetView report =
        SheetView.reported(WHOLE, TypedSheet.of(wrong), Marks.of(wrong), "", ENGLISH);

    assertThat(report.cells().map(CellView::text)).containsOnly("777", "—");
    assertThat(report.cells().map(CellView::mark))
        .allMatch(mark -> mark != null && mark.right() == null);
    assertThat(report.block(SheetBlock.TRACE).rows()).isEmpty();
  }
}
