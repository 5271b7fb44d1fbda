package shiftlab.sets.table;

import java.util.List;
import shiftlab.variant.VariantRow;

/**
 * The cells of a table of variants, as raw text: nothing here checks that they make a task. A
 * variant with a problem is among the problems, not the entries. In a table without numbers, the
 * variants are counted. In one without primes, every prime is empty.
 */
record VariantTable(List<VariantRow> entries, List<Problem> problems) {

  /** A fault in one row or, as row 0, in the whole table. */
  record Problem(int row, Cause cause, String detail) {}

  /** A page words it as {@code sets.table.<cause>}, with the problem's detail as argument. */
  enum Cause {
    NO_VARIANTS,
    NO_NUMBER,
    NO_TEXT,
    NO_PATTERN,
    NO_PRIME,
    EXTRA_CELL
  }

  VariantTable {
    entries = List.copyOf(entries);
    problems = List.copyOf(problems);
  }

  boolean lacksPrimes() {
    return entries.stream().anyMatch(entry -> entry.prime().isEmpty());
  }
}
