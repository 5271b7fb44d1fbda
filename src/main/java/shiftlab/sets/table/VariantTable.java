package shiftlab.sets.table;

import java.util.List;

/**
 * The cells of a table of variants, as raw text: nothing here checks that they make a task. A
 * variant with a problem is among the problems, not the entries.
 */
record VariantTable(List<Entry> entries, List<Problem> problems) {
  /** A variant and the row it begins in. In a table without numbers they count from 1. */
  record Entry(int row, String number, String text, String pattern, String prime) {}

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
}
