package shiftlab.marking;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.KmpRun;
import shiftlab.search.Letters;
import shiftlab.search.PrefixTable;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/** Marks the prefix table, the trace and the answers. */
final class KmpMarker extends HalfMarker {
  private final Task task;
  private final List<Integer> rowStarts = new ArrayList<>();
  private boolean traceFinished;

  KmpMarker(Sheet sheet, Solution solution, Map<Cell, Verdict> verdicts) {
    super(sheet, solution, verdicts);
    task = sheet.task();
  }

  void mark() {
    for (PrefixTable.Step step : solution.table().steps()) {
      markNumber(Kind.F, step.i(), f -> is(f, step.value()), f -> followsFromOwnTable(step.i(), f));
    }
    markTrace();
    markSet(Kind.KMP_SHIFTS, solution.kmp().shifts(), this::areOwnFullMatches);
    markSet(Kind.POSITIONS, solution.kmp().positions(), this::areOwnShiftsPlusOne);
  }

  List<Integer> rowStarts() {
    return List.copyOf(rowStarts);
  }

  boolean traceFinished() {
    return traceFinished;
  }

  private boolean followsFromOwnTable(int i, BigInteger value) {
    Letters pattern = task.pattern();
    int j = i - 1;
    while (j > 0) {
      OptionalInt border = sheet.numberWithin(Kind.F, j, 0, j - 1);
      if (border.isEmpty()) {
        return false;
      }
      j = border.getAsInt();
      if (pattern.at(j + 1) == pattern.at(i)) {
        return is(value, j + 1L);
      }
    }
    return i > 1 && is(value, 0);
  }

  private void markTrace() {
    int rows = sheet.traceRows();
    int start = 0;
    for (int row = 1; row <= rows; row++) {
      markRow(row, start);
      OptionalInt onward = sheet.numberWithin(Kind.NEXT, row, start + 1, task.lastShift());
      if (onward.isEmpty()) {
        BigInteger next = sheet.number(Kind.NEXT, row);
        traceFinished = next != null && next.compareTo(BigInteger.valueOf(task.lastShift())) > 0;
        return;
      }
      start = onward.getAsInt();
    }
  }

  private void markRow(int row, int start) {
    rowStarts.add(start);
    KmpRun.Row right = solution.kmp().rowAt(start).orElse(null);
    markNumber(
        Kind.MATCHED,
        row,
        k -> right != null && is(k, right.matched()),
        k -> isCounted(row, start, k));
    if (!is(sheet.number(Kind.MATCHED, row), 0)) {
      markNumber(
          Kind.BORDER,
          row,
          border -> right != null && right.matched() > 0 && is(border, right.border()),
          border -> isLookedUp(row, border));
    }
    markNumber(
        Kind.NEXT,
        row,
        next -> right != null && is(next, right.next()),
        next -> isMoved(row, start, next));
  }

  private boolean isCounted(int row, int start, BigInteger matched) {
    if (is(matched, task.matchedAt(start))) {
      return true;
    }
    OptionalInt known = sheet.numberWithin(Kind.BORDER, row - 1, 0, task.m());
    return known.isPresent()
        && !is(sheet.number(Kind.MATCHED, row - 1), 0)
        && is(matched, task.text().matchedAt(start, task.pattern(), known.getAsInt()));
  }

  private boolean isLookedUp(int row, BigInteger border) {
    OptionalInt k = sheet.numberWithin(Kind.MATCHED, row, 1, task.m());
    return k.isPresent()
        && (is(border, solution.table().f(k.getAsInt()))
            || border.equals(sheet.number(Kind.F, k.getAsInt())));
  }

  private boolean isMoved(int row, int start, BigInteger next) {
    BigInteger matched = sheet.number(Kind.MATCHED, row);
    if (is(matched, 0)) {
      return is(next, start + 1L);
    }
    BigInteger border = sheet.number(Kind.BORDER, row);
    return matched != null
        && border != null
        && next.equals(BigInteger.valueOf(start).add(matched).subtract(border));
  }

  private boolean areOwnFullMatches(Set<BigInteger> shifts) {
    return traceFinished && shifts.equals(sheet.fullMatches(rowStarts));
  }

  private boolean areOwnShiftsPlusOne(Set<BigInteger> positions) {
    Set<BigInteger> shifts = sheet.set(Kind.KMP_SHIFTS);
    return shifts != null
        && positions.equals(shifts.stream().map(BigInteger.ONE::add).collect(Collectors.toSet()));
  }
}
