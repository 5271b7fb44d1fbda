package shiftlab.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.marking.typed.TypedValues;
import shiftlab.search.Letters;
import shiftlab.solution.Formulas;

/** Fills the layout with the text of one sheet and the remarks on it. Every mode is built here. */
record SheetBuilder(
    SheetMode mode, SheetTask worksheet, TypedSheet typed, Remarks remarks, Messages messages) {

  /** With a larger prime, a hash may have too many digits for the usual square. */
  private static final int LARGEST_NARROW_PRIME = 10_000;

  SheetBuilder {
    messages = messages.writing(worksheet.notation());
  }

  SheetView build(int traceRows, @Nullable SummaryView summary) {
    int rows = Math.min(traceRows, TypedSheet.MAX_TRACE_ROWS);
    List<SheetView.HalfView> halves = new ArrayList<>();
    for (Half half : Half.values()) {
      List<BlockView> blocks =
          Arrays.stream(SheetBlock.values())
              .filter(block -> block.half() == half && block.isShown(worksheet, mode))
              .map(block -> block(block, rows))
              // The report keeps a trace without rows, to say that none were written.
              .filter(
                  block ->
                      !block.cells().isEmpty() || (block.isTrace() && mode == SheetMode.REPORT))
              .toList();
      if (!blocks.isEmpty()) {
        halves.add(new SheetView.HalfView(half, blocks, remarks.unearned().get(half)));
      }
    }
    return new SheetView(
        worksheet.task(), worksheet.notation(), mode, halves, summary, null, false);
  }

  private BlockView block(SheetBlock block, int rows) {
    List<CellView> cells =
        switch (block) {
          case CODING -> worksheet.coding().byLetter().keySet().stream().map(this::digit).toList();
          case TEXT_DIGITS, TEXT -> letters(worksheet.task().text());
          case PATTERN_DIGITS -> letters(worksheet.task().pattern());
          default ->
              block.cells(worksheet.task(), rows).filter(this::isShown).map(this::cell).toList();
        };
    boolean trace = block == SheetBlock.TRACE;
    boolean ownCoding = block == SheetBlock.CODING && mode.isTyping() && !worksheet.codingFixed();
    return new BlockView(
        block,
        style(block),
        Instructions.heading(block, mode, worksheet).map(messages::get).orElse(null),
        Instructions.help(block, mode, worksheet).stream().map(messages::get).toList(),
        mode.hasAids() ? new BlockAids(worksheet, typed, messages).above(block) : null,
        block == SheetBlock.TABLE ? lead() : null,
        cells,
        trace ? Labels.traceColumns(mode, messages) : List.of(),
        trace ? rows(cells) : List.of(),
        ownCoding ? CodingOffer.all(worksheet.task()) : null,
        trace ? remarks.traceNotice() : null);
  }

  private @Nullable CellView lead() {
    OptionalInt lead = worksheet.notation().lead();
    Cell empty = new Cell(Kind.F, 0);
    return lead.isEmpty()
        ? null
        : CellView.given(
            Labels.caption(empty, worksheet.task(), mode, messages),
            Labels.position(empty, mode, worksheet.notation()),
            Formulas.signed(lead.getAsInt()));
  }

  private String style(SheetBlock block) {
    if (block == SheetBlock.CODING && worksheet.codingFixed()) {
      return block.style() + " fixed";
    }
    return block == SheetBlock.HASHES && worksheet.task().prime() > LARGEST_NARROW_PRIME
        ? block.style() + " long"
        : block.style();
  }

  private boolean isShown(Cell cell) {
    SheetSection section = cell.kind().section();
    boolean leftOut =
        mode == SheetMode.EXCERPT
            && section != SheetSection.TRACE
            && typed.text(cell.name()).isEmpty();
    return worksheet.sections().contains(section) && !leftOut;
  }

  private CellView cell(Cell cell) {
    String name = cell.name();
    return new CellView(
        name,
        Labels.of(cell, typed, messages),
        Labels.caption(cell, worksheet.task(), mode, messages),
        Labels.position(cell, mode, worksheet.notation()),
        text(cell),
        CellText.takesDigitsOnly(cell, worksheet.notation()),
        !mode.isTyping(),
        remarks.marks().get(cell),
        remarks.errors().get(name));
  }

  private String text(Cell cell) {
    String text = typed.text(cell.name());
    if (mode.hasInputs()) {
      return text;
    }
    if (!text.isBlank()) {
      return text.strip();
    }
    // Where no letter matched, a right sheet leaves the border blank.
    boolean needless =
        cell.kind() == Kind.BORDER
            && typed.text(new Cell(Kind.MATCHED, cell.index()).name()).equals("0");
    return switch (mode) {
      case REPORT -> "—";
      case KEY -> needless ? "0" : "";
      case EXCERPT -> needless ? "–" : "";
      default -> "";
    };
  }

  private List<BlockView.Row> rows(List<CellView> cells) {
    List<BlockView.Row> rows = new ArrayList<>();
    String start = mode.isPaper() ? "" : "0";
    for (Iterator<CellView> each = cells.iterator(); each.hasNext(); ) {
      BlockView.Row row = new BlockView.Row(start, each.next(), each.next(), each.next());
      rows.add(row);
      start = TypedValues.narrowed(row.next().text()).strip();
    }
    return rows;
  }

  private CellView digit(String letter) {
    String name = TypedSheet.codingField(letter);
    return new CellView(
        name,
        messages.get("sheet.label.coding", letter),
        letter,
        null,
        mode.isPaper() && !worksheet.codingFixed() ? "" : worksheet.text(typed, name),
        true,
        !mode.isTyping() || worksheet.codingFixed(),
        null,
        remarks.errors().get(name));
  }

  /** An empty square under each letter. Nothing reads these, so they have no names. */
  private List<CellView> letters(Letters letters) {
    return IntStream.rangeClosed(1, letters.length())
        .mapToObj(
            i ->
                CellView.given(
                    letters.letter(i), Integer.toString(worksheet.notation().letter(i)), ""))
        .toList();
  }
}
