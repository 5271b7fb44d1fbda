package shiftlab.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Half;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.sheet.SheetView.Group;
import shiftlab.solution.Strip;

/** Lays out one {@link SheetView}. Its aids hold the task; scripts add the student's values. */
final class SheetBuilder {
  private static final int LONGEST_DIGIT = 4;
  private static final int LARGEST_NARROW_PRIME = 10_000;

  private final Edits edits;
  private final SheetTask worksheet;
  private final Task task;
  private final SheetState.@Nullable Marked marked;
  private final @Nullable CellFeedback feedback;
  private final CellViews cells;
  private final boolean readOnly;
  private final Messages messages;

  SheetBuilder(
      Edits edits, SheetState earlierState, SheetState state, boolean readOnly, Messages messages) {
    this.edits = edits;
    this.readOnly = readOnly;
    this.messages = messages;
    worksheet = edits.worksheet();
    task = worksheet.task();
    marked = earlierState instanceof SheetState.Marked earlier ? earlier : null;
    feedback =
        marked == null || marked.level() == FeedbackLevel.SCORE
            ? null
            : new CellFeedback(marked, readOnly, messages);
    cells = new CellViews(edits, state, feedback, readOnly, messages);
  }

  SheetView build(int rows) {
    SheetView.RabinKarpHalf rabinKarp = worksheet.asks(Half.RABIN_KARP) ? rabinKarp() : null;
    SheetView.KmpHalf kmp = worksheet.asks(Half.KMP) ? kmp(rows) : null;
    SummaryView summary = marked == null ? null : SummaryView.of(marked, edits, feedback, messages);
    return new SheetView(task, readOnly, rabinKarp, kmp, cells.unreadable(), summary);
  }

  private SheetView.RabinKarpHalf rabinKarp() {
    List<CellView> coding = cells.coding();
    Map<String, String> digits = new HashMap<>();
    for (CellView cell : coding) {
      String digit = cell.text().strip();
      digits.put(cell.caption(), digit.length() > LONGEST_DIGIT ? Labels.UNKNOWN : digit);
    }
    Picture.Value d = Picture.given("d", task.radix());
    Picture.Value q = Picture.given("q", task.prime());
    return new SheetView.RabinKarpHalf(
        coding,
        worksheet.codingFixed(),
        readOnly || worksheet.codingFixed() ? List.of() : CodingOffer.all(task, messages),
        group(
            "constants",
            Picture.of(
                coded("P", "pattern", task.pattern(), digits), d, q, Picture.given("m", task.m())),
            singles(Kind.H, Kind.P)),
        group(
            task.prime() > LARGEST_NARROW_PRIME ? "hashes long" : "hashes",
            Picture.of(coded("T", "text", task.text(), digits), d, q),
            series(Kind.T, 0, task.lastShift())),
        group("sets", Picture.of(alignment()), singles(Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS)),
        unearned(Half.RABIN_KARP));
  }

  private SheetView.KmpHalf kmp(int rows) {
    Picture none = new Picture(List.of(), List.of(), List.of());
    Picture length = new Picture(List.of(), List.of(Picture.given("m", task.m())), List.of());
    return new SheetView.KmpHalf(
        group("prefixes", none, series(Kind.F, 1, task.m())),
        worksheet.parts().contains(SheetSection.TRACE) ? trace(rows) : null,
        group("sets", length, singles(Kind.KMP_SHIFTS, Kind.POSITIONS)),
        unearned(Half.KMP));
  }

  private SheetView.Trace trace(int count) {
    List<SheetView.TraceRow> rows = new ArrayList<>();
    List<CellView> all = new ArrayList<>();
    for (int row = 1; row <= Math.min(count, TypedSheet.MAX_TRACE_ROWS); row++) {
      CellView matched = cells.cell(new Cell(Kind.MATCHED, row));
      CellView border = cells.cell(new Cell(Kind.BORDER, row));
      CellView next = cells.cell(new Cell(Kind.NEXT, row));
      all.addAll(List.of(matched, border, next));
      rows.add(new SheetView.TraceRow(Labels.start(row, edits.typed()), matched, border, next));
    }
    Picture aid =
        new Picture(
            List.of(alignment()),
            List.of(Picture.given("n − m", task.lastShift())),
            worksheet.tableGiven() ? Picture.givenTable(task) : List.of());
    String notice = feedback == null ? null : feedback.traceNotice();
    return new SheetView.Trace(
        new Group("steps", aid, all),
        rows,
        notice == null ? null : new SheetView.TraceNotice(notice, edits.traceEnd()));
  }

  private Strip coded(String name, String style, Letters letters, Map<String, String> digits) {
    return new Strip(
        messages.get("sheet.strip.digits"),
        List.of(
            Strip.ruler(letters.length()),
            Strip.letters(name, "letters " + style, letters),
            Strip.digits(letters, letter -> digits.getOrDefault(letter, ""))));
  }

  private Strip alignment() {
    return new Strip(
        messages.get("sheet.strip.alignment"),
        List.of(
            Strip.ruler(task.n()),
            Strip.letters("T", "letters text", task.text()),
            Strip.letters("P", "letters sliding", task.pattern())));
  }

  /** Why answers that are not wrong earned nothing. */
  private @Nullable String unearned(Half half) {
    if (marked == null) {
      return null;
    }
    if (marked.assessment().unsupported().contains(half)) {
      return messages.about("sheet.unearned", half);
    }
    Score score = marked.score();
    boolean carriedInVain =
        marked.marks().cellsThatAre(Verdict.CARRIED).stream()
            .filter(cell -> cell.half() == half && cell.kind().isSet())
            .anyMatch(cell -> score.share(cell.kind().part()).signum() == 0);
    return carriedInVain && feedback != null ? messages.get("sheet.unearned.carried") : null;
  }

  private static Stream<Cell> singles(Kind... kinds) {
    return Arrays.stream(kinds).map(Cell::of);
  }

  private static Stream<Cell> series(Kind kind, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(index -> new Cell(kind, index));
  }

  private @Nullable Group group(String style, Picture aid, Stream<Cell> members) {
    List<CellView> asked =
        members
            .filter(cell -> worksheet.parts().contains(cell.kind().part()))
            .map(cells::cell)
            .toList();
    return asked.isEmpty() ? null : new Group(style, aid, asked);
  }
}
