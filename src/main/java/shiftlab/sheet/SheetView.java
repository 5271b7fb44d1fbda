package shiftlab.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Gap;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * A sheet that is ready to be drawn by the fragments of {@code sheet/sheet}. There is a factory for
 * each {@link SheetMode}. It holds only what its reader may see. A sheet is drawn in its own task's
 * notation, whatever that of the page around it.
 *
 * @param summary the feedback that stands above a marked sheet
 * @param handedInNote in the report, says under each half's heading when the sheet was handed in
 */
public record SheetView(
    Task task,
    Notation notation,
    SheetMode mode,
    List<HalfView> halves,
    @Nullable SummaryView summary,
    @Nullable String handedInNote,
    boolean checkBetweenHalves)
    implements Markup.Source {

  /** The same for every task, so that the form does not tell how long the trace is. */
  private static final int FIRST_ROWS = 4;

  /** One algorithm's blocks. {@code unearned} says why its answers earned nothing. */
  record HalfView(Half half, List<BlockView> blocks, @Nullable String unearned) {}

  /** A sheet to type in, with at least so many trace rows. */
  public static SheetView editable(
      SheetTask worksheet, TypedSheet typed, SheetState state, int rows, Messages messages) {
    return correcting(worksheet, typed, state, typed, state, rows, messages);
  }

  /** A sheet to type in, with as much of the feedback on an earlier text as still holds. */
  public static SheetView correcting(
      SheetTask worksheet,
      TypedSheet earlier,
      SheetState earlierState,
      TypedSheet typed,
      SheetState state,
      int rows,
      Messages messages) {
    int filled = typed.traceRows();
    // After the student's own last shift, a spare row would only invite a step too many.
    boolean ended =
        SheetGaps.number(Labels.start(filled + 1, typed)) > worksheet.task().lastShift();
    int shown = Math.max(Math.max(FIRST_ROWS, rows), ended ? filled : filled + 1);
    Edits edits = new Edits(worksheet, earlier, typed);
    return withFeedback(SheetMode.TYPING, edits, earlierState, state, shown, messages);
  }

  /** A sheet as it was handed in. */
  public static SheetView handedIn(
      SheetTask worksheet, TypedSheet typed, SheetState state, Messages messages) {
    return readOnly(SheetMode.FEEDBACK, worksheet, typed, state, messages);
  }

  static SheetView readOnly(
      SheetMode mode, SheetTask worksheet, TypedSheet typed, SheetState state, Messages messages) {
    int rows = Math.max(1, typed.traceRows());
    return withFeedback(mode, new Edits(worksheet, typed, typed), state, state, rows, messages);
  }

  /**
   * A sheet to fill in by hand. Its trace has a row for every shift, so as to give nothing away.
   */
  public static SheetView paper(SheetTask worksheet, Messages messages) {
    int tables = CellMarkup.PAPER_TABLES;
    int rowsEach = (worksheet.task().lastShift() + tables) / tables;
    return new SheetBuilder(SheetMode.PAPER, worksheet, TypedSheet.EMPTY, Remarks.NONE, messages)
        .build(tables * rowsEach, null);
  }

  /** Every right value, for the answer key. */
  public static SheetView key(Solution solution, Messages messages) {
    Sheet right = Sheet.solved(solution);
    TypedSheet text = CellText.of(right, Skill.ALL.cells(right), messages);
    return plain(
        SheetMode.KEY, SheetTask.whole(right, messages.notation()), text, Remarks.NONE, messages);
  }

  /** The student's own text for the lab report. With marks it has verdicts, but no right value. */
  public static SheetView reported(
      SheetTask worksheet,
      TypedSheet typed,
      @Nullable Marks marks,
      String handedInNote,
      Messages messages) {
    Remarks remarks = marks == null ? Remarks.NONE : Remarks.verdicts(marks, messages);
    SheetView sheet = plain(SheetMode.REPORT, worksheet, typed, remarks, messages);
    return new SheetView(
        sheet.task, sheet.notation, sheet.mode, sheet.halves, null, handedInNote, false);
  }

  /** Only these cells of a sheet. Those that differ from the right sheet's stand out. */
  public static SheetView excerpt(Sheet sheet, List<Cell> cells, Sheet right, Messages messages) {
    return plain(
        SheetMode.EXCERPT,
        SheetTask.whole(sheet, messages.notation()),
        CellText.of(sheet, cells, messages),
        Remarks.differences(cells, sheet, right, messages),
        messages);
  }

  /** It has only the rows that were written, since more would tell how long the right trace is. */
  private static SheetView plain(
      SheetMode mode, SheetTask worksheet, TypedSheet text, Remarks remarks, Messages messages) {
    return new SheetBuilder(mode, worksheet, text, remarks, messages).build(text.traceRows(), null);
  }

  private static SheetView withFeedback(
      SheetMode mode,
      Edits edits,
      SheetState earlierState,
      SheetState state,
      int rows,
      Messages ofPage) {
    Messages messages = ofPage.writing(edits.worksheet().notation());
    Remarks remarks = Remarks.NONE;
    SummaryView summary = null;
    if (earlierState instanceof SheetState.Marked marked) {
      CellFeedback feedback =
          marked.level() == FeedbackLevel.SCORE
              ? null
              : new CellFeedback(marked, !mode.isTyping(), messages);
      remarks = Remarks.of(marked, feedback, edits, messages);
      // Staff get a ComparedSheet in place of the notes that are written for the student.
      summary = mode == SheetMode.STAFF ? null : SummaryView.of(marked, edits, feedback, messages);
    }
    if (state instanceof SheetState.Unreadable unreadable) {
      remarks = remarks.withErrors(CellHelp.errors(unreadable.errors(), messages));
    }
    return new SheetBuilder(mode, edits.worksheet(), edits.typed(), remarks, messages)
        .build(rows, summary);
  }

  /** Adds a Check button below the first half, for a sheet that may be checked at any time. */
  public SheetView withCheckBetweenHalves() {
    return new SheetView(task, notation, mode, halves, summary, handedInNote, true);
  }

  @Override
  public void writeTo(Markup out) {
    if (mode == SheetMode.KEY) {
      new KeyMarkup(out, this).write();
    } else {
      new SheetMarkup(out, this).write();
    }
  }

  /** What is blank or unfinished, to warn of before a hand-in. */
  public List<Gap> gaps(Messages messages) {
    return SheetGaps.of(this, messages);
  }

  boolean isPerfect() {
    return summary != null && summary.perfect();
  }

  boolean isReadOnly() {
    return !mode.isTyping();
  }

  /** The cells that could not be read. */
  List<CellView> errors() {
    return cells().filter(cell -> cell.error() != null).toList();
  }

  Stream<BlockView> blocks() {
    return halves.stream().flatMap(half -> half.blocks().stream());
  }

  BlockView block(SheetBlock which) {
    return blocks().filter(block -> block.block() == which).findFirst().orElseThrow();
  }

  Stream<CellView> cells() {
    return blocks().flatMap(block -> block.cells().stream());
  }
}
