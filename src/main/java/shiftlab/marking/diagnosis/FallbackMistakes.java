package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.STEP;
import static shiftlab.marking.diagnosis.TableMistakes.writing;

import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Skill;
import shiftlab.search.Letters;

/** Mistakes in the step from one value of the table to the next. */
final class FallbackMistakes {
  private FallbackMistakes() {}

  static MistakeDefinition toZero() {
    return faultyStep(step -> step.extending(step.before()))
        .common()
        .example(writing((table, i) -> table.fallingBack(i, k -> -1)));
  }

  static MistakeDefinition once() {
    return faultyStep(
            step -> {
              int k = step.before();
              return step.extending(k == 0 || step.canExtend(k) ? k : step.own(k));
            })
        .common()
        .example(
            writing(
                (table, i) ->
                    table.fallingBack(i, k -> k == table.own(i - 1) ? table.own(k) : -1)));
  }

  /**
   * What a program does that indexes its table from 0 and forgets to. Where f[k+1] is no shorter
   * than k it would loop, so a person then takes the right step.
   */
  static MistakeDefinition toNext() {
    return faultyStep(
            step -> step.extending(step.lastTried(k -> step.own(step.own(k + 1) < k ? k + 1 : k))))
        .common()
        .allOrNothing()
        .example(
            writing(
                (table, i) ->
                    table.fallingBack(
                        i, k -> table.own(k + 1) < k ? table.own(k + 1) : table.own(k))));
  }

  static MistakeDefinition byOne() {
    return faultyStep(step -> step.extending(step.lastTried(k -> k - 1)))
        .common()
        .example(writing((table, i) -> table.fallingBack(i, k -> k - 1)));
  }

  static MistakeDefinition toFirstLetter() {
    return faultyStep(step -> step.extending(step.canExtend(step.before()) ? step.before() : 0))
        .common()
        .example(writing((table, i) -> table.fallingBack(i, k -> 0)));
  }

  /** The search for a border runs through the student's own table, or through the true one. */
  static MistakeDefinition previousPlusOne() {
    return faultyStep(step -> step.canExtend(step.lastTried(step::own)) ? step.before() + 1 : 0)
        .example(
            writing((table, i) -> table.fallingBack(i, table::own) > 0 ? table.own(i - 1) + 1 : 0))
        .rule(rule(step -> step.right(step.i()) > 0 ? step.before() + 1 : 0))
        .example(writing((table, i) -> table.right().f(i) > 0 ? table.own(i - 1) + 1 : 0));
  }

  /**
   * The student compares the letter after the right one, starting from the right border or from
   * their own. From their own, each letter is compared with itself, so the table counts 0, 1, 2…
   */
  static MistakeDefinition comparedOffByOne() {
    return faultyStep(step -> comparedLate(step, step::right))
        .allOrNothing()
        .example(
            writing(
                (table, i) ->
                    table.longestBorder(
                            i - 1, k -> table.pattern().at(k + 2) == table.pattern().at(i))
                        + 1))
        .rule(rule(step -> comparedLate(step, step::own)))
        .example(writing((table, i) -> i == 1 ? 0 : table.own(i - 1) + 1));
  }

  private static int comparedLate(Step step, IntUnaryOperator border) {
    int k = border.applyAsInt(step.i() - 1);
    while (k > 0 && !step.canExtend(k + 1)) {
      k = border.applyAsInt(k);
    }
    return step.canExtend(k + 1) ? k + 1 : 0;
  }

  private static MistakeDefinition faultyStep(ToIntFunction<Step> value) {
    return new MistakeDefinition(STEP, Skill.TABLE).rule(rule(value));
  }

  private static Rule rule(ToIntFunction<Step> value) {
    return Rule.onNumbers(
        TableMistakes.TABLE,
        marks ->
            (cell, f) ->
                cell.index() == 1
                    ? Fit.SILENT
                    : Fit.of(f, value.applyAsInt(new Step(marks, cell.index()))));
  }

  /** Step i of a student's table. */
  private record Step(Marks marks, int i) {
    int right(int j) {
      return marks.solution().table().f(j);
    }

    /** The student's f[j] where it can be followed, else the right one. */
    int own(int j) {
      return marks.sheet().numberWithin(Kind.F, j, 0, j - 1).orElse(right(j));
    }

    int before() {
      return own(i - 1);
    }

    boolean canExtend(int k) {
      Letters pattern = marks.sheet().task().pattern();
      return pattern.at(k + 1) == pattern.at(i);
    }

    /** The value of a student who tries this border last. */
    int extending(int k) {
      return canExtend(k) ? k + 1 : 0;
    }

    int lastTried(IntUnaryOperator shorter) {
      int k = before();
      while (k > 0 && !canExtend(k)) {
        k = shorter.applyAsInt(k);
      }
      return k;
    }
  }
}
