package shiftlab.marking.diagnosis;

import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;
import static shiftlab.marking.diagnosis.MistakeKind.STEP;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.Verdict;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * Traces in which the rows mean something other than in the lab. The marking misreads such rows or
 * stops among them, so these rules read the sheet itself and not its verdicts.
 */
final class TraceLayouts {
  private TraceLayouts() {}

  static MistakeDefinition nextAsPosition() {
    return nextWrittenWith(start -> 1);
  }

  static MistakeDefinition nextAsDistance() {
    return nextWrittenWith(start -> -start);
  }

  /** The offset is what is added to the next shift in a row with a given start. */
  private static MistakeDefinition nextWrittenWith(IntUnaryOperator offset) {
    return new MistakeDefinition(NOTATION, Skill.TRACE)
        .allOrNothing()
        .rule(
            (marks, wrong) ->
                wrong.kinds().contains(Kind.NEXT)
                    ? asMeant(marks, wrong, offset)
                    : Optional.empty())
        .example(
            new Habit() {
              @Override
              public int nextOffset(Row row) {
                return offset.applyAsInt(row.start());
              }
            });
  }

  private static Optional<Match> asMeant(Marks marks, WrongCells wrong, IntUnaryOperator offset) {
    Marks converted = Marks.of(converted(marks.sheet(), offset), marks.solution());
    // One slip can move every later row along, so converting must mend more than it breaks.
    int mended = faults(marks) - faults(converted);
    List<Cell> explained =
        wrong.cells().stream()
            .filter(cell -> converted.verdicts().get(cell) != Verdict.WRONG)
            .toList();
    if (mended < 1 || explained.isEmpty()) {
      return Optional.empty();
    }
    int support = 0;
    int contradictions = 0;
    boolean startsKnown = true;
    // The naive search has wrong moves in any notation.
    boolean naive = converted.traceFinished() && converted.firstMissedSkip().isPresent();
    for (int row = 1; row <= converted.rowStarts().size(); row++) {
      Verdict next = converted.verdict(Kind.NEXT, row);
      boolean miscounted = startsKnown && converted.verdict(Kind.MATCHED, row) == Verdict.WRONG;
      if ((next == Verdict.WRONG && !naive) || miscounted) {
        contradictions++;
        startsKnown &= next != Verdict.WRONG;
      } else if (next != Verdict.BLANK && offset.applyAsInt(converted.rowStart(row)) != 0) {
        support++;
      }
    }
    boolean couldBeOneSlip = mended == 1 && !converted.traceFinished();
    int counted = couldBeOneSlip ? Math.min(1, support) : support;
    return Optional.of(new Match(explained, counted, contradictions, List.of(), converted, false))
        .filter(match -> match.holds() || (match.contradictions() == 1 && mended > 1));
  }

