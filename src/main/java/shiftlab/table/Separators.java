package shiftlab.table;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the character that separates the columns of a text. */
final class Separators {
  /** The ASCII unit separator. No list has it, so each line stays one cell. */
  private static final char NONE = '\u001F';

  /** A tie goes to the earlier one, since names and decimals have commas of their own. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final int SAMPLE_LINES = 200;

  private Separators() {}

  static char detect(String text) {
    List<String> lines =
        QUOTED
            .matcher(text)
            .replaceAll("x")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .limit(SAMPLE_LINES)
            .toList();
    char best = text.indexOf('\t') >= 0 ? '\t' : NONE;
    long bestScore = 0;
    for (char candidate : CANDIDATES) {
      List<Long> counts =
          lines.stream().map(line -> line.chars().filter(c -> c == candidate).count()).toList();
      long score = score(candidate, counts);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** How many lines agree on the number of columns; 0 if the character is only punctuation. */
  private static long score(char candidate, List<Long> counts) {
    List<Long> split = counts.stream().filter(count -> count > 0).toList();
    if (candidate == '\t') {
      // Copying from a spreadsheet gives ragged rows, and a tab is never punctuation.
      return split.size();
    }
    long agreeing =
        split.stream().mapToLong(count -> Collections.frequency(split, count)).max().orElse(0);
    boolean onlyTitlesLackIt =
        agreeing > 1 && counts.stream().dropWhile(count -> count == 0).count() == split.size();
    return 2 * split.size() > counts.size() || onlyTitlesLackIt ? agreeing : 0;
  }
}
