package shiftlab.web.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shiftlab.marking.Cell;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.web.page.Messages;
import shiftlab.web.solution.Strip;
import shiftlab.web.solution.Strip.Box;
import shiftlab.web.solution.Strip.Row;

/** The strips that set the scene for a cell. They light what it is about and give nothing away. */
final class Pictures {
  private Pictures() {}

  static List<Strip> of(Cell cell, Solution solution, Messages messages) {
    int m = solution.task().m();
    return switch (cell.kind()) {
      case H, HITS, SPURIOUS, RK_SHIFTS -> List.of(digits(solution, 0, 0, 0, messages));
      case P -> List.of(digits(solution, 0, 0, m, messages));
      case T -> List.of(digits(solution, cell.index(), m, 0, messages));
      case F -> List.of(Strip.table(solution, cell.index(), cell.index() - 1, messages));
      case MATCHED, BORDER, NEXT ->
          List.of(
              alignment(
                  solution.task(), solution.kmp().rows().get(cell.index() - 1).start(), messages),
              wholeTable(solution, messages));
      case KMP_SHIFTS, POSITIONS -> List.of();
    };
  }

  static Strip wholeTable(Solution solution, Messages messages) {
    return Strip.table(solution, 0, solution.task().m(), messages);
  }

  private static Strip digits(
      Solution solution, int shift, int litInText, int litInPattern, Messages messages) {
    Task task = solution.task();
    return new Strip(
        messages.get("sheet.strip.digits"),
        List.of(
            Strip.ruler(task.n()),
            Strip.lit("T", task.text(), shift, litInText),
            Strip.digits(task.text(), solution.coding()),
            Strip.lit("P", task.pattern(), 0, litInPattern),
            Strip.digits(task.pattern(), solution.coding())));
  }

  private static Strip alignment(Task task, int shift, Messages messages) {
    List<Box> pattern = new ArrayList<>(Collections.nCopies(shift, new Box("", "gap", null)));
    pattern.addAll(Strip.letters("P", "letters", task.pattern()).boxes());
    return new Strip(
        messages.get("solution.picture.alignment", shift),
        List.of(
            Strip.ruler(task.n()),
            Strip.lit("T", task.text(), shift, task.m()),
            new Row("P", "letters", pattern)));
  }
}
