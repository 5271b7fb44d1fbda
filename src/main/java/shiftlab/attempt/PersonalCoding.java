package shiftlab.attempt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.search.Coding;
import shiftlab.search.Task;

/** Chooses a student's coding, with a spurious hit if any coding gives one. */
final class PersonalCoding {
  private static final int DRAWS = 300;

  /** Larger digits only make the arithmetic harder. */
  private static final int MAX_DIGITS = 256;

  /** In multiplications. With a large prime the search is hopeless, and a student is waiting. */
  private static final int MAX_WORK = 30_000_000;

  private final Task task;
  private final int[] letters;
  private final List<Integer> digits;

  /** For each window unlike the pattern, what each letter's digit adds to t − p. */
  private final List<long[]> differences = new ArrayList<>();

  private int work;

  private PersonalCoding(Task task) {
    this.task = task;
    letters = task.alphabet();
    digits =
        IntStream.range(0, Math.min(task.radix(), MAX_DIGITS))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    for (int shift = 0; shift <= task.lastShift(); shift++) {
      if (task.matchedAt(shift) < task.m()) {
        differences.add(difference(shift));
      }
    }
  }

  static Coding choose(Task task, long seed) {
    PersonalCoding search = new PersonalCoding(task);
    Random random = new Random(seed);
    for (int draw = 0; draw < DRAWS; draw++) {
      Collections.shuffle(search.digits, random);
      if (search.hasSpuriousHit()) {
        return Coding.inOrder(task, search.digits);
      }
    }
    search.arrangeFrom(0);
    return Coding.inOrder(task, search.digits);
  }

  private long[] difference(int shift) {
    long[] factors = new long[letters.length];
    long power = 1;
    for (int i = task.m(); i >= 1; i--) {
      factors[Arrays.binarySearch(letters, task.text().at(shift + i))] += power;
      factors[Arrays.binarySearch(letters, task.pattern().at(i))] -= power;
      power = power * task.radix() % task.prime();
    }
    Arrays.setAll(factors, letter -> factors[letter] % task.prime());
    return factors;
  }

  private boolean hasSpuriousHit() {
    work += (differences.size() + 1) * letters.length;
    for (long[] factors : differences) {
      long sum = 0;
      for (int letter = 0; letter < factors.length; letter++) {
        sum += factors[letter] * digits.get(letter);
      }
      if (sum % task.prime() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Tries every digit for this letter and the later ones. If none fits, the order is as it was. */
  private boolean arrangeFrom(int letter) {
    if (letter == letters.length) {
      return hasSpuriousHit();
    }
    for (int other = letter; other < digits.size() && work < MAX_WORK; other++) {
      Collections.swap(digits, letter, other);
      if (arrangeFrom(letter + 1)) {
        return true;
      }
      Collections.swap(digits, letter, other);
    }
    return false;
  }
}
