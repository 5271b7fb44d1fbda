package shiftlab.web.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Part;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Task;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.Strip;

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

  /** Some cells, with the notes on those among them that are not right. */
  record Group(List<CellView> cells, List<CellFeedback.Note> notes) {}

  record RabinKarpHalf(
      List<CellView> coding,
      boolean codingFixed,
      List<CodingOffer> usualCodings,
      Strip strip,
      @Nullable Group constants,
      @Nullable Group hashes,
      @Nullable Group answers,
      @Nullable String unearned) {}

  record KmpHalf(
      Strip patternStrip,
      @Nullable Group table,
      Strip strip,
      @Nullable Trace trace,
      @Nullable Group answers,
      @Nullable String unearned) {}

  record Trace(List<TraceRow> rows, List<CellFeedback.Note> notes, @Nullable String notice) {
    int oneMore() {
      return rows.size() + 1;
    }

    int maxRows() {
      return TypedSheet.MAX_TRACE_ROWS;
    }
  }

  record TraceRow(int number, String start, List<CellView> cells) {}

  /** A sheet to type in, with at least so many trace rows. */
  public static SheetView editable(
      Worksheet worksheet, TypedSheet typed, SheetState state, int rows, Messages messages) {
    CellViews cells = new CellViews(worksheet, typed, state, false, messages);
    int shown = Math.max(FIRST_ROWS, Math.max(rows, typed.traceRows() + 1));
    return new Builder(worksheet, cells, state, shown, messages).build(false);
  }

  /** A sheet as it was handed in. */
  public static SheetView handedIn(
      Worksheet worksheet, TypedSheet typed, SheetState state, Messages messages) {
    CellViews cells = new CellViews(worksheet, typed, state, true, messages);
    return new Builder(worksheet, cells, state, Math.max(1, typed.traceRows()), messages)
        .build(true);
  }

  private record Builder(
      Worksheet worksheet, CellViews cells, SheetState state, int rows, Messages messages) {
    SheetView build(boolean readOnly) {
      RabinKarpHalf rabinKarp = worksheet.asks(Half.RABIN_KARP) ? rabinKarp(readOnly) : null;
      KmpHalf kmp = worksheet.asks(Half.KMP) ? kmp() : null;
      SummaryView summary =
          state instanceof SheetState.Marked marked
              ? SummaryView.of(marked, worksheet.parts(), cells.feedback(), messages)
              : null;
      return new SheetView(worksheet.task(), readOnly, rabinKarp, kmp, cells.unreadable(), summary);
    }

    private RabinKarpHalf rabinKarp(boolean readOnly) {
      Task task = worksheet.task();
      List<CellView> coding = cells.coding();
      Map<String, String> digits = new HashMap<>();
      coding.forEach(
          cell ->
              digits.put(
                  cell.caption(), cell.text().strip().length() > 4 ? "?" : cell.text().strip()));
      Function<String, String> digitOf = letter -> digits.getOrDefault(letter, "");
      Strip strip =
          new Strip(
              messages.get("sheet.strip.digits"),
              List.of(
                  Strip.ruler(task.n()),
                  Strip.letters("T", "letters text", task.text()),
                  Strip.digits(task.text(), digitOf),
                  Strip.letters("P", "letters pattern", task.pattern()),
                  Strip.digits(task.pattern(), digitOf)));
      return new RabinKarpHalf(
          coding,
          worksheet.codingFixed(),
          readOnly || worksheet.codingFixed() ? List.of() : CodingOffer.all(task, messages),
          strip,
          singles(Kind.H, Kind.P),
          series(Kind.T, 0, task.lastShift()),
          singles(Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS),
          unearned(Half.RABIN_KARP));
    }

    private KmpHalf kmp() {
      Task task = worksheet.task();
      Strip pattern =
          new Strip(
              messages.get("sheet.strip.pattern"),
              List.of(
                  Strip.ruler(task.m()), Strip.letters("P", "letters pattern", task.pattern())));
      Strip both =
          new Strip(
              messages.get("sheet.strip.alignment"),
              List.of(
                  Strip.ruler(task.n()),
                  Strip.letters("T", "letters text", task.text()),
                  Strip.letters("P", "letters sliding", task.pattern())));
      return new KmpHalf(
          pattern,
          series(Kind.F, 1, task.m()),
          both,
          worksheet.parts().contains(Part.TRACE) ? trace() : null,
          singles(Kind.KMP_SHIFTS, Kind.POSITIONS),
          unearned(Half.KMP));
    }

    /** Why answers that are not wrong earned nothing. */
    private @Nullable String unearned(Half half) {
      if (!(state instanceof SheetState.Marked marked)) {
        return null;
      }
      if (marked.assessment().unsupported().contains(half)) {
        return messages.about("sheet.unearned", half);
      }
      boolean carriedInVain =
          marked.marks().cellsThatAre(Verdict.CARRIED).stream()
              .filter(cell -> cell.half() == half && cell.kind().isSet())
              .anyMatch(cell -> marked.score().share(cell.kind().part()).signum() == 0);
      return carriedInVain && cells.feedback() != null
          ? messages.get("sheet.unearned.carried")
          : null;
    }

    private Trace trace() {
      List<TraceRow> trace = new ArrayList<>();
      List<Cell> all = new ArrayList<>();
      String start = "0";
      for (int row = 1; row <= Math.min(rows, TypedSheet.MAX_TRACE_ROWS); row++) {
        List<Cell> three =
            List.of(
                new Cell(Kind.MATCHED, row), new Cell(Kind.BORDER, row), new Cell(Kind.NEXT, row));
        List<CellView> views = views(three);
        all.addAll(three);
        trace.add(new TraceRow(row, start, views));
        start = views.get(2).text().strip();
      }
      CellFeedback feedback = cells.feedback();
      return new Trace(trace, notes(all), feedback == null ? null : feedback.traceNotice());
    }

    private @Nullable Group singles(Kind... kinds) {
      return group(Arrays.stream(kinds).map(Cell::of));
    }

    private @Nullable Group series(Kind kind, int first, int last) {
      return group(IntStream.rangeClosed(first, last).mapToObj(index -> new Cell(kind, index)));
    }

    private @Nullable Group group(Stream<Cell> members) {
      List<Cell> asked =
          members.filter(cell -> worksheet.parts().contains(cell.kind().part())).toList();
      return asked.isEmpty() ? null : new Group(views(asked), notes(asked));
    }

    private List<CellView> views(List<Cell> members) {
      return members.stream().map(cell -> cells.cell(cell.kind(), cell.index())).toList();
    }

    private List<CellFeedback.Note> notes(List<Cell> members) {
      CellFeedback feedback = cells.feedback();
      return feedback == null ? List.of() : feedback.notes(members);
    }
  }
}
