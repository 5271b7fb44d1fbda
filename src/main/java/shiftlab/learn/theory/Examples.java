package shiftlab.learn.theory;

import java.util.List;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;
import shiftlab.solution.Formulas;

/**
 * The tasks that several theory pages share. None is a variant of the handout, which students must
 * work for themselves.
 */
final class Examples {
  private static final int PRIME = 13;

  /** Has overlapping occurrences, a spurious hit, and rolling steps of both signs. */
  static final Solution HASHING = coded("abbabcabcabac", "abcab", List.of(2, 4, 5));

  /** Its KMP trace has each kind of row: no match, a kept border, none, and an occurrence. */
  static final Solution SLIDING = solved("cabaaabaabaab", "abaab");

  private Examples() {}

  static Solution solved(String text, String pattern) {
    Task task = Task.of(text, pattern, PRIME);
    return Solution.of(task, Coding.alphabetical(task));
  }

  static Solution coded(String text, String pattern, List<Integer> digits) {
    Task task = Task.of(text, pattern, PRIME);
    return Solution.of(task, Coding.inOrder(task, digits));
  }

  /** For an example that needs the pattern alone. */
  static Solution pattern(String pattern) {
    return solved(pattern, pattern);
  }

  /** A sheet with every value right, for the page that explains the sheet. */
  static SheetView finishedSheet(Messages messages) {
    SheetTask worksheet =
        new SheetTask(
            HASHING.task(), HASHING.coding(), true, Notation.HANDOUT, Skill.ALL.sections());
    return SheetView.handedIn(
        worksheet, TypedSheet.of(Sheet.solved(HASHING)), new SheetState.Unchecked(), messages);
  }

  static String spaced(List<Integer> numbers) {
    return numbers.stream().map(Formulas::signed).collect(Collectors.joining(" "));
  }
}
