package shiftlab.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * The problem of counting the words of a list that occur in a string. A word that is listed twice
 * counts twice.
 */
record Passwords(String text, List<String> words) implements Puzzle {
  static final int MAX_LENGTH = 500;
  static final int MAX_WORDS = 1000;

  /** The words come one to a line. If there are fewer than K lines, spaces separate words too. */
  static Passwords read(CaseLines lines) throws InvalidCaseException {
    IntPredicate ascii = character -> character == '\t' || (character >= ' ' && character <= '~');
    String text = lines.text("the string", ascii, 1, MAX_LENGTH);
    int count = lines.number("K", 0, MAX_WORDS);
    List<String> words = new ArrayList<>();
    while (words.size() < count && lines.hasNext()) {
      words.add(lines.text("the word", ascii, 1, Integer.MAX_VALUE));
    }
    if (words.size() == count) {
      return new Passwords(text, words);
    }
    Pattern word = Pattern.compile("\\S+");
    String all = String.join(" ", words);
    long found = word.matcher(all).results().count();
    if (found != count) {
      throw lines.invalid("K is " + count + ", but the number of words is " + found);
    }
    return new Passwords(text, word.matcher(all).results().map(match -> match.group()).toList());
  }

  @Override
  public String input() {
    return text + "\n" + words.size() + "\n" + String.join("\n", words) + "\n";
  }

  @Override
  public String answer() {
    return Long.toString(found());
  }

  @Override
  public CaseOutcome judge(String given) {
    return Numbers.judgeOne(given, count -> count == found());
  }

  private long found() {
    return words.stream().filter(text::contains).count();
  }
}
