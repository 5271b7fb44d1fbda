package shiftlab.marking.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.search.PrefixTable;
import shiftlab.search.Task;

/** Writes a simulated student's prefix table, KMP trace and answers. */
record KmpWork(Task task, Habit habit, SheetWriter writer) {
  void write() {
    writeTrace(writeTable());
  }

  private Habit.Table writeTable() {
    int[] followed = new int[task.m() + 1];
    Habit.Table table =
        new Habit.Table(task.pattern(), PrefixTable.of(task.pattern()), i -> followed[i]);
    for (int i = 1; i <= task.m(); i++) {
      int written = writer.number(Kind.F, i, habit.tableValue(table, i), 0, i - 1);
      followed[i] = habit.tableHoldsBorders() && written < i ? written : table.right().f(i);
    }
    return table;
  }

  private void writeTrace(Habit.Table table) {
    int m = task.m();
    List<Integer> found = new ArrayList<>();
    int start = 0;
    int k = 0;
    for (int number = 1; start <= habit.lastStart(task); number++) {
      Habit.Row row = new Habit.Row(task, table, start, k);
      k = writer.number(Kind.MATCHED, number, habit.matched(row), 0, m);
      int border = k == 0 ? 0 : writer.number(Kind.BORDER, number, habit.border(row, k), 0, k - 1);
      int offset = writer.isGiven(Kind.NEXT, number) ? 0 : habit.nextOffset(row);
      int origin = start + offset;
      int next =
          writer.number(
                  Kind.NEXT, number, origin + habit.distance(k, border), origin + 1, origin + m)
              - offset;
      if (next <= start) {
        return; // a slip has left the student stuck, with no answer to give
      }
      if (k == m) {
        found.add(habit.answer(habit.occurrence(row)));
        if (habit.stopsAtOccurrence()) {
          break;
        }
      }
      start = next;
    }
    Set<Integer> shifts = writer.set(Kind.KMP_SHIFTS, found, 0, task.lastShift());
    writer.set(
        Kind.POSITIONS, shifts.stream().map(habit::position).toList(), 1, task.lastShift() + 1);
  }
}