  private static Sheet converted(Sheet sheet, IntUnaryOperator offset) {
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    int start = 0;
    for (int row = 1; start <= sheet.task().lastShift(); row++) {
      OptionalInt written = sheet.numberWithin(Kind.NEXT, row, 0, 2 * sheet.task().n());
      if (written.isEmpty()) {
        break;
      }
      start = written.getAsInt() - offset.applyAsInt(start);
      numbers.put(new Cell(Kind.NEXT, row), BigInteger.valueOf(start));
    }
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  private static int faults(Marks marks) {
    int wrong = marks.cellsThatAre(Verdict.WRONG).size();
    return marks.traceFinished()
        ? wrong
        : wrong + 1 + Math.max(0, marks.sheet().traceRows() - marks.rowStarts().size());
  }

  /**
   * A trace with a row for each letter of the text, and not for each shift. Row i holds how many
   * letters match once T[i] is read, or just before.
   */
  static MistakeDefinition rowPerLetter() {
    return new MistakeDefinition(STEP, Skill.TRACE)
        .allOrNothing()
        .rule((marks, wrong) -> perLetter(marks, wrong, 0))
        .example(new PerLetter(0))
        .rule((marks, wrong) -> perLetter(marks, wrong, 1))
        .example(new PerLetter(1));
  }

  static boolean hasRowPerLetter(Marks marks, WrongCells wrong) {
    return perLetter(marks, wrong, 0).or(() -> perLetter(marks, wrong, 1)).isPresent();
  }

  private static Optional<Match> perLetter(Marks marks, WrongCells wrong, int behind) {
    if (!wrong.kinds().contains(Kind.MATCHED) && !wrong.kinds().contains(Kind.NEXT)) {
      return Optional.empty();
    }
    Sheet sheet = marks.sheet();
    int[] right = matchedAfterEachLetter(marks.solution());
    Set<Integer> fitting = new HashSet<>();
    int support = 0;
    int contradictions = 0;
    int rows = Math.min(sheet.traceRows(), sheet.task().n());
    for (int row = 1; row <= rows; row++) {
      BigInteger matched = sheet.number(Kind.MATCHED, row);
      if (matched == null) {
        continue;
      }
      int above = sheet.numberWithin(Kind.MATCHED, row - 1, 0, sheet.task().m()).orElse(0);
      // After a slip, the row goes on from the row above: from its count, and at its next letter.
      int start = sheet.numberWithin(Kind.NEXT, row - 1, 1, sheet.task().n() - 1).orElse(row - 1);
      if (Fit.is(matched, right[row - behind])
          || (row > 1
              && Fit.is(matched, afterLetter(marks.solution(), above, start + 1 - behind)))) {
        fitting.add(row);
        // A row that the right search has too does not tell the two apart.
        boolean marked = marks.verdict(Kind.MATCHED, row) == Verdict.CORRECT;
        support += matched.signum() > 0 && !marked ? 1 : 0;
      } else {
        contradictions++;
      }
    }
    if (support == 0) {
      return Optional.empty();
    }
    List<Cell> explained =
        wrong.cells().stream()
            .filter(cell -> cell.kind() == Kind.MATCHED || cell.kind() == Kind.NEXT)
            .filter(cell -> fitting.contains(cell.index()) || movesByOne(marks, cell))
            .toList();
    return Optional.of(new Match(explained, support, contradictions))
        .filter(match -> match.holds() && unlikeASlip(sheet, explained));
  }

  /** A trace that merely slipped has no wrong count, and no row for a shift past the last. */
  private static boolean unlikeASlip(Sheet sheet, List<Cell> explained) {
    return explained.stream().anyMatch(cell -> cell.kind() == Kind.MATCHED)
        || (!explained.isEmpty() && sheet.traceRows() > sheet.task().lastShift() + 1);
  }

  private static boolean movesByOne(Marks marks, Cell cell) {
    int next = marks.rowStart(cell.index()) + 1;
    return cell.kind() == Kind.NEXT
        && marks.sheet().numberWithin(Kind.NEXT, cell.index(), next, next).isPresent();
  }

  private static int[] matchedAfterEachLetter(Solution solution) {
    int[] matched = new int[solution.task().n() + 1];
    for (int letter = 1; letter < matched.length; letter++) {
      matched[letter] = afterLetter(solution, matched[letter - 1], letter);
    }
    return matched;
  }

  private static int afterLetter(Solution solution, int before, int letter) {
    Task task = solution.task();
    int k = before;
    while (k == task.m() || task.pattern().at(k + 1) != task.text().at(letter)) {
      if (k == 0) {
        return 0;
      }
      k = solution.table().f(k);
    }
    return k + 1;
  }

  private record PerLetter(int behind) implements Habit {
    @Override
    public int matched(Row row) {
      Letters pattern = row.task().pattern();
      int letter = row.start() + 1 - behind;
      IntPredicate goesOn =
          k -> k < pattern.length() && pattern.at(k + 1) == row.task().text().at(letter);
      if (letter == 0) {
        return 0;
      }
      int above = row.matchedAbove();
      return 1 + (goesOn.test(above) ? above : row.table().longestBorder(above, goesOn));
    }

    @Override
    public int distance(int k, int border) {
      return 1;
    }

    @Override
    public int occurrence(Row row) {
      return row.start() + 1 - behind - row.task().m();
    }

    @Override
    public int lastStart(Task task) {
      return task.n() - 1 + behind;
    }
  }
}
