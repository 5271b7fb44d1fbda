package shiftlab.web.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.Formulas;

/** Makes the inputs of one sheet, each with its text and whatever may be said about it. */
final class CellViews {
  private final Worksheet worksheet;
  private final TypedSheet typed;
  private final boolean readOnly;
  private final Messages messages;
  private final @Nullable CellFeedback feedback;
  private final Map<String, String> errors = new HashMap<>();
  private final List<CellView> unreadable = new ArrayList<>();

  CellViews(
      Worksheet worksheet,
      TypedSheet typed,
      SheetState state,
      boolean readOnly,
      Messages messages) {
    this.worksheet = worksheet;
    this.typed = typed;
    this.readOnly = readOnly;
    this.messages = messages;
    feedback =
        state instanceof SheetState.Marked marked && marked.level() != FeedbackLevel.SCORE
            ? new CellFeedback(marked, readOnly, messages)
            : null;
    if (state instanceof SheetState.Unreadable reading) {
      reading
          .errors()
          .forEach(
              error ->
                  errors.put(
                      error.field(),
                      messages.about("sheet.problem", error.problem(), error.detail())));
    }
  }

  static String label(Cell cell, Messages messages) {
    return messages.get("sheet.label." + cell.kind().id(), cell.index());
  }

  @Nullable CellFeedback feedback() {
    return feedback;
  }

  /** The cells made so far that could not be read. */
  List<CellView> unreadable() {
    return List.copyOf(unreadable);
  }

  CellView cell(Kind kind, int index) {
    Cell cell = new Cell(kind, index);
    return view(
        cell.name(),
        caption(cell),
        label(cell, messages),
        typed.text(cell.name()),
        index,
        readOnly,
        feedback == null ? null : feedback.mark(cell));
  }

  List<CellView> coding() {
    boolean own = typed.hasCoding() && !worksheet.codingFixed();
    List<CellView> cells = new ArrayList<>();
    worksheet
        .coding()
        .byLetter()
        .forEach(
            (letter, digit) -> {
              String name = TypedSheet.codingField(letter);
              cells.add(
                  view(
                      name,
                      letter,
                      messages.get("sheet.label.coding", letter),
                      own ? typed.text(name) : digit.toString(),
                      0,
                      readOnly || worksheet.codingFixed(),
                      null));
            });
    return cells;
  }

  private CellView view(
      String name,
      String caption,
      String label,
      String text,
      int index,
      boolean fixed,
      CellView.@Nullable Mark mark) {
    CellView view = new CellView(name, caption, label, text, index, fixed, mark, errors.get(name));
    if (view.error() != null) {
      unreadable.add(view);
    }
    return view;
  }

  private String caption(Cell cell) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F -> worksheet.task().pattern().letter(cell.index()) + " f[" + cell.index() + "]";
      default -> "";
    };
  }
}
