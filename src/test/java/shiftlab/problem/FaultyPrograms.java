package shiftlab.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Programs as students write them: they see only the input's text and search by brute force. */
public final class FaultyPrograms {
  /** A typical fault. */
  public enum Bug {
    NONE,
    MISSED_OVERLAPS,
    SKIPPED_FIRST_WINDOW,
    SKIPPED_LAST_WINDOW,
    RESTART_AT_MISMATCH,
    UNCHECKED_HIT,
    NO_WITNESS,
    SHIFTS_FOR_HITS,
    INT_OVERFLOW,
    FALLBACK_ONCE,
    IGNORED_CASE,
    NO_WRAP,
    CUT_AGAIN,
    DISTINCT_WORDS,
    LOST_TOP_BIT,
    SKIPPED_LAST_COLUMN
  }

  private final Iterator<String> in;
  private final Bug bug;

  private FaultyPrograms(String input, Bug bug) {
    String text = bug == Bug.IGNORED_CASE ? input.toLowerCase(Locale.ROOT) : input;
    in = text.replace(' ', '\n').lines().iterator();
    this.bug = bug;
  }

  public static String rightOutput(Exercise exercise, String input) {
    return output(exercise, input, Bug.NONE);
  }

  public static String output(Exercise exercise, String input, Bug bug) {
    FaultyPrograms student = new FaultyPrograms(input, bug);
    StringBuilder output = new StringBuilder();
    for (int left = student.number(); left > 0; left--) {
      output.append(student.number()).append(": ").append(student.answer(exercise)).append('\n');
    }
    return output.toString();
  }

  static String answer(Exercise exercise, String oneCase) {
    return new FaultyPrograms(oneCase, Bug.NONE).answer(exercise);
  }

  private String answer(Exercise exercise) {
    return switch (exercise) {
      case RABIN_KARP -> rabinKarp(in.next(), in.next(), number());
      case KMP -> kmp(in.next(), in.next());
      case BRACELET -> bracelet(in.next(), in.next());
      case SIGNATURE -> signature(in.next(), in.next());
      case PASSWORDS -> passwords(in.next(), words(number()));
      case DESERT -> desert(number(), number());
    };
  }

  private int number() {
    return Integer.parseInt(in.next());
  }

  private List<String> words(int count) {
    return Stream.generate(in::next).limit(count).toList();
  }

  private List<Integer> find(String text, String pattern) {
    if (bug == Bug.RESTART_AT_MISMATCH) {
      return findRestarting(text, pattern);
    }
    return windows(text.length(), pattern.length(), occursAt(text, pattern));
  }

  /** As naive as startsWith, but it compares many letters at a step. */
  private static IntPredicate occursAt(String text, String pattern) {
    byte[] whole = text.getBytes(UTF_8);
    byte[] part = pattern.getBytes(UTF_8);
    return s -> Arrays.equals(whole, s, s + part.length, part, 0, part.length);
  }

  private static List<Integer> findRestarting(String text, String pattern) {
    int m = pattern.length();

    List<Integer> shifts = new ArrayList<>();
    int s = 0;
    while (s + m <= text.length()) {
      int k = 0;
      while (k < m && text.charAt(s + k) == pattern.charAt(k)) {
        k++;
      }
      if (k == m) {
        shifts.add(s);
      }
      s += k == m ? 1 : Math.max(1, k);
    }
    return shifts;
  }

  private List<Integer> windows(int n, int m, IntPredicate matches) {
    List<Integer> shifts = new ArrayList<>();
    int last = n - m - (bug == Bug.SKIPPED_LAST_WINDOW ? 1 : 0);
    int s = bug == Bug.SKIPPED_FIRST_WINDOW ? 1 : 0;
    while (s <= last) {
      boolean found = matches.test(s);
      if (found) {
        shifts.add(s);
      }
      s += found && bug == Bug.MISSED_OVERLAPS ? m : 1;
    }
    return shifts;
  }

