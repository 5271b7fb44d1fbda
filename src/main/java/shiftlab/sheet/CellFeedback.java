package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Findings;

/**
 * Decides what may be said about each cell of a marked sheet, at the {@code hints} and {@code full}
 * levels. Only at the full level does it have the {@link RightValues}.
 */
final class CellFeedback {
  private final Marks marks;
  private final Messages messages;
  private final Findings findings;
  private final boolean byMethod;
  private final @Nullable RightValues right;
  private final List<Cell> withheld;
  private final boolean showsBlanks;

  CellFeedback(SheetState.Marked marked, boolean handedIn, Messages messages) {
    this.marks = marked.marks();
    this.messages = messages;
    findings = marked.assessment().findings();
    byMethod = marked.assessment().marking() == Marking.METHOD;
    withheld = marked.withheld();
    showsBlanks = handedIn && withheld.isEmpty();
    right = marked.level() == FeedbackLevel.FULL ? RightValues.of(marks, messages) : null;
  }

  /** A player opened at this cell. It shows every value, so there is none while any is withheld. */
  @Nullable Replay replay(Cell cell) {
    return right != null && withheld.isEmpty() ? Replay.of(cell, marks, messages) : null;
  }

  /**
   * The step with its right result. It is null if the cell, or an earlier one of its half that the
   * step could quote, is withheld.
   */
  @Nullable String worked(Cell cell) {
    if (right == null || (marks.verdicts().get(cell) == Verdict.BLANK && !withheld.isEmpty())) {
      return null;
    }
    boolean quotesWithheld =
        marks.verdicts().keySet().stream()
            .takeWhile(earlier -> !earlier.equals(cell))
            .anyMatch(earlier -> earlier.half() == cell.half() && withheld.contains(earlier));
    return quotesWithheld ? null : right.step(cell);
  }

  /**
   * Whether p and the first hash are both wrong for no known reason. Most often the student then
   * used another coding on paper.
   */
  boolean suggestsOtherCoding() {
    List<Cell> direct = List.of(Cell.of(Cell.Kind.P), new Cell(Cell.Kind.T, 0));
    return direct.stream().allMatch(cell -> marks.verdicts().get(cell) == Verdict.WRONG)
        && findings.diagnoses().stream()
            .noneMatch(diagnosis -> diagnosis.cells().containsAll(direct));
  }

  /**
   * Why the trace was not marked to its end, or why its score differs from the verdicts beside it.
   */
  @Nullable String traceNotice() {
    Findings.Conversion conversion = byMethod ? findings.conversion() : null;
    Marks scored = conversion == null ? marks : conversion.converted().marks();
    int rows = scored.rowStarts().size();
    if (rows == 0 || scored.traceFinished()) {
      return conversion == null ? null : messages.get("sheet.trace.converted");
    }
    return scored.sheet().traceRows() > rows
        ? messages.get("sheet.trace.broken", scored.rowStart(rows))
        : messages.get("sheet.trace.unfinished", marks.sheet().task().lastShift());
  }

  /** The verdict of a marked cell, with the right value if it may be shown. */
  CellView.Mark mark(Cell cell) {
    Verdict verdict = marks.verdict(cell.kind(), cell.index());
    // While a sheet is being filled in, a blank cell's value stays folded away in the summary.
    boolean shown = verdict == Verdict.BLANK ? showsBlanks : verdict != Verdict.CORRECT;
    return CellView.Mark.of(verdict, right != null && shown ? right.value(cell) : null, messages);
  }

  boolean withholdsValues() {
    return right != null && !withheld.isEmpty();
  }
}
