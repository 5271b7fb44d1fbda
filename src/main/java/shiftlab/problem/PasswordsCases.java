package shiftlab.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Draws the cases of {@link Passwords}. Each list has a few words that make its kind of case, among
 * ordinary ones.
 */
final class PasswordsCases implements CaseMaker {
  private static final String SIGNS = ".*+?[]()^$\\|#%019ab";

  @Override
  public List<Recipe> recipes() {
    return List.of(
        new Recipe(CaseKind.ABSENT, 1, PasswordsCases::absent),
        new Recipe(CaseKind.TINY, 2, dice -> among(dice, letters(dice, 6), dice.between(1, 4))),
        about(CaseKind.AT_START, 2, text -> List.of(text.substring(0, 4))),
        about(CaseKind.AT_END, 2, text -> List.of(text.substring(text.length() - 4))),
        about(CaseKind.ONE_LETTER, 1, text -> List.of(text.substring(3, 4), "7")),
        about(CaseKind.FULL_LENGTH, 1, text -> List.of(text, text + text.charAt(0))),
        about(CaseKind.OVERLAP, 1, text -> List.of(text.substring(1, 6), text.substring(3, 8))),
        about(CaseKind.REPEATED_WORD, 1, text -> Collections.nCopies(3, text.substring(2, 6))),
        about(CaseKind.LETTER_CASE, 2, text -> List.of(otherCase(text.substring(2, 7)))),
        new Recipe(CaseKind.REPEATED_WORD, 1, PasswordsCases::occursOften),
        new Recipe(CaseKind.FALLBACK, 2, PasswordsCases::run),
        new Recipe(CaseKind.PUNCTUATION, 2, dice -> among(dice, dice.word(SIGNS, 40), 40)),
        new Recipe(
            CaseKind.LARGEST,
            2,
            dice -> among(dice, dice.word("abAB", Passwords.MAX_LENGTH), Passwords.MAX_WORDS)));
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new Passwords(
            "AlphaBetaGamma",
            List.of(
                "Alpha", "Beta", "Gamma", "Delta", "aBe", "aGa", "alpha", "beta", "gamma",
                "delta")),
        new Passwords("banana", List.of("ana", "nab", "ana")));
  }

  private static String letters(Dice dice, int length) {
    return dice.letters(Dice.LETTERS, length);
  }

  private static Recipe about(CaseKind kind, int count, Function<String, List<String>> special) {
    return new Recipe(
        kind,
        count,
        dice -> {
          String text = letters(dice, dice.between(12, 24));
          return among(dice, text, dice.between(2, 30), special.apply(text));
        });
  }

  private static Puzzle among(Dice dice, String text, int ordinary) {
    return among(dice, text, ordinary, List.of());
  }

  /** Ordinary words are pieces of the string, a third of them with a new last character. */
  private static Puzzle among(Dice dice, String text, int ordinary, List<String> special) {
    List<String> words = new ArrayList<>(special);
    for (int i = 0; i < ordinary; i++) {
      String piece = dice.slice(text, dice.between(2, Math.min(12, text.length() / 2)));
      words.add(dice.between(0, 2) == 0 ? piece + dice.word(text, 1) : piece);
    }
    return new Passwords(text, dice.shuffled(words));
  }

  private static String otherCase(String word) {
    String capitals = word.toUpperCase(Locale.ROOT);
    return capitals.equals(word) ? word.toLowerCase(Locale.ROOT) : capitals;
  }

  private static Puzzle absent(Dice dice) {
    String text = letters(dice, dice.between(8, 16));
    String backwards = new StringBuilder(text).reverse().toString();
    return new Passwords(text, List.of(dice.slice(backwards, 2), dice.slice(backwards, 4)));
  }

  private static Puzzle occursOften(Dice dice) {
    String word = letters(dice, 3);
    return among(dice, word.repeat(dice.between(3, 6)), dice.between(2, 30), List.of(word));
  }

  private static Puzzle run(Dice dice) {
    String letters = letters(dice, 10);
    String filler = letters.substring(0, 1);
    String word = filler.repeat(2) + letters.charAt(1);
    return among(dice, filler + word + letters.substring(2), dice.between(2, 30), List.of(word));
  }
}
