package shiftlab.learn.theory;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.http.Messages;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.solution.Strip;

/** The examples of the page on terms. */
record TermsLesson(Messages messages) {
  private static final Solution WORD = Examples.pattern("abaaba");
  private static final Solution ASKED = Examples.pattern("abababa");

  /** The prefix and the suffix of one length. */
  record Ends(int length, String prefix, String suffix) {
    boolean isBorder() {
      return prefix.equals(suffix);
    }
  }

  record Occurrence(int shift, int position, Strip picture) {}

  Letters word() {
    return WORD.task().pattern();
  }

  String substring() {
    return "P[2..4] = " + word().slice(2, 4);
  }

  List<Ends> ends() {
    int m = word().length();
    return IntStream.range(1, m)
        .mapToObj(k -> new Ends(k, word().slice(1, k), word().slice(m - k + 1, m)))
        .toList();
  }

  String borders() {
    return borders(WORD);
  }

  /** Every border that is not empty, the longest first. */
  private static String borders(Solution word) {
    return IntStream.iterate(word.table().f(word.task().m()), k -> k > 0, word.table()::f)
        .mapToObj(k -> word.task().pattern().slice(1, k))
        .collect(Collectors.joining(", "));
  }

  int longestBorder() {
    return WORD.table().f(word().length());
  }

  int period() {
    return period(WORD);
  }

  private static int period(Solution word) {
    return word.task().m() - word.table().f(word.task().m());
  }

  List<Occurrence> occurrences() {
    Task task = Examples.HASHING.task();
    return Examples.HASHING.kmp().shifts().stream()
        .map(
            shift ->
                new Occurrence(
                    shift, shift + 1, Strip.alignment(task, shift, 0, task.m(), messages)))
        .toList();
  }

  TheoryExercise exercise() {
    return new TheoryExercise(
        messages.get("learn.terms.question", ASKED.task().pattern()),
        messages.get("learn.terms.answer", borders(ASKED), period(ASKED)));
  }
}
