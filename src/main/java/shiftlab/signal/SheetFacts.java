package shiftlab.signal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;

/** What the signals need of a marked sheet, in a few hundred bytes. It does not say whose it is. */
final class SheetFacts {
  private static final Cell.Kind[] KINDS = Cell.Kind.values();
  private static final State[] STATES = State.values();
  private static final int INDEX_BITS = 16;

  /** What a filled cell is. */
  enum State {
    RIGHT,
    CARRIED,
    /** Wrong by a named mistake, or under a coding that people use without being told to. */
    EXPLAINED,
    UNEXPLAINED
  }

  private final Task task;
  private final Hashes hashes;

  /** The places of the hashes that are right, carried or explained. */
  private final BitSet accounted;

  /** The filled cells in ascending order, each with its code above a hash of its value. */
  private final long[] entries;

  private final byte[] states;

  /**
   * The task equals the sheet's own. It is passed in so that all its sheets can share one copy in
   * memory.
   */
  SheetFacts(Task task, Marks marks) {
    this.task = task;
    hashes = new Hashes(marks.sheet());
    Set<Cell> explained = explained(marks, hashes);
    entries =
        marks.verdicts().entrySet().stream()
            .filter(cell -> cell.getValue() != Verdict.BLANK)
            .mapToLong(cell -> entryOf(marks.sheet(), cell.getKey()))
            .sorted()
            .toArray();
    states = new byte[entries.length];
    accounted = hashes.filled();
    for (int i = 0; i < entries.length; i++) {
      Cell cell = cell(i);
      State state =
          switch (marks.verdict(cell.kind(), cell.index())) {
            case CORRECT -> State.RIGHT;
            case CARRIED -> State.CARRIED;
            default -> explained.contains(cell) ? State.EXPLAINED : State.UNEXPLAINED;
          };
      states[i] = (byte) Arrays.binarySearch(STATES, state);
      if (state == State.UNEXPLAINED
          && (cell.kind() == Cell.Kind.P || cell.kind() == Cell.Kind.T)) {
        accounted.clear(cell.kind() == Cell.Kind.P ? 0 : cell.index() + 1);
      }
    }
  }

  static SheetFacts of(Marks marks) {
    return new SheetFacts(marks.sheet().task(), marks);
  }

  private static Set<Cell> explained(Marks marks, Hashes hashes) {
    List<Cell> wrong = marks.cellsThatAre(Verdict.WRONG);
    if (wrong.isEmpty()) {
      return Set.of();
    }
    Set<Cell> explained = new HashSet<>(Diagnoser.examine(marks).byCell().keySet());
    if (wrong.stream()
            .filter(cell -> cell.kind() == Cell.Kind.T && !explained.contains(cell))
            .count()
        > 1) {
      Task task = marks.sheet().task();
      for (Coding likely : UsualCoding.likely(task)) {
        BitSet fit = hashes.agreeing(new Hashes(Sheet.solved(Solution.of(task, likely))));
        if (2 * fit.cardinality() > hashes.places()) {
          fit.stream().mapToObj(Hashes::cellAt).forEach(explained::add);
        }
      }
    }
    return explained;
  }

  private static long entryOf(Sheet sheet, Cell cell) {
    Set<BigInteger> set = sheet.sets().get(cell);
    // A set's own hash is a sum, and so the same for {1, 3} and {4}.
    int value =
        set == null
            ? Objects.hashCode(sheet.numbers().get(cell))
            : set.stream().sorted().toList().hashCode();
    long code = (long) Arrays.binarySearch(KINDS, cell.kind()) << INDEX_BITS | cell.index();
    return code << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  Task task() {
    return task;
  }

  /** How many cells are filled. */
  int size() {
    return entries.length;
  }

  Hashes hashes() {
    return hashes;
  }

  /**
   * The places of this sheet's hashes that agree with those that the source's coding accounts for.
   */
  BitSet fitting(SheetFacts source) {
    BitSet fit = hashes.agreeing(source.hashes);
    fit.and(source.accounted);
    return fit;
  }

  /**
   * The indexes of the filled cells in these halves, as {@link #entry}, {@link #state} and {@link
   * #cell} take them.
   */
  IntStream filled(Set<Half> halves) {
    return IntStream.range(0, entries.length)
        .filter(i -> halves.contains(kind(i).section().half()));
  }

  IntStream unexplained(Set<Half> halves) {
    return filled(halves).filter(i -> state(i) == State.UNEXPLAINED);
  }

  /** The unexplained cells that the other sheet has too, with the same value and unexplained. */
  IntStream sharedWith(SheetFacts other, Set<Half> halves) {
    return unexplained(halves)
        .filter(
            i -> {
              int theirs = Arrays.binarySearch(other.entries, entries[i]);
              return theirs >= 0 && other.state(theirs) == State.UNEXPLAINED;
            });
  }

  /** A number that is equal for two sheets if they have the same value in this cell. */
  long entry(int i) {
    return entries[i];
  }

  State state(int i) {
    return STATES[states[i]];
  }

  Cell cell(int i) {
    return new Cell(kind(i), (int) (entries[i] >>> Integer.SIZE) & ((1 << INDEX_BITS) - 1));
  }

  private Cell.Kind kind(int i) {
    return KINDS[(int) (entries[i] >>> (Integer.SIZE + INDEX_BITS))];
  }

  /** This sheet's index of the cell that another sheet's entry is in, or −1 if it is blank here. */
  int find(long entry) {
    long code = entry >>> Integer.SIZE;
    int found = Arrays.binarySearch(entries, code << Integer.SIZE);
    int i = found < 0 ? -found - 1 : found;
    return i < entries.length && entries[i] >>> Integer.SIZE == code ? i : -1;
  }
}
