package shiftlab.marking.simulation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.search.Coding;
import shiftlab.search.Task;

/** Writes a simulated student's hashes, hits and answer. */
record RabinKarpWork(Task task, Habit habit, SheetWriter writer) {
  void write(Coding coding) {
    int[] text = task.text().codePoints().map(coding::digit).toArray();
    int[] pattern = task.pattern().codePoints().map(coding::digit).toArray();
    IntUnaryOperator digit = position -> position < 1 ? 0 : text[position - 1];
    BigInteger h = remainder(Kind.H, 0, habit.h(task));
    BigInteger p = remainder(Kind.P, 0, habit.hash(task, pattern));
    List<Integer> hits = new ArrayList<>();
    BigInteger t = BigInteger.ZERO;
    for (int shift = 0; shift <= task.lastShift(); shift++) {
      BigInteger meant =
          habit.rolls() && shift > 0
              ? habit.roll(new Habit.Roll(task, digit, shift, t, h))
              : habit.hash(task, Arrays.copyOfRange(text, shift, shift + task.m()));
      t = remainder(Kind.T, shift, meant);
      if (t.equals(p)) {
        hits.add(shift);
      }
    }
    writeAnswers(writer.set(Kind.HITS, hits, 0, task.lastShift()));
  }

  private void writeAnswers(Set<Integer> hits) {
    List<Integer> differing =
        hits.stream()
            .filter(hit -> habit.verifiesHits() && task.matchedAt(hit) < task.m())
            .toList();
    Set<Integer> spurious = writer.set(Kind.SPURIOUS, differing, 0, task.lastShift());
    List<Integer> answer =
        hits.stream().filter(hit -> !spurious.contains(hit)).map(habit::answer).toList();
    writer.set(Kind.RK_SHIFTS, answer, 0, task.lastShift());
  }

  private BigInteger remainder(Kind kind, int index, BigInteger meant) {
    return writer.number(kind, index, meant, 0, task.prime() - 1);
  }
}
