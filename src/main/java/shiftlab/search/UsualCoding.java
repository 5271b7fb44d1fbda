package shiftlab.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The codings that people use without being told to. */
public enum UsualCoding {
  /** 0, 1, 2… for the task's own letters. */
  IN_ORDER,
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
      case PLACES_FROM_0 -> places(task.alphabet(), 0);
      case PLACES_FROM_1 -> places(task.alphabet(), 1);
      case CHAR_CODES -> Optional.of(Coding.charCodes(task));
    };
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
