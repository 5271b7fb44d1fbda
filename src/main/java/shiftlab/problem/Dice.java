package shiftlab.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Random choices from a seed, by the SplitMix64 generator. It is written out here because {@code
 * Random} keeps only 48 bits of a seed, and the JDK's other generators may change between versions.
 */
final class Dice {
  static final String LOWER_CASE = "abcdefghijklmnopqrstuvwxyz";
  static final String LETTERS = LOWER_CASE + "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** A random number from {@code least} to {@code most}, both included. */
  int between(int least, int most) {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return least + Math.floorMod(mixed ^ (mixed >>> 31), most - least + 1);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(between(0, choices.size() - 1));
  }

  String word(String alphabet, int length) {
    char[] word = new char[length];
    for (int i = 0; i < length; i++) {
      word[i] = alphabet.charAt(between(0, alphabet.length() - 1));
    }
    return new String(word);
  }

  String word(String alphabet, int shortest, int longest) {
    return word(alphabet, between(shortest, longest));
  }

  /** Some different letters of an alphabet. */
  String letters(String alphabet, int count) {
    List<Character> all = alphabet.chars().mapToObj(letter -> (char) letter).toList();
    return shuffled(all).stream().limit(count).map(String::valueOf).collect(Collectors.joining());
  }

  String slice(String text, int length) {
    int start = between(0, text.length() - length);
    return text.substring(start, start + length);
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    for (int i = shuffled.size() - 1; i > 0; i--) {
      Collections.swap(shuffled, i, between(0, i));
    }
    return shuffled;
  }

  /** Draws until the result is as wanted, which must be likely. */
  <T> T until(Function<Dice, T> draw, Predicate<T> wanted) {
    T drawn;
    do {
      drawn = draw.apply(this);
    } while (!wanted.test(drawn));
    return drawn;
  }
}
