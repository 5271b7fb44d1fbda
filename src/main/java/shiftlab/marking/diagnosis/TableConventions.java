package shiftlab.marking.diagnosis;

import static java.util.Objects.requireNonNull;
import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;

import java.util.Arrays;
import java.util.function.Function;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.search.Letters;
import shiftlab.search.Solution;

/**
 * Other books' ways to write the table. A student who uses one often keeps to it in the trace too.
 */
final class TableConventions {
  private TableConventions() {}

  static MistakeDefinition minusOne() {
    return convention()
        .rule(rule(TableConventions::plain, 0, -1))
        .example(TableMistakes.unlikeBorders((table, i) -> table.right().f(i) - 1))
        .example(new Throughout(false, 0, -1));
  }

  /** The prefix function looks like this where the table f − 1 is asked for. */
  static MistakeDefinition plusOne() {
    return convention()
        .rule(rule(TableConventions::plain, 0, 1))
        .example(TableMistakes.unlikeBorders((table, i) -> table.right().f(i) + 1));
  }

  /**
   * The prefix function looks like this where the table that is asked for has a lead: it begins a
   * place early, and its values are one too small for a table {@code next}.
   */
  static MistakeDefinition movedLeft() {
    return convention()
        .rule(movedLeftRule(0))
        .example(TableMistakes.unlikeBorders((table, i) -> following(table, i)))
        .form("smaller")
        .rule(movedLeftRule(-1))
        .example(TableMistakes.unlikeBorders((table, i) -> following(table, i) - 1));
  }

  private static Rule movedLeftRule(int added) {
    return Rule.onNumbers(
            TableMistakes.TABLE,
            marks ->
                (cell, written) ->
                    cell.index() == marks.sheet().task().m()
                        ? Fit.SILENT
                        : Fit.of(
                            written, marks.solution().table().f(cell.index() + 1) + (long) added))
        .provided((marks, match) -> match.isConclusive());
  }

  private static int following(Habit.Table table, int i) {
    return table.right().f(Math.min(i + 1, table.pattern().length()));
  }

  static MistakeDefinition withSentinel() {
    return convention()
        .rule(rule(TableConventions::plain, 1, 0))
        .example(TableMistakes.unlikeBorders((table, i) -> i == 1 ? -1 : table.right().f(i - 1)))
        .form("zero")
        .rule(rule(right -> withoutNegatives(plain(right)), 1, 0))
        .example(TableMistakes.unlikeBorders((table, i) -> i == 1 ? 0 : table.right().f(i - 1)));
  }

  static MistakeDefinition nextFromOne() {
    return convention()
        .rule(rule(TableConventions::plain, 1, 1))
        .example(new Throughout(false, 1, 1));
  }

  /** Books write Knuth's table with 0, with −1, from index 0, or as {@code nextval}. */
  static MistakeDefinition strong() {
    return convention()
        .rule(strongRule(right -> withoutNegatives(knuth(right)), 0, 0))
        .example(TableMistakes.writing((table, i) -> Math.max(0, knuthsBorder(table, i))))
        .rule(strongRule(TableConventions::knuth, 0, 0))
        .example(new Throughout(true, 0, 0))
        .rule(strongRule(TableConventions::knuth, 1, 0))
        .example(new Throughout(true, 1, 0))
        .form("nextval")
        .rule(strongRule(TableConventions::knuth, 1, 1))
        .example(new Throughout(true, 1, 1));
  }

  private static MistakeDefinition convention() {
    return new MistakeDefinition(NOTATION, Skill.TABLE).allOrNothing();
  }

  /**
   * A table whose cell i holds the border kept after {@code i − moved} letters, plus {@code added}.
   * The borders are indexed from 0.
   */
  private static Rule rule(Function<Solution, int[]> borders, int moved, int added) {
    Rule inTable =
        TableMistakes.table(
            right -> {
              int[] kept = borders.apply(right);
              return i -> kept[i - moved] + added;
            });
    return (marks, wrong) ->
        inTable
            .match(marks, wrong)
            .map(
                match -> {
                  int[] kept = borders.apply(marks.solution());
                  return match.withEchoes(
                      wrong.cells().stream()
                          .filter(cell -> echoes(marks, cell, kept, added))
                          .toList());
                });
  }

  /** Where Knuth's table skips no border, the plainer convention gives the same values. */
  private static Rule strongRule(Function<Solution, int[]> borders, int moved, int added) {
    return rule(borders, moved, added)
        .provided(
            (marks, match) -> !Arrays.equals(knuth(marks.solution()), plain(marks.solution())));
  }

  /** Whether a cell of the trace is what this convention writes there. */
  private static boolean echoes(Marks marks, Cell cell, int[] kept, int added) {
    if (cell.kind() != Kind.BORDER && cell.kind() != Kind.NEXT) {
      return false;
    }
    Sheet sheet = marks.sheet();
    int k = sheet.numberWithin(Kind.MATCHED, cell.index(), 1, sheet.task().m()).orElse(0);
    int value =
        cell.kind() == Kind.BORDER ? kept[k] + added : marks.rowStart(cell.index()) + k - kept[k];
    return k > 0 && Fit.is(requireNonNull(sheet.numbers().get(cell)), value);
  }

  private static int[] plain(Solution right) {
    int[] borders = new int[right.task().m() + 1];
    Arrays.setAll(borders, i -> i == 0 ? -1 : right.table().f(i));
    return borders;
  }

  private static int[] knuth(Solution right) {
    return right.table().strong(right.task().pattern());
  }

  private static int[] withoutNegatives(int[] borders) {
    return Arrays.stream(borders).map(border -> Math.max(0, border)).toArray();
  }

  private static int knuthsBorder(Habit.Table table, int i) {
    Letters pattern = table.pattern();
    return table.longestBorder(
        i, k -> i == pattern.length() || pattern.at(k + 1) != pattern.at(i + 1));
  }

  /** A student who keeps to the convention in the trace as well. */
  private record Throughout(boolean strong, int moved, int added) implements Habit {
    @Override
    public int tableValue(Table table, int i) {
      return kept(table, i - moved) + added;
    }

    @Override
    public boolean tableHoldsBorders() {
      return false;
    }

    @Override
    public int border(Row row, int k) {
      return kept(row.table(), k) + added;
    }

    @Override
    public int distance(int k, int border) {
      return k == 0 ? 1 : k - (border - added);
    }

    private int kept(Table table, int i) {
      return strong ? knuthsBorder(table, i) : table.longestBorder(i, k -> true);
    }
  }
}
