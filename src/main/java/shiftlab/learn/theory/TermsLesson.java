package shiftlab.learn.theory;

import java.util.List;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Strip;

/** The examples of the page on terms. */
record TermsLesson(
    String word,
    String substring,
    List<Ends> ends,
    String borders,
    int longestBorder,
    int period,
    int length,
    List<Placing> occurrences,
    TheoryExercise exercise) {

  /** The prefix and the suffix of one length. */
  record Ends(int length, String prefix, String suffix) {
    boolean border() {
      return prefix.equals(suffix);
    }
  }

  record Placing(int shift, int position, Strip picture) {}

  static TermsLesson of(Messages messages) {
    Solution example = Examples.pattern("abaaba");
    Letters word = example.task().pattern();
    int m = word.length();
    Solution search = Examples.HASHING;
    Solution asked = Examples.pattern("abababa");
    return new TermsLesson(
        word.toString(),
        "P[2..4] = " + word.slice(2, 4),
        IntStream.range(1, m)
            .mapToObj(k -> new Ends(k, word.slice(1, k), word.slice(m - k + 1, m)))
            .toList(),
        String.join(", ", Examples.borders(example)),
        example.table().f(m),
        period(example),
        m,
        search.kmp().shifts().stream()
            .map(shift -> placing(search.task(), shift, messages))
            .toList(),
        new TheoryExercise(
            messages.get("learn.terms.question", asked.task().pattern()),
            messages.get(
                "learn.terms.answer", String.join(", ", Examples.borders(asked)), period(asked))));
  }

  private static int period(Solution solution) {
    return solution.task().m() - solution.table().f(solution.task().m());
  }

  private static Placing placing(Task task, int shift, Messages messages) {
    return new Placing(shift, shift + 1, Strip.alignment(task, shift, 0, task.m(), messages));
  }
}
