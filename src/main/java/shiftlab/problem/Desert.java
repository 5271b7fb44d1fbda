package shiftlab.problem;

import java.util.ArrayList;
import java.util.List;

/** The problem of counting how often a picture 32 cells wide occurs in one 255 cells wide. */
record Desert(List<String> small, List<String> large) implements Puzzle {
  static final int SMALL_WIDTH = Integer.SIZE;
  static final int LARGE_WIDTH = 255;
  static final int MAX_ROWS = 1024;
  static final String CELLS = ".#";

  static Desert read(CaseLines lines) throws InvalidCaseException {
    int[] sizes = lines.numbers("N and K", 2);
    int n = lines.within("N", sizes[0], 3, MAX_ROWS);
    int k = lines.within("K", sizes[1], 2, n - 1);
    return new Desert(
        rows(lines, "a row of the small picture", k, SMALL_WIDTH),
        rows(lines, "a row of the large picture", n, LARGE_WIDTH));
  }

  private static List<String> rows(CaseLines lines, String name, int count, int width)
      throws InvalidCaseException {
    List<String> rows = new ArrayList<>();
    while (rows.size() < count) {
      rows.add(lines.text(name, cell -> CELLS.indexOf(cell) >= 0, width, width));
    }
    return rows;
  }

  @Override
  public String input() {
    return String.join(
        "\n",
        large.size() + " " + small.size(),
        String.join("\n", small),
        String.join("\n", large),
        "");
  }

  @Override
  public String answer() {
    return Integer.toString(occurrences());
  }

  @Override
  public CaseOutcome judge(String given) {
    return Numbers.judgeOne(given, count -> count == occurrences());
  }

  /** A run of 32 cells is one int, so each column of runs is a text for KMP. */
  private int occurrences() {
    int[] pattern = new int[small.size()];
    for (int x = 0; x < SMALL_WIDTH; x++) {
      shiftIn(pattern, small, x);
    }
    Kmp kmp = new Kmp(pattern);
    int[] runs = new int[large.size()];
    int count = 0;
    for (int x = 0; x < LARGE_WIDTH; x++) {
      shiftIn(runs, large, x);
      if (x >= SMALL_WIDTH - 1) {
        count += kmp.shiftsIn(runs).length;
      }
    }
    return count;
  }

  private static void shiftIn(int[] runs, List<String> rows, int x) {
    for (int y = 0; y < runs.length; y++) {
      runs[y] = (runs[y] << 1) | (rows.get(y).charAt(x) == '#' ? 1 : 0);
    }
  }
}
