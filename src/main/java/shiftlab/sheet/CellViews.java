package shiftlab.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.solution.Formulas;

/** Makes the inputs of one sheet, each with its text and whatever may be said about it. */
final class CellViews {
  private final SheetTask worksheet;
  private final TypedSheet typed;
  private final Edits edits;
  private final boolean readOnly;
  private final Messages messages;
  private final @Nullable CellFeedback feedback;
  private final Map<String, String> errors = new HashMap<>();
  private final List<CellView> unreadable = new ArrayList<>();

  CellViews(
      Edits edits,
      SheetState state,
      @Nullable CellFeedback feedback,
      boolean readOnly,
      Messages messages) {
    worksheet = edits.worksheet();
    typed = edits.typed();
    this.edits = edits;
    this.feedback = feedback;
    this.readOnly = readOnly;
    this.messages = messages;
    if (state instanceof SheetState.Unreadable reading) {
      errors.putAll(CellHelp.errors(reading.errors(), messages));
    }
  }

  /** The cells made so far that could not be read. */
  List<CellView> unreadable() {
    return List.copyOf(unreadable);
  }

  CellView cell(Cell cell) {
    String name = cell.name();
    return noted(
        new CellView(
            name,
            caption(cell),
            Labels.of(cell, typed, messages),
            typed.text(name),
            cell.kind() == Kind.F ? cell.index() : null,
            readOnly,
            feedback != null && edits.keepVerdict(cell) ? feedback.mark(cell) : null,
            errors.get(name)));
  }

  List<CellView> coding() {
    return worksheet.coding().byLetter().keySet().stream()
        .map(
            letter -> {
              String name = TypedSheet.codingField(letter);
              return noted(
                  new CellView(
                      name,
                      letter,
                      messages.get("sheet.label.coding", letter),
                      worksheet.text(typed, name),
                      null,
                      readOnly || worksheet.codingFixed(),
                      null,
                      errors.get(name)));
            })
        .toList();
  }

  private CellView noted(CellView view) {
    if (view.error() != null) {
      unreadable.add(view);
    }
    return view;
  }

  private String caption(Cell cell) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F -> worksheet.task().pattern().letter(cell.index());
      case HITS, SPURIOUS, KMP_SHIFTS -> messages.get("sheet.short." + cell.kind().id());
      default -> "";
    };
  }
}
