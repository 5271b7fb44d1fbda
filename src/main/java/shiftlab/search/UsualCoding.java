package shiftlab.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The codings that people use without being told to. */
public enum UsualCoding {
  /** 0, 1, 2… for the task's own letters. */
  IN_ORDER,
  /** 1, 2, 3… for them. */
  IN_ORDER_FROM_1,
  /** a = 0 … z = 25 */
  PLACES_FROM_0,
  /** a = 1 … z = 26 */
  PLACES_FROM_1,
  CHAR_CODES;

  private static final List<String> ALPHABETS =
      List.of("abcdefghijklmnopqrstuvwxyz", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя");

  /** Empty where it does not give each of the task's letters a number of its own. */
  public Optional<Coding> of(Task task) {
    return switch (this) {
      case IN_ORDER ->
          task.alphabet().length > task.radix()
              ? Optional.empty()
              : Optional.of(Coding.alphabetical(task));
      case IN_ORDER_FROM_1 -> Optional.of(numbered(task, IntStream.of(task.alphabet()), 1));
      case PLACES_FROM_0 -> places(task.alphabet(), 0);
      case PLACES_FROM_1 -> places(task.alphabet(), 1);
      case CHAR_CODES -> Optional.of(Coding.charCodes(task));
    };
  }

  /**
   * The different usual codings of a task, and those that number its letters from 0 or 1 as they
   * are met, reading either the text or the pattern first.
   */
  public static List<Coding> likely(Task task) {
    List<Coding> codings = new ArrayList<>();
    Stream.of(values()).forEach(usual -> usual.of(task).ifPresent(codings::add));
    for (int first = 0; first <= 1; first++) {
      codings.add(
          numbered(
              task,
              IntStream.concat(task.text().codePoints(), task.pattern().codePoints()),
              first));
      codings.add(
          numbered(
              task,
              IntStream.concat(task.pattern().codePoints(), task.text().codePoints()),
              first));
    }
    return codings.stream().distinct().toList();
  }

  private static Coding numbered(Task task, IntStream met, int first) {
    int[] letters = task.alphabet();
    int[] order = met.distinct().toArray();
    int[] digits = new int[letters.length];
    for (int place = 0; place < order.length; place++) {
      digits[Arrays.binarySearch(letters, order[place])] = first + place;
    }
    return new Coding(letters, digits);
  }

  private static Optional<Coding> places(int[] letters, int first) {
    for (String alphabet : ALPHABETS) {
      int[] digits = new int[letters.length];
      BitSet taken = new BitSet();
      for (int i = 0; i < letters.length; i++) {
        int place = alphabet.indexOf(Character.toLowerCase(letters[i]));
        if (place >= 0) {
          taken.set(place);
        }
        digits[i] = place + first;
      }
      if (taken.cardinality() == letters.length) {
        return Optional.of(new Coding(letters, digits));
      }
    }
    return Optional.empty();
  }
}
