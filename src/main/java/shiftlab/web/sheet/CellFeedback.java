package shiftlab.web.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Findings;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.WorkedSteps;

/** What is said about each cell of a marked sheet at the {@code hints} and {@code full} levels. */
final class CellFeedback {

  /** An explanation under a part. It is open for the first wrong cell of each half. */
  record Note(
      String cell,
      String label,
      String verdict,
      String cause,
      boolean open,
      @Nullable String redo,
      @Nullable String worked) {}

  private final Marks marks;
  private final Messages messages;
  private final Findings findings;
  private final boolean byMethod;
  private final Map<Cell, Diagnosis> causes;
  private final Set<Cell> byUnknownMethod = new HashSet<>();
  private final Map<Half, Cell> firstWrong = new EnumMap<>(Half.class);
  private final RedoSteps redo;
  private final @Nullable RightValues right;
  private final List<Cell> withheld;
  private final boolean showsBlanks;

  CellFeedback(SheetState.Marked marked, boolean handedIn, Messages messages) {
    this.marks = marked.marks();
    this.messages = messages;
    findings = marked.assessment().findings();
    byMethod = marked.assessment().marking() == Marking.METHOD;
    causes = findings.byCell();
    findings.unknownMethods().forEach(byUnknownMethod::addAll);
    marks.cellsThatAre(Verdict.WRONG).forEach(cell -> firstWrong.putIfAbsent(cell.half(), cell));
    withheld = marked.withheld();
    showsBlanks = handedIn && withheld.isEmpty();
    redo = new RedoSteps(marks, messages);
    right =
        marked.level() == FeedbackLevel.FULL
            ? new RightValues(marks, new WorkedSteps(marks.solution(), messages))
            : null;
  }

  Collection<Cell> firstWrong() {
    return firstWrong.values();
  }

  /**
   * The run at each half's first wrong cell, the first of them unfolded. It would show any withheld
   * value.
   */
  List<Replay> replays() {
    List<Replay> replays = new ArrayList<>();
    if (right != null && withheld.isEmpty()) {
      for (Cell cell : firstWrong()) {
        replays.add(Replay.of(cell, marks, replays.isEmpty(), messages));
      }
    }
    return replays;
  }

  /** Both direct hashes wrong for no known reason: most often the paper has another coding. */
  boolean suggestsOtherCoding() {
    List<Cell> direct = List.of(Cell.of(Cell.Kind.P), new Cell(Cell.Kind.T, 0));
    return direct.stream().allMatch(cell -> marks.verdicts().get(cell) == Verdict.WRONG)
        && findings.diagnoses().stream()
            .noneMatch(diagnosis -> diagnosis.cells().containsAll(direct));
  }

  /** Why the trace stops short, or why its score is not that of the verdicts beside it. */
  @Nullable String traceNotice() {
    Findings.Conversion conversion = byMethod ? findings.conversion() : null;
    Marks scored = conversion == null ? marks : conversion.converted().marks();
    int rows = scored.rowStarts().size();
    if (rows == 0 || scored.traceFinished()) {
      return conversion == null ? null : messages.get("sheet.trace.converted");
    }
    return scored.sheet().traceRows() > rows
        ? messages.get("sheet.trace.broken", rows)
        : messages.get("sheet.trace.unfinished", marks.sheet().task().lastShift());
  }

  CellView.@Nullable Mark mark(Cell cell) {
    Verdict verdict = marks.verdicts().get(cell);
    if (verdict == null) {
      return null;
    }
    // While a sheet is being filled in, a blank cell's value stays folded away in its note.
    boolean shown = verdict == Verdict.BLANK ? showsBlanks : verdict != Verdict.CORRECT;
    String value = right != null && shown ? right.value(cell) : null;
    return new CellView.Mark(verdict.id(), messages.about("sheet.verdict", verdict), value);
  }

  List<Note> notes(List<Cell> cells) {
    List<Note> notes = new ArrayList<>();
    boolean blankExplained = false;
    for (Cell cell : cells) {
      Verdict verdict = marks.verdicts().get(cell);
      if (verdict == Verdict.WRONG) {
        notes.add(
            new Note(
                cell.name(),
                CellViews.label(cell, messages),
                verdict.id(),
                cause(cell),
                cell.equals(firstWrong.get(cell.half())),
                redo.step(cell),
                right == null || quotesWithheld(cell) ? null : right.step(cell)));
      } else if (verdict == Verdict.BLANK
          && right != null
          && withheld.isEmpty()
          && !blankExplained) {
        blankExplained = true;
        notes.add(
            new Note(
                cell.name(),
                CellViews.label(cell, messages),
                verdict.id(),
                messages.get("sheet.note.blank"),
                false,
                null,
                right.step(cell)));
      }
    }
    return notes;
  }

  boolean withholdsValues() {
    return right != null && !withheld.isEmpty();
  }

  /** A worked step quotes the right values of earlier cells of its half. */
  private boolean quotesWithheld(Cell cell) {
    return marks.verdicts().keySet().stream()
        .takeWhile(earlier -> !earlier.equals(cell))
        .anyMatch(earlier -> earlier.half() == cell.half() && withheld.contains(earlier));
  }

  private String cause(Cell cell) {
    Diagnosis diagnosis = causes.get(cell);
    if (diagnosis == null) {
      return messages.get(
          byUnknownMethod.contains(cell) ? "sheet.note.unknown" : "sheet.note.slip");
    }
    return messages.about(
        "sheet.note", diagnosis.confidence(), Wording.name(diagnosis.mistake(), messages));
  }
}
