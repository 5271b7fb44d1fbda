package shiftlab.sets;

import java.util.List;
import shiftlab.table.Table;

/**
 * The cells of a table of variants, as raw text: nothing here checks that they make a task. A
 * variant with a problem is among the problems, not the entries.
 */
public record VariantTable(List<Entry> entries, List<Problem> problems) {
  /** A variant and the row it begins in. In a table without numbers they count from 1. */
  public record Entry(int row, String number, String text, String pattern, String prime) {}

  /** A fault in one row or, as row 0, in the whole table. */
  public record Problem(int row, Cause cause, String detail) {}

  /** A page words it as {@code table.variants.<cause>}, with the problem's detail as argument. */
  public enum Cause {
    NO_VARIANTS,
    NO_NUMBER,
    NO_TEXT,
    NO_PATTERN,
    NO_PRIME,
    EXTRA_CELL
  }

  public VariantTable {
    entries = List.copyOf(entries);
    problems = List.copyOf(problems);
  }

  /** One table. {@link VariantSheets} reads all of a file. */
  @Deprecated
  public static VariantTable read(Table table) {
    return VariantTableReader.read(table, 1);
  }
}
