package shiftlab.sheet;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.marking.typed.TypedValues;
import shiftlab.search.Letters;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/** What the cells of a sheet are called, in words and in symbols. */
final class Labels {
  /** Stands for a value that the student has not written. */
  static final String UNKNOWN = "?";

  /** Heads the table's values where they are listed by k, for a row of the trace to look up. */
  static final String LOOKED_UP = "cell[k]";

  private Labels() {}

  /** A cell's name in words. One in the trace is named by the shift at which its row starts. */
  static String of(Cell cell, TypedSheet typed, Messages messages) {
    return words(cell, row -> start(row, typed), messages);
  }

  static String of(Cell cell, Sheet sheet, Messages messages) {
    return words(
        cell,
        row -> row == 1 ? "0" : Objects.toString(sheet.number(Kind.NEXT, row - 1), ""),
        messages);
  }

  /** The shift at which a row starts: the next shift of the row above, as it was typed. */
  static String start(int row, TypedSheet typed) {
    return row == 1
        ? "0"
        : TypedValues.narrowed(typed.text(new Cell(Kind.NEXT, row - 1).name())).strip();
  }

  /**
   * The short name of a cell. A value of the table stands under the letter that has its index, if
   * any has.
   */
  static String caption(Cell cell, Task task, SheetMode mode, Messages messages) {
    return switch (cell.kind()) {
      case H, P -> cell.name();
      case T -> Formulas.hashName(cell.index());
      case F ->
          mode == SheetMode.EXCERPT
              ? messages.notation().cell(cell.index())
              : letterAbove(cell, task.pattern(), messages.notation());
      case HITS, SPURIOUS, KMP_SHIFTS -> messages.get("sheet.short." + cell.kind().id());
      default -> "";
    };
  }

  private static String letterAbove(Cell cell, Letters pattern, Notation notation) {
    int position = notation.index(cell.index()) - notation.letter(0);
    return position < 1 || position > pattern.length() ? "" : pattern.letter(position);
  }

  /** The number above a caption that is a letter of the pattern. */
  static @Nullable String position(Cell cell, SheetMode mode, Notation notation) {
    return cell.kind() == Kind.F && mode != SheetMode.EXCERPT
        ? Integer.toString(notation.index(cell.index()))
        : null;
  }

  /** The symbol that opens a line of squares on paper. */
  static @Nullable String symbol(SheetBlock block, Notation notation) {
    return switch (block) {
      case TEXT_DIGITS, TEXT -> "T";
      case PATTERN_DIGITS -> "P";
      case TABLE -> notation.name();
      default -> null;
    };
  }

  /** The headings of the trace's columns. Narrow tables have symbols in place of words. */
  static List<String> traceColumns(SheetMode mode, Messages messages) {
    String border = messages.notation().write("f[k]");
    String start = messages.get("sheet.trace.start");
    String next = messages.get("sheet.trace.next");
    return switch (mode) {
      case PAPER -> List.of("№", "S", "k", border, "S′");
      case EXCERPT -> List.of(start, "k", border, next);
      default ->
          List.of(
              start, messages.get("sheet.trace.matched"), messages.get("sheet.trace.border"), next);
    };
  }

  private static String words(Cell cell, IntFunction<String> startOfRow, Messages messages) {
    String subject =
        cell.kind().section() == SheetSection.TRACE
            ? startOfRow.apply(cell.index())
            : cell.kind() == Kind.F
                ? messages.notation().cell(cell.index())
                : Integer.toString(cell.index());
    return messages.get("sheet.label." + cell.kind().id(), subject.isEmpty() ? UNKNOWN : subject);
  }
}
