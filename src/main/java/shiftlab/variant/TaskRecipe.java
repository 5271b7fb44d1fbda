package shiftlab.variant;

import java.util.List;
import shiftlab.search.KmpRun;
import shiftlab.search.PrefixTable;

/**
 * What a generated task must be like. Whatever the recipe, it has an occurrence and a spurious hit.
 *
 * @param fewestRows the least number of rows in the KMP trace
 * @param keptBorders the least number of rows that keep a border
 * @param fallbacks how often some step of the table must fall back
 */
record TaskRecipe(
    int patternLength,
    int textLength,
    String letters,
    List<Integer> primes,
    int fewestRows,
    int mostRows,
    int keptBorders,
    int fallbacks) {

  int lastShift() {
    return textLength - patternLength;
  }

  /**
   * Whether some step of the table falls back often enough and still finds a border. A student who
   * gives up sooner writes 0 there.
   */
  boolean acceptsPattern(PrefixTable table) {
    return table.steps().stream()
        .anyMatch(step -> step.tried().size() > fallbacks && step.value() > 0);
  }

  boolean acceptsTrace(KmpRun run) {
    int rows = run.rows().size();
    return rows >= fewestRows
        && rows <= mostRows
        && run.rows().stream().filter(row -> row.border() > 0).count() >= keptBorders;
  }
}
