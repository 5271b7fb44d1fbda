package shiftlab.sheet;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.search.Hashing;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/**
 * Words the hint for a wrong cell: the step to do again, with the student's own numbers put in. It
 * is given the student's sheet and never the solution, so it cannot give a right value away.
 */
final class RedoSteps {
  private final Sheet sheet;
  private final Task task;
  private final Hashing hashing;
  private final List<Integer> rowStarts;
  private final Messages messages;

  RedoSteps(Sheet sheet, List<Integer> rowStarts, Messages messages) {
    this.messages = messages;
    this.sheet = sheet;
    task = sheet.task();
    hashing = new Hashing(task, sheet.coding());
    this.rowStarts = rowStarts;
  }

  String step(Cell cell) {
    int index = cell.index();
    return switch (cell.kind()) {
      // Written with letters: the power itself would be a right value of h.
      case H -> messages.get("sheet.redo.h", task.radix(), task.m(), task.prime());
      case P ->
          messages.get(
              "sheet.redo.direct", task.pattern(), Formulas.direct(hashing, task.pattern(), 0));
      case T -> hash(index);
      case HITS -> messages.get("sheet.redo.hits", own(Kind.P, 0, "?"));
      case F -> prefix(index);
      case MATCHED ->
          messages.get("sheet.redo.matched", start(index), window(start(index)), task.pattern());
      case BORDER ->
          messages.get(
              "sheet.redo.border",
              messages.notation().write("f[" + own(Kind.MATCHED, index, "k") + "]"));
      case NEXT -> next(index);
      case SPURIOUS, RK_SHIFTS, KMP_SHIFTS, POSITIONS ->
          messages.get("sheet.redo." + cell.kind().id());
    };
  }

  private String hash(int shift) {
    BigInteger previous = shift == 0 ? null : sheet.number(Kind.T, shift - 1);
    return previous == null
        ? messages.get(
            "sheet.redo.direct", window(shift), Formulas.direct(hashing, task.text(), shift))
        : messages.get(
            "sheet.redo.roll",
            task.text().letter(shift),
            task.text().letter(shift + task.m()),
            Formulas.roll(hashing, shift, Formulas.operand(previous), own(Kind.H, 0, "h")));
  }

  private String prefix(int i) {
    Letters pattern = task.pattern();
    String question = messages.get("sheet.redo.f", pattern.slice(1, i));
    OptionalInt before = sheet.numberWithin(Kind.F, i - 1, 0, i - 2);
    return before.isEmpty()
        ? question
        : question
            + " "
            + messages.get(
                "sheet.redo.f.step",
                messages.notation().length(i - 1),
                before.getAsInt(),
                Formulas.letter("P", pattern, before.getAsInt() + 1, messages),
                Formulas.letter("P", pattern, i, messages));
  }

  private String next(int row) {
    return BigInteger.ZERO.equals(sheet.number(Kind.MATCHED, row))
        ? messages.get("sheet.redo.next.by-one", start(row))
        : messages.get(
            "sheet.redo.next",
            start(row),
            own(Kind.MATCHED, row, "k"),
            own(Kind.BORDER, row, messages.notation().write("− f[k]").substring("− ".length())));
  }

  private int start(int row) {
    return rowStarts.get(row - 1);
  }

  private String window(int shift) {
    return task.text().slice(shift + 1, shift + task.m());
  }

  private String own(Kind kind, int index, String ifBlank) {
    BigInteger value = sheet.number(kind, index);
    return value == null ? ifBlank : Formulas.operand(value);
  }
}
