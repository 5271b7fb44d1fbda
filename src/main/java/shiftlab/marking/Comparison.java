package shiftlab.marking;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import shiftlab.marking.Cell.Kind;
import shiftlab.search.NaiveRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;

/**
 * The marking of the handout's task 5, in which a student counts the letter comparisons of the
 * three searches.
 */
public record Comparison(Marks marks, Map<Search, Verdict> verdicts) {

  /** The searches that are compared. */
  public enum Search {
    NAIVE,
    RABIN_KARP,
    KMP
  }

  /** A count that is absent from the map is blank. */
  public static Comparison of(Marks marks, Map<Search, BigInteger> counts) {
    Map<Search, Verdict> verdicts = new EnumMap<>(Search.class);
    for (Search search : Search.values()) {
      BigInteger count = counts.get(search);
      verdicts.put(
          search,
          count == null
              ? Verdict.BLANK
              : Verdict.of(
                  HalfMarker.is(count, rightCount(marks.solution(), search)),
                  () ->
                      ownCount(marks, search).stream().anyMatch(own -> HalfMarker.is(count, own))));
    }
    return new Comparison(marks, Collections.unmodifiableMap(verdicts));
  }

  public static long rightCount(Solution solution, Search search) {
    return switch (search) {
      case NAIVE -> NaiveRun.of(solution.task()).comparisons();
      case RABIN_KARP -> solution.rabinKarp().comparisons();
      case KMP -> solution.kmp().comparisons();
    };
  }

  /** The count that follows from the student's own hits or finished trace, where one does. */
  public static OptionalLong ownCount(Marks marks, Search search) {
    return switch (search) {
      case NAIVE -> OptionalLong.empty();
      case RABIN_KARP -> atOwnHits(marks.sheet());
      case KMP -> alongOwnTrace(marks);
    };
  }

  public Verdict verdict(Search search) {
    return verdicts.getOrDefault(search, Verdict.BLANK);
  }

  /** A carried count earns what a carried cell in its half of the sheet earns. */
  public Credit credit() {
    int right = 0;
    List<Integer> slips = new ArrayList<>();
    for (Search search : Search.values()) {
      if (verdict(search) == Verdict.CORRECT) {
        right++;
      } else if (verdict(search) == Verdict.CARRIED) {
        slips.add(slipsIn(search == Search.KMP ? Half.KMP : Half.RABIN_KARP));
      }
    }
    return new Credit(right, Search.values().length, slips);
  }

  private int slipsIn(Half half) {
    return (int) marks.cellsThatAre(Verdict.WRONG).stream().filter(c -> c.half() == half).count();
  }

  private static OptionalLong atOwnHits(Sheet sheet) {
    Task task = sheet.task();
    Set<BigInteger> hits = sheet.set(Kind.HITS);
    BigInteger lastShift = BigInteger.valueOf(task.lastShift());
    if (hits == null || hits.stream().anyMatch(s -> s.signum() < 0 || s.compareTo(lastShift) > 0)) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        hits.stream().mapToLong(s -> task.comparisonsFor(task.matchedAt(s.intValue()))).sum());
  }

  private static OptionalLong alongOwnTrace(Marks marks) {
    if (!marks.traceFinished()) {
      return OptionalLong.empty();
    }
    Sheet sheet = marks.sheet();
    int m = sheet.task().m();
    long count = 0;
    OptionalInt known = OptionalInt.of(0);
    for (int row = 1; row <= marks.rowStarts().size(); row++) {
      OptionalInt matched = sheet.numberWithin(Kind.MATCHED, row, 0, m);
      if (matched.isEmpty() || known.isEmpty()) {
        return OptionalLong.empty();
      }
      count += sheet.task().comparisonsFor(matched.getAsInt()) - known.getAsInt();
      known =
          matched.getAsInt() == 0 ? OptionalInt.of(0) : sheet.numberWithin(Kind.BORDER, row, 0, m);
    }
    return OptionalLong.of(count);
  }
}
