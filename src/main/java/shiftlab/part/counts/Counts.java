package shiftlab.part.counts;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Comparison;
import shiftlab.marking.Miscount;
import shiftlab.marking.Verdict;
import shiftlab.solution.Formulas;

/**
 * Marked counts of comparisons, with the task that they were made for. It is stored and exported as
 * JSON, so its components must keep their names.
 *
 * @param sheetAttempt the number of the worksheet from which errors were carried, or 0
 */
public record Counts(
    int variant,
    String text,
    String pattern,
    int prime,
    int radix,
    Map<String, Integer> coding,
    int sheetAttempt,
    List<Count> counts) {

  /** The student's count for one search, the right one, and the mistake if it has a name. */
  public record Count(
      Comparison.Search search,
      int given,
      long right,
      Verdict verdict,
      @Nullable Miscount miscount) {}

  String codingText() {
    return Formulas.coding(coding);
  }

  Counts withSheetAttempt(int number) {
    return new Counts(variant, text, pattern, prime, radix, coding, number, counts);
  }
}
