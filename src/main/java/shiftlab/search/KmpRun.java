package shiftlab.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Knuth–Morris–Pratt, recorded as the handout's trace: one row for each tried shift. */
public record KmpRun(List<Row> rows, List<Integer> shifts) {

  /**
   * One tried shift. {@code matched} letters match at {@code start}, of which the first {@code
   * known} were not compared again. {@code border} is f[matched], or 0 if nothing matched, and
   * {@code next} is the shift to try next.
   */
  public record Row(int start, int known, int matched, int border, int next, int comparisons) {}

  public static KmpRun of(Task task, PrefixTable table) {
    List<Row> rows = new ArrayList<>();
    List<Integer> shifts = new ArrayList<>();
    int s = 0;
    int known = 0;
    while (s <= task.lastShift()) {
      Row row = step(task, table, s, known);
      rows.add(row);
      if (row.matched() == task.m()) {
        shifts.add(s);
      }
      s = row.next();
      known = row.border();
    }
    return new KmpRun(List.copyOf(rows), List.copyOf(shifts));
  }

  /** The row for any shift, whether or not the search would visit it. */
  public static Row step(Task task, PrefixTable table, int start, int known) {
    int k = task.text().matchedAt(start, task.pattern(), known);
    int border = k == 0 ? 0 : table.f(k);
    int next = k == 0 ? start + 1 : start + k - border;
    return new Row(start, known, k, border, next, task.comparisonsFor(k) - known);
  }

  public Optional<Row> rowAt(int start) {
    int low = 0;
    int high = rows.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rows.get(middle).start() < start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Optional.of(rows.get(low)).filter(row -> row.start() == start);
  }

  /** Whether any row starts with letters that are known to match, which is the point of KMP. */
  public boolean resumes() {
    return rows.stream().anyMatch(row -> row.known() > 0);
  }

  public List<Integer> positions() {
    return shifts.stream().map(shift -> shift + 1).toList();
  }

  public long comparisons() {
    return rows.stream().mapToLong(Row::comparisons).sum();
  }
}
