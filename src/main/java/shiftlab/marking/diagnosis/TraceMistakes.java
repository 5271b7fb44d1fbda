package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.IDEA;
import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.search.Task;

/** Mistakes in a row of the KMP trace. */
final class TraceMistakes {
  private TraceMistakes() {}

  static MistakeDefinition mismatchCounted() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .rule(rule(Kind.MATCHED, TraceMistakes::countedOneMore))
        .example(
            new Habit() {
              @Override
              public int matched(Row row) {
                return Math.min(row.task().matchedAt(row.start()) + 1, row.task().m());
              }
            });
  }

  private static Fit countedOneMore(Marks marks, int row, BigInteger matched) {
    Task task = marks.sheet().task();
    int start = marks.rowStart(row);
    int k = task.matchedAt(start);
    if (k == task.m()) {
      return Fit.SILENT;
    }
    int known = marks.sheet().numberWithin(Kind.BORDER, row - 1, 0, task.m()).orElse(0);
    int reached = task.text().matchedAt(start, task.pattern(), Math.max(k, known));
    return Fit.of(
        Fit.is(matched, task.comparisonsFor(k)) || Fit.is(matched, task.comparisonsFor(reached)));
  }

  static MistakeDefinition equalLettersCounted() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .allOrNothing()
        .rule(rule(Kind.MATCHED, TraceMistakes::countedPastMismatch))
        .example(
            new Habit() {
              @Override
              public int matched(Row row) {
                Task task = row.task();
                return (int)
                    IntStream.rangeClosed(1, task.m())
                        .filter(i -> task.text().at(row.start() + i) == task.pattern().at(i))
                        .count();
              }
            });
  }

  private static Fit countedPastMismatch(Marks marks, int row, BigInteger matched) {
    Task task = marks.sheet().task();
    int equal = 0;
    int from = 0;
    while (from < task.m()) {
      int reached = task.text().matchedAt(marks.rowStart(row), task.pattern(), from);
      equal += reached - from;
      from = reached + 1;
    }
    return Fit.of(matched, equal);
  }

  static MistakeDefinition borderOfNext() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .rule(Rule.onNumbers(EnumSet.of(Kind.BORDER, Kind.NEXT), TraceMistakes::nextLookedUp))
        .example(lookingUp((row, k) -> row.table().own(Math.min(k + 1, row.task().m()))));
  }

  /** f[k+1] can equal k, which leaves no distance, so it also explains a forced move by one. */
  private static Rule.NumberReplay nextLookedUp(Marks marks) {
    return (cell, written) -> {
      int row = cell.index();
      if (cell.kind() == Kind.BORDER) {
        return lookedUpNext(marks, row, written);
      }
      BigInteger border = marks.sheet().number(Kind.BORDER, row);
      boolean forced =
          border != null
              && leavesNoDistance(marks, row)
              && Fit.is(written, marks.rowStart(row) + 1L)
              && lookedUpNext(marks, row, border) == Fit.FITS;
      return forced ? Fit.FITS : Fit.SILENT;
    };
  }

  private static boolean leavesNoDistance(Marks marks, int row) {
    BigInteger border = marks.sheet().number(Kind.BORDER, row);
    return border != null && border.equals(marks.sheet().number(Kind.MATCHED, row));
  }

  private static Fit lookedUpNext(Marks marks, int row, BigInteger border) {
    Sheet sheet = marks.sheet();
    OptionalInt k = sheet.numberWithin(Kind.MATCHED, row, 1, sheet.task().m() - 1);
    if (k.isEmpty()) {
      return Fit.SILENT;
    }
    int next = k.getAsInt() + 1;
    return Fit.of(
        border.equals(sheet.number(Kind.F, next))
            || Fit.is(border, marks.solution().table().f(next)));
  }

  /**
   * Where the table's values are not lengths, a student may copy them into the trace as they are,
   * and still move the pattern rightly.
   */
  static MistakeDefinition borderOffByOne() {
    return new MistakeDefinition(NOTATION, Skill.TRACE)
        .allOrNothing()
        .rule(borderWith(-1))
        .example(new BorderWith(-1))
        .rule(borderWith(1))
        .example(new BorderWith(1));
  }

  private static Rule borderWith(int added) {
    return Rule.onNumbers(
            EnumSet.of(Kind.BORDER, Kind.NEXT),
            marks -> (cell, written) -> copiedWith(added, marks, cell, written))
        .provided((marks, match) -> match.strength() > 0);
  }

  /** The border may come from the student's table or from the true one. */
  private static Fit copiedWith(int added, Marks marks, Cell cell, BigInteger written) {
    Sheet sheet = marks.sheet();
    int k = sheet.numberWithin(Kind.MATCHED, cell.index(), 1, sheet.task().m()).orElse(0);
    if (k == 0) {
      return Fit.SILENT;
    }
    int right = marks.solution().table().f(k);
    IntStream borders = IntStream.of(right, sheet.numberWithin(Kind.F, k, -1, k).orElse(right));
    if (cell.kind() == Kind.BORDER) {
      return Fit.of(borders.anyMatch(border -> Fit.is(written, (long) border + added)));
    }
    long reached = (long) marks.rowStart(cell.index()) + k;
    return borders.anyMatch(border -> Fit.is(written, reached - border))
        ? Fit.SILENT
        : Fit.CONTRADICTS;
  }

  private record BorderWith(int added) implements Habit {
    @Override
    public int border(Row row, int k) {
      return row.table().own(k) + added;
    }

    @Override
    public int distance(int k, int border) {
      return k == 0 ? 1 : k - (border - added);
    }
  }

  static MistakeDefinition restartAfterMatch() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .rule(
            rule(
                Kind.BORDER,
                (marks, row, border) ->
                    marks.sheet().isFullMatch(row) ? Fit.of(border, 0) : Fit.SILENT))
        .example(lookingUp((row, k) -> k == row.task().m() ? 0 : row.table().own(k)));
  }

  static MistakeDefinition shiftByMatched() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .common()
        .rule(
            move(
                (marks, row, distance) -> {
                  BigInteger matched = marks.sheet().number(Kind.MATCHED, row);
                  return matched == null ? Fit.SILENT : Fit.of(distance.equals(matched));
                }))
        .example(moving((k, border) -> k));
  }

  /** An empty border would not move the pattern at all, so most students then move by one. */
  static MistakeDefinition shiftByBorder() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .rule(
            move(
                (marks, row, distance) -> {
                  BigInteger border = marks.sheet().number(Kind.BORDER, row);
                  if ((border == null || border.signum() == 0) && Fit.is(distance, 1)) {
                    return Fit.FITS;
                  }
                  return border == null ? Fit.SILENT : Fit.of(distance.equals(border));
                }))
        .example(moving((k, border) -> border));
  }

  static MistakeDefinition shiftByOne() {
    return new MistakeDefinition(IDEA, Skill.TRACE)
        .common()
        .rule(TraceMistakes::naive)
        .rule(
            move(
                (marks, row, distance) ->
                    leavesNoDistance(marks, row) ? Fit.SILENT : Fit.of(distance, 1)))
        .example(moving((k, border) -> 1));
  }

  /**
   * The naive search, whatever counts and borders stand beside its moves. A row for each letter
   * also moves by one, but is KMP.
   */
  private static Optional<Match> naive(Marks marks, WrongCells wrong) {
    if (marks.firstMissedSkip().isEmpty() || TraceLayouts.hasRowPerLetter(marks, wrong)) {
      return Optional.empty();
    }
    List<Cell> moves = wrong.cells().stream().filter(cell -> cell.kind() == Kind.NEXT).toList();
    return Optional.of(new Match(moves, moves.size(), 0, List.of(), null, true));
  }

  private interface RowReplay {
    Fit at(Marks marks, int row, BigInteger value);
  }

  private static Rule rule(Kind kind, RowReplay replay) {
    return Rule.onNumbers(
        EnumSet.of(kind), marks -> (cell, written) -> replay.at(marks, cell.index(), written));
  }

  /** A rule on the distance moved. With nothing matched, every method moves by one. */
  private static Rule move(RowReplay replay) {
    return rule(
        Kind.NEXT,
        (marks, row, next) ->
            BigInteger.ZERO.equals(marks.sheet().number(Kind.MATCHED, row))
                ? Fit.SILENT
                : replay.at(marks, row, next.subtract(BigInteger.valueOf(marks.rowStart(row)))));
  }

  private static Habit lookingUp(ToIntBiFunction<Habit.Row, Integer> border) {
    return new Habit() {
      @Override
      public int border(Row row, int k) {
        return border.applyAsInt(row, k);
      }

      @Override
      public int distance(int k, int written) {
        return Math.max(1, k - written);
      }
    };
  }

  private static Habit moving(IntBinaryOperator distance) {
    return new Habit() {
      @Override
      public int distance(int k, int border) {
        return Math.max(1, distance.applyAsInt(k, border));
      }
    };
  }
}
