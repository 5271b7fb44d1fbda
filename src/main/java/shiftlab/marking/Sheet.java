package shiftlab.marking;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.Coding;
import shiftlab.search.KmpRun;
import shiftlab.search.Notation;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** A student's values, read but not yet marked. A cell that is absent is blank. */
public record Sheet(
    Task task, Coding coding, Map<Cell, BigInteger> numbers, Map<Cell, Set<BigInteger>> sets) {

  /** The most digits that a number on a sheet may have. */
  public static final int MAX_DIGITS = 40;

  public Sheet {
    numbers = Collections.unmodifiableMap(new HashMap<>(numbers));
    sets = Map.copyOf(sets);
  }

  /** The sheet of a student who does everything right. */
  public static Sheet solved(Solution solution) {
    Builder sheet = new Builder(solution.task(), solution.coding());
    RabinKarpRun rabinKarp = solution.rabinKarp();
    sheet.number(Kind.H, 0, rabinKarp.h()).number(Kind.P, 0, rabinKarp.p());
    rabinKarp.windows().forEach(window -> sheet.number(Kind.T, window.shift(), window.hash()));
    solution.table().steps().forEach(step -> sheet.number(Kind.F, step.i(), step.value()));
    int number = 0;
    for (KmpRun.Row row : solution.kmp().rows()) {
      number++;
      sheet.number(Kind.MATCHED, number, row.matched()).number(Kind.NEXT, number, row.next());
      if (row.matched() > 0) {
        sheet.number(Kind.BORDER, number, row.border());
      }
    }
    return sheet
        .shifts(Kind.HITS, rabinKarp.hits())
        .shifts(Kind.SPURIOUS, rabinKarp.spurious())
        .shifts(Kind.RK_SHIFTS, rabinKarp.shifts())
        .shifts(Kind.KMP_SHIFTS, solution.kmp().shifts())
        .shifts(Kind.POSITIONS, solution.kmp().positions())
        .build();
  }

  public @Nullable BigInteger number(Kind kind, int index) {
    return numbers.get(new Cell(kind, index));
  }

  /** The value, if the cell has one from {@code least} to {@code most}. */
  public OptionalInt numberWithin(Kind kind, int index, int least, int most) {
    BigInteger value = number(kind, index);
    return value != null
            && value.bitLength() < Integer.SIZE
            && value.intValue() >= least
            && value.intValue() <= most
        ? OptionalInt.of(value.intValue())
        : OptionalInt.empty();
  }

  /** The set; an empty one is the answer "none", and null is blank. */
  public @Nullable Set<BigInteger> set(Kind kind) {
    return sets.get(Cell.of(kind));
  }

  /** The number of trace rows, without the empty ones at the end. */
  public int traceRows() {
    int rows = 0;
    for (Cell cell : numbers.keySet()) {
      if (cell.kind().section() == SheetSection.TRACE) {
        rows = Math.max(rows, cell.index());
      }
    }
    return rows;
  }

  /** Whether the student wrote in this row of the trace that the whole pattern matches. */
  public boolean isFullMatch(int row) {
    return BigInteger.valueOf(task.m()).equals(number(Kind.MATCHED, row));
  }

  /** The occurrences by the student's own trace, whose rows start at these shifts. */
  public Set<BigInteger> fullMatches(List<Integer> rowStarts) {
    Set<BigInteger> starts = new HashSet<>();
    for (int row = 1; row <= rowStarts.size(); row++) {
      if (isFullMatch(row)) {
        starts.add(BigInteger.valueOf(rowStarts.get(row - 1)));
      }
    }
    return starts;
  }

  /** The values that a student would write in that notation. They are for showing, not marking. */
  public Sheet writtenIn(Notation notation) {
    return moved(notation.value(0), notation.letter(0));
  }

  /** The sheet to mark, if this one was written in that notation. */
  public Sheet readFrom(Notation notation) {
    return moved(-notation.value(0), -notation.letter(0));
  }

  private Sheet moved(int inTable, int inPositions) {
    if (inTable == 0 && inPositions == 0) {
      return this;
    }
    Map<Cell, BigInteger> movedNumbers = new HashMap<>(numbers);
    movedNumbers.replaceAll(
        (cell, value) -> cell.kind() == Kind.F ? value.add(BigInteger.valueOf(inTable)) : value);
    Map<Cell, Set<BigInteger>> movedSets = new HashMap<>(sets);
    movedSets.computeIfPresent(
        Cell.of(Kind.POSITIONS),
        (cell, values) ->
            values.stream().map(BigInteger.valueOf(inPositions)::add).collect(Collectors.toSet()));
    return new Sheet(task, coding, movedNumbers, movedSets);
  }

  /** The same sheet with the other half left blank. */
  public Sheet only(Half half) {
    return without(cell -> cell.half() != half);
  }

  /** The same sheet with those cells left blank. */
  public Sheet without(Predicate<Cell> blank) {
    Map<Cell, BigInteger> ownNumbers = new HashMap<>(numbers);
    Map<Cell, Set<BigInteger>> ownSets = new HashMap<>(sets);
    ownNumbers.keySet().removeIf(blank);
    ownSets.keySet().removeIf(blank);
    return new Sheet(task, coding, ownNumbers, ownSets);
  }

  /** Whether both have the same value in the cell, or neither has one. */
  public boolean agreesWith(Sheet other, Cell cell) {
    return Objects.equals(numbers.get(cell), other.numbers.get(cell))
        && Objects.equals(sets.get(cell), other.sets.get(cell));
  }

  public boolean isBlank() {
    return numbers.isEmpty() && sets.isEmpty();
  }

  public static Set<BigInteger> setOf(Collection<Integer> shifts) {
    Set<BigInteger> set = new HashSet<>();
    shifts.forEach(shift -> set.add(BigInteger.valueOf(shift)));
    return set;
  }

  /** Collects a sheet cell by cell. */
  public static final class Builder {
    private final Task task;
    private final Coding coding;
    private final Map<Cell, BigInteger> numbers = new HashMap<>();
    private final Map<Cell, Set<BigInteger>> sets = new HashMap<>();

    public Builder(Task task, Coding coding) {
      this.task = task;
      this.coding = coding;
    }

    public Builder number(Kind kind, int index, BigInteger value) {
      numbers.put(new Cell(kind, index), value);
      return this;
    }

    public Builder number(Kind kind, int index, long value) {
      return number(kind, index, BigInteger.valueOf(value));
    }

    public Builder set(Kind kind, Collection<BigInteger> values) {
      sets.put(Cell.of(kind), Set.copyOf(values));
      return this;
    }

    public Builder shifts(Kind kind, Collection<Integer> shifts) {
      return set(kind, setOf(shifts));
    }

    public Sheet build() {
      return new Sheet(task, coding, numbers, sets);
    }
  }
}
