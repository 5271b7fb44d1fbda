package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Gap;
import shiftlab.http.Markup;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Task;

/** A sheet for the fragments of {@code sheet/sheet}. A part that is not asked is null. */
public record SheetView(
    Task task,
    boolean readOnly,
    @Nullable RabinKarpHalf rabinKarp,
    @Nullable KmpHalf kmp,
    List<CellView> errors,
    @Nullable SummaryView summary) {

  /** The same for every task, so that the form does not tell how long the trace is. */
  private static final int FIRST_ROWS = 4;

  /** Some cells, under the picture that helps to fill them in. */
  record Group(String style, Picture aid, List<CellView> cells) {
    Markup.Source squares() {
      return out -> CellMarkup.squares(out, this);
    }

    Markup.Source sets() {
      return out -> CellMarkup.sets(out, this);
    }
  }

  record RabinKarpHalf(
      List<CellView> coding,
      boolean codingFixed,
      List<CodingOffer> usualCodings,
      @Nullable Group constants,
      @Nullable Group hashes,
      @Nullable Group answers,
      @Nullable String unearned) {
    Markup.Source codingSquares() {
      return out -> coding.forEach(cell -> CellMarkup.square(out, cell));
    }
  }

  record KmpHalf(
      @Nullable Group table,
      @Nullable Trace trace,
      @Nullable Group answers,
      @Nullable String unearned) {}

  record TraceNotice(String text, Edits.Basis basis) {}

  record Trace(Group all, List<TraceRow> rows, @Nullable TraceNotice notice) {
    Markup.Source aid() {
      return out -> CellMarkup.aid(out, all.aid());
    }

    Markup.Source body() {
      return out -> rows.forEach(row -> CellMarkup.row(out, row));
    }

    Markup.Source legend() {
      return out -> CellMarkup.legend(out, all.cells());
    }

    int oneMore() {
      return rows.size() + 1;
    }

    int maxRows() {
      return TypedSheet.MAX_TRACE_ROWS;
    }
  }

  record TraceRow(String start, CellView matched, CellView border, CellView next) {}

  /** A sheet to type in, with at least so many trace rows. */
  public static SheetView editable(
      SheetTask worksheet, TypedSheet typed, SheetState state, int rows, Messages messages) {
    return correcting(worksheet, typed, state, typed, state, rows, messages);
  }

  /** The same with the feedback on an earlier text, as far as it still holds. */
  public static SheetView correcting(
      SheetTask worksheet,
      TypedSheet earlier,
      SheetState earlierState,
      TypedSheet typed,
      SheetState state,
      int rows,
      Messages messages) {
    int shown = Math.max(FIRST_ROWS, Math.max(rows, rowsToOffer(typed, worksheet.task())));
    return new SheetBuilder(
            new Edits(worksheet, earlier, typed), earlierState, state, false, messages)
        .build(shown);
  }

  /** After the student's own last shift, a spare row would only invite a step too many. */
  private static int rowsToOffer(TypedSheet typed, Task task) {
    int filled = typed.traceRows();
    boolean ended = SheetGaps.number(Labels.start(filled + 1, typed)) > task.lastShift();
    return ended ? filled : filled + 1;
  }

  /** A sheet as it was handed in. */
  public static SheetView handedIn(
      SheetTask worksheet, TypedSheet typed, SheetState state, Messages messages) {
    return new SheetBuilder(new Edits(worksheet, typed, typed), state, state, true, messages)
        .build(Math.max(1, typed.traceRows()));
  }

  /** What is blank or unfinished. It goes by the typed text alone, as {@code gaps.js} does. */
  public List<Gap> gaps(Messages messages) {
    return SheetGaps.of(this, messages);
  }

  public boolean isPerfect() {
    return summary != null && summary.perfect();
  }
}