  private static String list(List<Integer> numbers) {
    return numbers.isEmpty()
        ? "-1"
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private String withWitness(List<Integer> shifts, List<Integer> witness) {
    return list(shifts) + (bug == Bug.NO_WITNESS ? "" : " | " + list(witness));
  }

  /** Hashes come from prefix sums, not from the rolling step that the checker uses. */
  private String rabinKarp(String text, String pattern, int q) {
    int m = pattern.length();
    long[] prefixes = prefixHashes(text, q);
    long p = prefixHashes(pattern, q)[m];
    long power = BigInteger.TEN.modPow(BigInteger.valueOf(m), BigInteger.valueOf(q)).longValue();
    List<Integer> hits =
        windows(
            text.length(), m, s -> Math.floorMod(prefixes[s + m] - prefixes[s] * power, q) == p);
    List<Integer> shifts = hits.stream().filter(occursAt(text, pattern)::test).toList();
    return withWitness(
        bug == Bug.UNCHECKED_HIT ? hits : shifts, bug == Bug.SHIFTS_FOR_HITS ? shifts : hits);
  }

  private long[] prefixHashes(String text, int q) {
    long[] hashes = new long[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      long next = hashes[i] * 10 + text.charAt(i) - 'a';
      hashes[i + 1] = (bug == Bug.INT_OVERFLOW ? (int) next : next) % q;
    }
    return hashes;
  }

  private String kmp(String text, String pattern) {
    List<Integer> table = new ArrayList<>(List.of(0));
    for (int i = 2; i <= pattern.length(); i++) {
      int before = table.get(i - 2);
      int k = before + 1;
      while (k > 0 && !pattern.regionMatches(0, pattern, i - k, k)) {
        k--;
      }
      boolean needsTwoFallbacks = before > 0 && k <= table.get(before - 1);
      table.add(bug == Bug.FALLBACK_ONCE && needsTwoFallbacks ? 0 : k);
    }
    return withWitness(find(text, pattern), table);
  }

  private String bracelet(String circle, String word) {
    String text = bug == Bug.NO_WRAP ? circle : circle + circle.substring(0, word.length() - 1);
    return String.valueOf(find(text, word).stream().findFirst().map(s -> s + 1).orElse(-1));
  }

  private String signature(String message, String signature) {
    List<Integer> shifts = find(message, signature);
    if (shifts.isEmpty()) {
      return "*";
    }
    String rest =
        new StringBuilder(message)
            .delete(shifts.get(0), shifts.get(0) + signature.length())
            .toString();
    return (bug == Bug.CUT_AGAIN ? rest.replace(signature, "") : rest)
        .chars()
        .mapToObj(c -> String.valueOf("zyxwvutsrqponmlkjihgfedcba".charAt(c - 'a')))
        .collect(Collectors.joining());
  }

  private String passwords(String text, List<String> words) {
    Stream<String> tried = bug == Bug.DISTINCT_WORDS ? words.stream().distinct() : words.stream();
    return String.valueOf(tried.filter(word -> !find(text, word).isEmpty()).count());
  }

  private String desert(int n, int k) {
    List<String> small = words(k);
    List<String> large = words(n);
    int from = bug == Bug.LOST_TOP_BIT ? 1 : 0;
    int count = 0;
    for (int column = 0; column < (bug == Bug.SKIPPED_LAST_COLUMN ? 223 : 224); column++) {
      int x = column;
      Map<String, Integer> names = new HashMap<>();
      Function<String, String> letter =
          row -> Character.toString('A' + names.computeIfAbsent(row, unused -> names.size()));
      count +=
          find(
                  large.stream()
                      .map(row -> letter.apply(row.substring(x + from, x + 32)))
                      .collect(Collectors.joining()),
                  small.stream()
                      .map(row -> letter.apply(row.substring(from)))
                      .collect(Collectors.joining()))
              .size();
    }
    return String.valueOf(count);
  }
}
