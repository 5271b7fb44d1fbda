package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.IDEA;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Skill;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** Tables that hold something other than the longest proper border. */
final class TableMistakes {
  static final Set<Kind> TABLE = EnumSet.of(Kind.F);

  private TableMistakes() {}

  /** Books give the Z-function's first value as 0 or as m. */
  static MistakeDefinition zFunction() {
    return new MistakeDefinition(IDEA, Skill.TABLE)
        .allOrNothing()
        .rule(
            Rule.onNumbers(
                TABLE,
                marks -> {
                  Task task = marks.sheet().task();
                  int[] z = OtherTables.zFunction(task.pattern());
                  return (cell, f) ->
                      Fit.of(
                          Fit.is(f, z[cell.index()]) || (cell.index() == 1 && Fit.is(f, task.m())));
                }))
        .example(
            unlikeBorders(
                (table, i) ->
                    i == 1 ? 0 : agreeing(table, table.pattern().length() - i + 1, j -> i + j)));
  }

  static MistakeDefinition notProper() {
    return new MistakeDefinition(IDEA, Skill.TABLE)
        .rule(table(right -> i -> i))
        .example(unlikeBorders((table, i) -> i));
  }

  static MistakeDefinition shortest() {
    return new MistakeDefinition(STEP, Skill.TABLE)
        .rule(table(right -> of(OtherTables.shortestBorders(right.table()))))
        .example(
            writing((table, i) -> table.longestBorder(i, k -> k == 0 || table.right().f(k) == 0)));
  }

  static MistakeDefinition noOverlap() {
    return new MistakeDefinition(STEP, Skill.TABLE)
        .rule(
            table(
                right ->
                    of(OtherTables.bordersWithoutOverlap(right.task().pattern(), right.table()))))
        .example(writing((table, i) -> table.longestBorder(i, k -> 2 * k <= i)));
  }

  static MistakeDefinition mirrored() {
    return new MistakeDefinition(IDEA, Skill.TABLE)
        .allOrNothing()
        .rule(table(right -> of(OtherTables.mirroredBorders(right.task().pattern()))))
        .example(writing((table, i) -> agreeing(table, i - 1, j -> i - j)));
  }

  /** A rule for a table that depends on the pattern alone. */
  static Rule table(Function<Solution, IntUnaryOperator> other) {
    return Rule.onNumbers(
        TABLE,
        marks -> {
          IntUnaryOperator values = other.apply(marks.solution());
          return (cell, f) -> Fit.of(f, values.applyAsInt(cell.index()));
        });
  }

  /** A student who writes these values, and traces with them. */
  static Habit writing(ToIntBiFunction<Habit.Table, Integer> value) {
    return new Tabling(value, true);
  }

  /** A student who writes these values, and still traces with the true borders. */
  static Habit unlikeBorders(ToIntBiFunction<Habit.Table, Integer> value) {
    return new Tabling(value, false);
  }

  private record Tabling(ToIntBiFunction<Habit.Table, Integer> value, boolean tableHoldsBorders)
      implements Habit {
    @Override
    public int tableValue(Table table, int i) {
      return value.applyAsInt(table, i);
    }
  }

  /** How many of the pattern's first letters equal those at the given positions. */
  private static int agreeing(Habit.Table table, int most, IntUnaryOperator position) {
    Letters pattern = table.pattern();
    int k = 0;
    while (k < most && pattern.at(k + 1) == pattern.at(position.applyAsInt(k))) {
      k++;
    }
    return k;
  }

  private static IntUnaryOperator of(int[] values) {
    return i -> values[i];
  }
}
