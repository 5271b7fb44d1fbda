package shiftlab.sheet;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.search.KmpRun;
import shiftlab.search.RabinKarpRun;
import shiftlab.solution.Algorithm;
import shiftlab.solution.Moment;
import shiftlab.solution.Moment.Event;
import shiftlab.solution.PlayerView;

/**
 * A player of the right run, opened at the step that gives a wrong cell. It shows right values, so
 * only full feedback and staff may have one.
 */
record Replay(String cell, String label, PlayerView player) {

  static Replay of(Cell cell, Marks marks, Messages messages) {
    Algorithm algorithm =
        cell.half() == Half.RABIN_KARP
            ? Algorithm.RABIN_KARP
            : cell.kind() == Kind.F ? Algorithm.PREFIX_TABLE : Algorithm.KMP;
    return new Replay(
        cell.name(),
        Labels.of(cell, marks.sheet(), messages),
        PlayerView.openedAt(moment(cell, marks), algorithm, marks.solution(), messages));
  }

  private static Moment moment(Cell cell, Marks marks) {
    RabinKarpRun rabinKarp = marks.solution().rabinKarp();
    KmpRun kmp = marks.solution().kmp();
    Set<BigInteger> given = Objects.requireNonNullElse(marks.sheet().set(cell.kind()), Set.of());
    IntStream shifts = IntStream.rangeClosed(0, marks.sheet().task().lastShift());
    return switch (cell.kind()) {
      case H -> new Moment(Event.WEIGHT_FOUND, 0);
      case P -> new Moment(Event.PATTERN_HASHED, 0);
      case T -> new Moment(Event.WINDOW_HASHED, cell.index());
      case HITS -> firstOf(Event.HASH_TESTED, shifts.filter(differs(given, rabinKarp.hits())));
      case SPURIOUS ->
          firstOf(Event.WINDOW_JUDGED, shifts.filter(differs(given, rabinKarp.spurious())));
      case RK_SHIFTS ->
          firstOf(Event.WINDOW_JUDGED, shifts.filter(differs(given, rabinKarp.shifts())));
      case F -> new Moment(Event.VALUE_WRITTEN, cell.index());
      case MATCHED -> inRow(Event.LETTERS_MATCHED, kmp, marks.rowStart(cell.index()));
      case BORDER, NEXT -> inRow(Event.PATTERN_MOVED, kmp, marks.rowStart(cell.index()));
      case KMP_SHIFTS -> firstMissed(kmp, given, 0);
      case POSITIONS -> firstMissed(kmp, given, 1);
    };
  }

  private static IntPredicate differs(Set<BigInteger> given, List<Integer> right) {
    return shift -> given.contains(BigInteger.valueOf(shift)) != right.contains(shift);
  }

  /** The first occurrence that the answer lacks. The offset is 1 for an answer in positions. */
  private static Moment firstMissed(KmpRun kmp, Set<BigInteger> given, int offset) {
    return firstOf(
        Event.OCCURRENCE_FOUND,
        kmp.shifts().stream()
            .mapToInt(Integer::intValue)
            .filter(shift -> !given.contains(BigInteger.valueOf((long) shift + offset))));
  }

  private static Moment firstOf(Event event, IntStream shifts) {
    return shifts.mapToObj(shift -> new Moment(event, shift)).findFirst().orElse(Moment.END);
  }

  /** For a shift that the right search never tries, the move that jumps over it. */
  private static Moment inRow(Event event, KmpRun kmp, int start) {
    return kmp.rowAt(start).isPresent()
        ? new Moment(event, start)
        : firstOf(
            Event.PATTERN_MOVED,
            kmp.rows().stream().filter(row -> row.next() > start).mapToInt(KmpRun.Row::start));
  }
}
