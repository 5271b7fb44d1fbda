package shiftlab.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Rabin–Karp, recorded: the weight h, the pattern's hash p, and the hash of every window of the
 * text. A hit is a window whose hash equals p, and it is spurious if the letters differ.
 */
public record RabinKarpRun(long h, long p, List<Window> windows) {

  /** What a window's hash led to. */
  public enum Outcome {
    MISS,
    SPURIOUS,
    OCCURRENCE
  }

  /** Letters are compared only at a hit, so elsewhere matched and comparisons are 0. */
  public record Window(int shift, long hash, Outcome outcome, int matched, int comparisons) {}

  public static RabinKarpRun of(Hashing hashing) {
    Task task = hashing.task();
    long h = hashing.h();
    long p = hashing.patternHash();
    long t = hashing.windowHash(0);
    List<Window> windows = new ArrayList<>();
    for (int s = 0; s <= task.lastShift(); s++) {
      if (s > 0) {
        t = hashing.roll(s, t, h);
      }
      if (t == p) {
        int k = task.matchedAt(s);
        Outcome outcome = k == task.m() ? Outcome.OCCURRENCE : Outcome.SPURIOUS;
        windows.add(new Window(s, t, outcome, k, task.comparisonsFor(k)));
      } else {
        windows.add(new Window(s, t, Outcome.MISS, 0, 0));
      }
    }
    return new RabinKarpRun(h, p, List.copyOf(windows));
  }

  public long t(int shift) {
    return windows.get(shift).hash();
  }

  public List<Integer> hits() {
    return shiftsWhere(outcome -> outcome != Outcome.MISS);
  }

  public List<Integer> spurious() {
    return shiftsWhere(outcome -> outcome == Outcome.SPURIOUS);
  }

  public List<Integer> shifts() {
    return shiftsWhere(outcome -> outcome == Outcome.OCCURRENCE);
  }

  public long comparisons() {
    return windows.stream().mapToLong(Window::comparisons).sum();
  }

  private List<Integer> shiftsWhere(Predicate<Outcome> wanted) {
    List<Integer> shifts = new ArrayList<>();
    for (Window window : windows) {
      if (wanted.test(window.outcome())) {
        shifts.add(window.shift());
      }
    }
    return List.copyOf(shifts);
  }
}
