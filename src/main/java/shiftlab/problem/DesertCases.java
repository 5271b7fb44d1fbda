package shiftlab.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws the cases of {@link Desert}. A large picture is noise with pieces pasted in side by side,
 * or else rows that repeat.
 */
final class DesertCases implements CaseMaker {
  private static final int LAST_COLUMN = Desert.LARGE_WIDTH - Desert.SMALL_WIDTH;
  private static final int SLOTS = Desert.LARGE_WIDTH / Desert.SMALL_WIDTH;

  @Override
  public List<Recipe> recipes() {
    return List.of(
        new Recipe(CaseKind.ABSENT, 1, dice -> nearMisses(dice, 0)),
        new Recipe(CaseKind.NEAR_MISS, 2, dice -> nearMisses(dice, dice.between(1, 4))),
        new Recipe(CaseKind.TINY, 1, dice -> copies(dice, 3, 0, 0)),
        new Recipe(CaseKind.AT_START, 2, dice -> copies(dice, dice.between(4, 7), 0, 0)),
        new Recipe(CaseKind.AT_END, 2, dice -> copies(dice, 6, 4, LAST_COLUMN)),
        new Recipe(CaseKind.OVERLAP, 3, DesertCases::stacked),
        new Recipe(CaseKind.FALLBACK, 2, DesertCases::falseStarts),
        new Recipe(CaseKind.SIDEWAYS_OVERLAP, 3, dice -> stripes(dice, dice.between(4, 8), 3)),
        new Recipe(CaseKind.ORDINARY, 2, dice -> copies(dice, dice.between(20, 60), 7, 100)),
        new Recipe(
            CaseKind.LARGEST, 1, dice -> stripes(dice, Desert.MAX_ROWS, Desert.MAX_ROWS - 1)),
        new Recipe(
            CaseKind.LARGEST, 1, dice -> stripes(dice, Desert.MAX_ROWS, dice.between(400, 600))));
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new Desert(
            Collections.nCopies(2, "#" + ".".repeat(Desert.SMALL_WIDTH - 1)),
            Collections.nCopies(3, "#" + ".".repeat(Desert.LARGE_WIDTH - 1))));
  }

  private static List<String> noise(Dice dice, int rows, int width) {
    List<String> picture = new ArrayList<>();
    while (picture.size() < rows) {
      picture.add(dice.word(Desert.CELLS, width));
    }
    return picture;
  }

  private static void paste(List<String> large, List<String> piece, int top, int left) {
    for (int y = 0; y < piece.size(); y++) {
      String row = large.get(top + y);
      large.set(
          top + y,
          row.substring(0, left) + piece.get(y) + row.substring(left + Desert.SMALL_WIDTH));
    }
  }

  /** The pieces, one in each slot from the left, at any height. */
  private static Puzzle sideBySide(Dice dice, List<String> small, List<List<String>> pieces) {
    int n = pieces.stream().mapToInt(List::size).max().orElseThrow() + dice.between(1, 2);
    List<String> large = noise(dice, n, Desert.LARGE_WIDTH);
    int left = dice.between(0, Desert.LARGE_WIDTH % Desert.SMALL_WIDTH);
    for (List<String> piece : dice.shuffled(pieces)) {
      paste(large, piece, dice.between(0, n - piece.size()), left);
      left += Desert.SMALL_WIDTH;
    }
    return new Desert(small, large);
  }

  /** Some copies of a picture two rows high, and one more at the given place. */
  private static Puzzle copies(Dice dice, int n, int top, int left) {
    List<String> small = noise(dice, 2, Desert.SMALL_WIDTH);
    List<String> large = noise(dice, n, Desert.LARGE_WIDTH);
    int count = dice.between(0, SLOTS * (n / 2) - 1);
    for (int i = 0; i < count; i++) {
      paste(large, small, 2 * (i / SLOTS), Desert.SMALL_WIDTH * (i % SLOTS));
    }
    paste(large, small, top, left);
    return new Desert(small, large);
  }

  /** Decoys differ in one cell, among them the first and the last bit of a packed row. */
  private static Puzzle nearMisses(Dice dice, int copies) {
    List<String> small = noise(dice, 3, Desert.SMALL_WIDTH);
    List<List<String>> pieces = new ArrayList<>(Collections.nCopies(copies, small));
    int[] columns = {0, dice.between(1, Desert.SMALL_WIDTH - 2), Desert.SMALL_WIDTH - 1};
    for (int y = 0; y < columns.length; y++) {
      char[] row = small.get(y).toCharArray();
      row[columns[y]] = row[columns[y]] == '#' ? '.' : '#';
      List<String> decoy = new ArrayList<>(small);
      decoy.set(y, new String(row));
      pieces.add(decoy);
    }
    return sideBySide(dice, small, pieces);
  }

  private static Puzzle stacked(Dice dice) {
    List<String> block = noise(dice, dice.between(1, 2), Desert.SMALL_WIDTH);
    int k = block.size() + 1;
    List<String> tower = cycled(block, k + block.size() * dice.between(1, 3));
    return sideBySide(dice, cycled(block, k), Collections.nCopies(dice.between(3, SLOTS), tower));
  }

  /** Rows a, a, b are sought in a, a, a, b. */
  private static Puzzle falseStarts(Dice dice) {
    List<String> rows = noise(dice, 2, Desert.SMALL_WIDTH);
    List<String> tower = List.of(rows.get(0), rows.get(0), rows.get(0), rows.get(1));
    return sideBySide(
        dice,
        tower.subList(1, tower.size()),
        Collections.nCopies(dice.between(1, SLOTS), cycled(tower, 4 * dice.between(1, 2))));
  }

  /** A pattern that repeats both ways, so that occurrences overlap both ways, and a few flaws. */
  private static Puzzle stripes(Dice dice, int n, int k) {
    List<String> block =
        noise(dice, dice.between(1, 2), dice.between(1, 7)).stream()
            .map(tile -> Haystack.repeated(tile, Desert.LARGE_WIDTH))
            .toList();
    List<String> large = cycled(block, n);
    List<String> small =
        large.stream().limit(k).map(row -> row.substring(0, Desert.SMALL_WIDTH)).toList();
    for (int flaws = dice.between(1, 2); flaws > 0; flaws--) {
      paste(
          large,
          noise(dice, 1, Desert.SMALL_WIDTH),
          dice.between(0, n - 1),
          dice.between(2 * Desert.SMALL_WIDTH, LAST_COLUMN));
    }
    return new Desert(small, large);
  }

  private static List<String> cycled(List<String> rows, int count) {
    return IntStream.range(0, count)
        .mapToObj(y -> rows.get(y % rows.size()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
