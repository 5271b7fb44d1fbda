package shiftlab.part.counts;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Comparison;
import shiftlab.marking.Marks;
import shiftlab.marking.Miscount;
import shiftlab.marking.Verdict;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/**
 * What a student's counts are marked against: their task and their last worksheet for it. Where
 * they have handed in none, the sheet is empty and its number is 0.
 */
public record CountsBasis(int variant, int sheetAttempt, Marks marks) {

  Task task() {
    return marks.sheet().task();
  }

  String codingText() {
    return Formulas.coding(marks.sheet().coding().byLetter());
  }

  /** Lets a form say which task and coding it was filled in for. */
  public String key() {
    return new ServedTask(variant, task(), marks.sheet().coding(), true, Notation.HANDOUT).key();
  }

  Comparison mark(Map<Comparison.Search, Integer> given) {
    Map<Comparison.Search, BigInteger> counts = new EnumMap<>(Comparison.Search.class);
    given.forEach((search, count) -> counts.put(search, BigInteger.valueOf(count)));
    return Comparison.of(marks, counts);
  }

  Counts counts(Map<Comparison.Search, Integer> given, Comparison marked) {
    Task task = task();
    return new Counts(
        variant,
        task.text().toString(),
        task.pattern().toString(),
        task.prime(),
        task.radix(),
        marks.sheet().coding().byLetter(),
        sheetAttempt,
        new TreeMap<>(given)
            .entrySet().stream()
                .map(
                    count ->
                        count(count.getKey(), count.getValue(), marked.verdict(count.getKey())))
                .toList());
  }

  private Counts.Count count(Comparison.Search search, int given, Verdict verdict) {
    return new Counts.Count(
        search,
        given,
        Comparison.rightCount(marks.solution(), search),
        verdict,
        verdict == Verdict.WRONG
            ? Miscount.behind(marks.solution(), search, given).orElse(null)
            : null);
  }
}
