package shiftlab.problem;

import java.util.List;
import java.util.Locale;

/** Draws the cases of {@link Bracelet}. */
final class BraceletCases implements CaseMaker {
  @Override
  public List<Recipe> recipes() {
    return List.of(
        new Recipe(CaseKind.AT_START, 1, dice -> placed(dice, 12, 4, 0)),
        new Recipe(CaseKind.TINY, 2, dice -> placed(dice, 6, 2, dice.between(1, 4))),
        new Recipe(CaseKind.ONE_LETTER, 1, dice -> placed(dice, 9, 1, dice.between(1, 8))),
        new Recipe(CaseKind.FULL_LENGTH, 2, dice -> placed(dice, 12, 12, dice.between(1, 11))),
        new Recipe(CaseKind.AT_END, 1, dice -> overhanging(dice, 0)),
        new Recipe(CaseKind.ACROSS_THE_JOIN, 1, dice -> overhanging(dice, 1)),
        new Recipe(CaseKind.ACROSS_THE_JOIN, 1, dice -> overhanging(dice, 3)),
        new Recipe(CaseKind.ACROSS_THE_JOIN, 2, dice -> overhanging(dice, 5)),
        new Recipe(CaseKind.ABSENT, 1, BraceletCases::backwards),
        new Recipe(CaseKind.ABSENT, 1, dice -> new Bracelet("a", dice.word("bcA", 1))),
        new Recipe(CaseKind.SEVERAL_ANSWERS, 1, BraceletCases::twice),
        new Recipe(CaseKind.LETTER_CASE, 2, BraceletCases::decoyInCapitals),
        new Recipe(CaseKind.FALLBACK, 2, dice -> run(dice, dice.between(15, 40), 5)),
        new Recipe(CaseKind.LARGEST, 1, dice -> run(dice, Bracelet.MAX_LENGTH, 2500)),
        new Recipe(
            CaseKind.LARGEST, 1, dice -> run(dice, Bracelet.MAX_LENGTH, Bracelet.MAX_LENGTH)));
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new Bracelet("abcd", "dabc"),
        new Bracelet("ScoobyDoobyDoo", "Doo"),
        new Bracelet("abcd", "cb"));
  }

  /** The letters all differ, so the word is at that shift only. */
  private static Puzzle placed(Dice dice, int n, int m, int shift) {
    String circle = dice.letters(Dice.LETTERS, n);
    return new Bracelet(circle, (circle + circle).substring(shift, shift + m));
  }

  private static Puzzle overhanging(Dice dice, int lettersPastTheEnd) {
    int n = dice.between(10, 40);
    int m = 6;
    return placed(dice, n, m, n - m + lettersPastTheEnd);
  }

  private static Puzzle backwards(Dice dice) {
    String circle = dice.letters(Dice.LETTERS, dice.between(8, 20));
    return new Bracelet(circle, new StringBuilder(dice.slice(circle, 4)).reverse().toString());
  }

  private static Puzzle twice(Dice dice) {
    String word = dice.word(Dice.LETTERS, 3, 5);
    return new Bracelet(
        dice.word(Dice.LETTERS, 5, 20) + word + dice.word(Dice.LETTERS, 1, 9) + word, word);
  }

  private static Puzzle decoyInCapitals(Dice dice) {
    String word = dice.word(Dice.LOWER_CASE, 3, 6);
    return new Bracelet(
        word.toUpperCase(Locale.ROOT) + dice.word(Dice.LETTERS, 1, 25) + word, word);
  }

  /** One odd letter in a circle of equal ones, with the word ending on it. */
  private static Puzzle run(Dice dice, int n, int m) {
    String letters = dice.letters(Dice.LETTERS, 2);
    String filler = letters.substring(0, 1);
    String odd = letters.substring(1);
    int before = dice.between(0, n - 2);
    return new Bracelet(
        filler.repeat(before) + odd + filler.repeat(n - 1 - before), filler.repeat(m - 1) + odd);
  }
}
