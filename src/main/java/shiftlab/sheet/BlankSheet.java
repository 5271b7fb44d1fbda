package shiftlab.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.SheetSection;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.sets.PrintedTask;

/**
 * A worksheet to fill in by hand. Its trace has a row for every shift, so as to give nothing away.
 */
public record BlankSheet(
    PrintedTask of,
    boolean rabinKarp,
    boolean kmp,
    List<Box> coding,
    List<Box> text,
    List<Box> pattern,
    List<Integer> shifts,
    List<List<Integer>> trace) {
  private static final int TRACE_TABLES = 3;

  record Box(String caption, String content) {}

  public static BlankSheet asking(Set<SheetSection> parts, PrintedTask printed) {
    ServedTask served = printed.served();
    Task task = served.task();
    int rows = (task.lastShift() + TRACE_TABLES) / TRACE_TABLES;
    return new BlankSheet(
        printed,
        parts.contains(SheetSection.HASHES),
        parts.contains(SheetSection.TRACE),
        served.coding().byLetter().entrySet().stream()
            .map(
                letter ->
                    new Box(
                        letter.getKey(), served.codingFixed() ? letter.getValue().toString() : ""))
            .toList(),
        numbered(task.text()),
        numbered(task.pattern()),
        range(0, task.lastShift()),
        IntStream.range(0, TRACE_TABLES)
            .mapToObj(table -> range(table * rows + 1, (table + 1) * rows))
            .toList());
  }

  private static List<Box> numbered(Letters letters) {
    return range(1, letters.length()).stream()
        .map(i -> new Box(i.toString(), letters.letter(i)))
        .toList();
  }

  private static List<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }
}
