package shiftlab.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.sheet.CellView.Mark;

/**
 * What a sheet says about its values, already put into words. {@link SheetBuilder} learns nothing
 * else of the marking, so it cannot show more than is here.
 *
 * @param errors why fields could not be read, by their names
 * @param unearned why a half's answers earned nothing although they are not wrong
 */
record Remarks(
    Map<Cell, Mark> marks,
    Map<String, String> errors,
    Map<Half, String> unearned,
    @Nullable TraceNotice traceNotice) {
  static final Remarks NONE = only(Map.of());

  /** A notice below the trace, and the cells whose editing makes it untrue. */
  record TraceNotice(String text, Edits.Basis basis) {}

  /** The verdicts, without any right value. */
  static Remarks verdicts(Marks marks, Messages messages) {
    Map<Cell, Mark> worded = new HashMap<>();
    marks.verdicts().forEach((cell, verdict) -> worded.put(cell, Mark.of(verdict, null, messages)));
    return only(worded);
  }

  /** Points out those of the cells in which two sheets disagree. */
  static Remarks differences(List<Cell> cells, Sheet sheet, Sheet other, Messages messages) {
    Mark differs = new Mark(Verdict.WRONG, messages.get("sheet.differs"), null);
    return only(
        cells.stream()
            .filter(cell -> !sheet.agreesWith(other, cell))
            .collect(Collectors.toMap(cell -> cell, cell -> differs)));
  }

  /** The feedback is null at the {@code score} level, where no cell gets a verdict. */
  static Remarks of(
      SheetState.Marked marked, @Nullable CellFeedback feedback, Edits edits, Messages messages) {
    Map<Half, String> unearned = new EnumMap<>(Half.class);
    for (Half half : marked.unsupported()) {
      unearned.put(half, messages.about("sheet.unearned", half));
    }
    if (feedback == null) {
      return new Remarks(Map.of(), Map.of(), unearned, null);
    }
    Map<Cell, Mark> marks = new HashMap<>();
    for (Cell cell : marked.marks().verdicts().keySet()) {
      if (edits.keepsVerdict(cell)) {
        marks.put(cell, feedback.mark(cell));
      }
    }
    for (Cell cell : marked.marks().cellsThatAre(Verdict.CARRIED)) {
      if (cell.kind().isSet() && marked.score().share(cell.kind().section()).signum() == 0) {
        unearned.putIfAbsent(cell.half(), messages.get("sheet.unearned.carried"));
      }
    }
    String notice = feedback.traceNotice();
    Edits.Basis basis = edits.traceEnd();
    return new Remarks(
        marks,
        Map.of(),
        unearned,
        notice == null || basis.outdated() ? null : new TraceNotice(notice, basis));
  }

  Remarks withErrors(Map<String, String> worded) {
    return new Remarks(marks, worded, unearned, traceNotice);
  }

  private static Remarks only(Map<Cell, Mark> marks) {
    return new Remarks(marks, Map.of(), Map.of(), null);
  }
}
