package shiftlab.marking.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * A simulated student who only guesses. At each attempt it keeps the values that were marked right,
 * and tries new ones in the other cells.
 */
public final class Guesser {
  /** The shift at which most of the handout's patterns occur. */
  private static final int USUAL_SHIFT = 4;

  private static final int MOST_DRAWS = 20;

  /** How the values are chosen. */
  public enum Style {
    /** Any value that the cell can hold. */
    UNIFORM,
    /** The usual values first, such as 0, one more than the last, and shift 4. */
    LIKELY,
    /** The same, but h, the answers, f[1], f[2] and the rows that match no letter are right. */
    EASY_CELLS_RIGHT
  }

  private final Solution solution;
  private final Task task;
  private final Sheet right;
  private final Style style;
  private final RandomGenerator random;
  private final Map<Cell, Integer> green = new HashMap<>();
  private final Map<Cell, Set<Integer>> tried = new HashMap<>();
  private final Map<Cell, Integer> written = new HashMap<>();

  public Guesser(Solution solution, Style style, RandomGenerator random) {
    this.solution = solution;
    this.style = style;
    this.random = random;
    task = solution.task();
    right = Sheet.solved(solution);
  }

  /** The next attempt, after the feedback on those before. */
  public Sheet next() {
    written.clear();
    guess(Kind.H, 0, 0, task.prime() - 1, easy((int) solution.rabinKarp().h()));
    guess(Kind.P, 0, 0, task.prime() - 1, List.of());
    for (int shift = 0; shift <= task.lastShift(); shift++) {
      guess(Kind.T, shift, 0, task.prime() - 1, List.of());
    }
    guessTrace(guessTable());
    Sheet.Builder builder = new Sheet.Builder(task, solution.coding());
    written.forEach((cell, value) -> builder.number(cell.kind(), cell.index(), value));
    right.sets().keySet().stream()
        .map(Cell::kind)
        .sorted()
        .forEach(kind -> guessSet(kind, builder));
    Sheet sheet = builder.build();
    Marks marks = Marks.of(sheet, solution);
    written.forEach(
        (cell, value) -> {
          if (marks.verdict(cell.kind(), cell.index()) == Verdict.CORRECT) {
            green.put(cell, value);
          } else {
            green.remove(cell);
            tried.computeIfAbsent(cell, unused -> new HashSet<>()).add(value);
          }
        });
    return sheet;
  }

  private int[] guessTable() {
    int[] table = new int[task.m() + 1];
    for (int i = 1; i <= task.m(); i++) {
      int onward = table[i - 1] + 1;
      List<Integer> likely = 2 * i <= task.m() ? List.of(0, onward, 1) : List.of(onward, 0, 1);
      table[i] =
          guess(
              Kind.F,
              i,
              0,
              i - 1,
              i <= 2 && style == Style.EASY_CELLS_RIGHT ? List.of(solution.table().f(i)) : likely);
    }
    return table;
  }

  private void guessTrace(int[] table) {
    int start = 0;
    for (int row = 1; start <= task.lastShift(); row++) {
      boolean sure = style == Style.EASY_CELLS_RIGHT && task.matchedAt(start) == 0;
      int k =
          guess(
              Kind.MATCHED,
              row,
              0,
              task.m(),
              sure
                  ? List.of(0)
                  : start == USUAL_SHIFT ? List.of(task.m(), 0, 1) : List.of(0, 1, 2));
      int border = k == 0 ? 0 : guess(Kind.BORDER, row, 0, k - 1, List.of(table[k]));
      int next =
          guess(
              Kind.NEXT,
              row,
              start + 1,
              start + task.m(),
              List.of(start + Math.max(1, k - border)));
      if (next <= start) {
        return;
      }
      start = next;
    }
  }

  /** A guessed set holds one shift, or is empty when the guess is −1. */
  private void guessSet(Kind kind, Sheet.Builder sheet) {
    if (style == Style.EASY_CELLS_RIGHT && kind.section() != SheetSection.HITS) {
      sheet.set(kind, Objects.requireNonNull(right.set(kind)));
      return;
    }
    int offset = kind == Kind.POSITIONS ? 1 : 0;
    int shift =
        guess(
            kind,
            0,
            -1,
            task.lastShift(),
            kind == Kind.SPURIOUS ? List.of(-1) : List.of(USUAL_SHIFT, -1));
    sheet.shifts(kind, shift < 0 ? List.of() : List.of(shift + offset));
  }

  private List<Integer> easy(int value) {
    return style == Style.EASY_CELLS_RIGHT ? List.of(value) : List.of();
  }

  private int guess(Kind kind, int index, int least, int most, List<Integer> likely) {
    Cell cell = new Cell(kind, index);
    Set<Integer> failed = tried.getOrDefault(cell, Set.of());
    int value =
        green.containsKey(cell)
            ? green.get(cell)
            : Stream.concat(
                    style == Style.UNIFORM ? Stream.empty() : likely.stream(),
                    Stream.generate(() -> random.nextInt(least, most + 1)).limit(MOST_DRAWS))
                .filter(
                    candidate ->
                        candidate >= least && candidate <= most && !failed.contains(candidate))
                .findFirst()
                .orElse(least);
    written.put(cell, value);
    return value;
  }
}
