package shiftlab.problem;

import java.util.List;

/**
 * A case that can also be solved wrongly on purpose. An answer is here a few lists of numbers, such
 * as the shifts and the table, each of which tells of a mistake by itself.
 */
interface Replayable extends Puzzle {
  /** The flaws of each step. A program has at most one of a step's, and the likelier come first. */
  List<List<Flaw>> flaws();

  /** Whether its answer is worth searching through. A long case is slow, and tells no more. */
  default boolean isTelling() {
    return input().length() <= 2100;
  }

  /** What a program with these flaws answers. */
  List<int[]> replay(List<Flaw> flaws);

  /** An answer that {@link #isInForm is in form}, in the shape of a replay. */
  List<int[]> lists(String given);
}
