package shiftlab.testing;

import java.util.HashMap;
import java.util.Map;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.variant.VariantSet;

/** Form fields for sheets. */
public final class Sheets {
  private Sheets() {}

  public static Task variant(int number) {
    return VariantSet.handout().find(number).orElseThrow().task();
  }

  public static Map<String, String> right(Task task) {
    return right(task, Coding.alphabetical(task));
  }

  public static Map<String, String> right(Task task, Coding coding) {
    return fields(Sheet.solved(Solution.of(task, coding)));
  }

  public static Solution solutionOf(Task task) {
    return Solution.of(task, Coding.alphabetical(task));
  }

  public static Map<String, String> fields(Sheet sheet) {
    return new HashMap<>(TypedSheet.of(sheet).fields());
  }
}
