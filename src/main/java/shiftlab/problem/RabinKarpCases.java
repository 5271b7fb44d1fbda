package shiftlab.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * Draws the cases of {@link RabinKarpProgram}: those of {@link Haystack}, and some with spurious
 * hits or with primes that overflow 32-bit arithmetic.
 */
final class RabinKarpCases implements CaseMaker {
  private static final List<Integer> SMALL_PRIMES = List.of(7, 11, 13, 17, 19, 23);
  private static final List<Integer> MIDDLE_PRIMES = List.of(101, 211, 307, 503, 997);
  private static final List<Integer> LARGE_PRIMES =
      List.of(998_244_353, 999_999_937, RabinKarpProgram.MAX_PRIME);

  /** In a longer text a small prime would give thousands of hits. */
  private static final int LONGEST_FOR_SMALL_PRIME = 2000;

  @Override
  public List<Recipe> recipes() {
    List<Recipe> recipes = new ArrayList<>(Haystack.recipes(RabinKarpCases::withPrime));
    recipes.add(new Recipe(CaseKind.SPURIOUS_HIT, 3, RabinKarpCases::spurious));
    recipes.add(new Recipe(CaseKind.LARGE_PRIME, 2, RabinKarpCases::largePrime));
    return recipes;
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new RabinKarpProgram("abababa", "aba", 11),
        new RabinKarpProgram("cgdjbcg", "cg", 13),
        new RabinKarpProgram("abcde", "dd", 13));
  }

  private static RabinKarpProgram withPrime(Dice dice, Haystack drawn) {
    boolean isShort = drawn.text().length() <= LONGEST_FOR_SMALL_PRIME;
    int prime = dice.oneOf(isShort ? SMALL_PRIMES : MIDDLE_PRIMES);
    return new RabinKarpProgram(drawn.text(), drawn.pattern(), prime);
  }

  private static Puzzle spurious(Dice dice) {
    return dice.until(
        again -> withPrime(again, Haystack.cut(again, 10, again.between(10, 24), 3)),
        RabinKarpProgram::hasSpuriousHit);
  }

  private static Puzzle largePrime(Dice dice) {
    Haystack drawn = Haystack.cut(dice, 10, dice.between(60, 120), dice.between(20, 30));
    return new RabinKarpProgram(
        drawn.text() + drawn.pattern(), drawn.pattern(), dice.oneOf(LARGE_PRIMES));
  }
}
