package shiftlab.problem;

import java.util.List;
import java.util.function.Function;

/**
 * Draws the cases of one exercise. Only the seed of an input is stored, so any change in what a
 * maker draws also changes the inputs that students have already downloaded.
 */
interface CaseMaker {
  /** How to draw {@code count} cases of a kind. */
  record Recipe(CaseKind kind, int count, Function<Dice, Puzzle> draw) {}

  List<Recipe> recipes();

  List<Puzzle> samples();
}
