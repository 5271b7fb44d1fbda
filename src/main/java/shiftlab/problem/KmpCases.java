package shiftlab.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * Draws the cases of {@link KmpProgram}: those of {@link Haystack}, and patterns whose tables need
 * a chain of fallbacks.
 */
final class KmpCases implements CaseMaker {
  @Override
  public List<Recipe> recipes() {
    List<Recipe> recipes =
        new ArrayList<>(
            Haystack.recipes((dice, drawn) -> new KmpProgram(drawn.text(), drawn.pattern())));
    recipes.add(new Recipe(CaseKind.FALLBACK, 5, KmpCases::nestedBorders));
    return recipes;
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new KmpProgram("abababa", "aba"),
        new KmpProgram("ababaababababcbababababcabb", "ababababca"),
        new KmpProgram("abcde", "dd"));
  }

  /** After abacaba, a b needs one fallback and an a needs two. */
  private static Puzzle nestedBorders(Dice dice) {
    String letters = dice.letters(Haystack.ALPHABET, 3);
    String a = letters.substring(0, 1);
    String b = letters.substring(1, 2);
    String nest = a + b + a + letters.substring(2) + a + b + a;
    String pattern =
        String.join("", dice.shuffled(List.of(nest + a, nest + b))) + dice.word(letters, 0, 3);
    String falseStart = pattern.substring(0, dice.between(2, pattern.length() - 1));
    return new KmpProgram(
        dice.word(letters, 0, 4) + falseStart + pattern + dice.word(letters, 0, 4), pattern);
  }
}
