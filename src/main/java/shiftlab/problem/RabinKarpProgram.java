package shiftlab.problem;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A case for the handout's program with Rabin–Karp. The answer is the shifts, and then the hits,
 * with a = 0, …, j = 9 in radix 10.
 */
record RabinKarpProgram(String text, String pattern, int prime) implements Puzzle {
  static final int MAX_PRIME = 1_000_000_007;

  private static final int RADIX = 10;

  static RabinKarpProgram read(CaseLines lines) throws InvalidCaseException {
    IntPredicate coded = letter -> Haystack.ALPHABET.indexOf(letter) >= 0;
    String text = lines.text("the text", coded, 1, Haystack.MAX_LENGTH);
    String pattern = lines.text("the pattern", coded, 1, text.length());
    return new RabinKarpProgram(text, pattern, lines.number("the prime", 2, MAX_PRIME));
  }

  @Override
  public String input() {
    return text + "\n" + pattern + "\n" + prime + "\n";
  }

  @Override
  public String answer() {
    return ProgramAnswer.write(shifts(), ProgramAnswer.writeShifts(hits()));
  }

  @Override
  public CaseOutcome judge(String given) {
    return ProgramAnswer.judge(given, shifts(), hits -> ProgramAnswer.sameShifts(hits, hits()));
  }

  boolean hasSpuriousHit() {
    return hits().length > shifts().length;
  }

  private int[] shifts() {
    return Kmp.of(pattern).shiftsIn(text);
  }

  private int[] hits() {
    int m = pattern.length();
    long h = 1;
    long p = 0;
    long t = 0;
    for (int i = 0; i < m; i++) {
      h = i == 0 ? h : h * RADIX % prime;
      p = (p * RADIX + digit(pattern, i)) % prime;
      t = (t * RADIX + digit(text, i)) % prime;
    }
    IntStream.Builder hits = IntStream.builder();
    for (int s = 0; s + m <= text.length(); s++) {
      if (s > 0) {
        t = Math.floorMod(RADIX * (t - digit(text, s - 1) * h) + digit(text, s + m - 1), prime);
      }
      if (t == p) {
        hits.add(s);
      }
    }
    return hits.build().toArray();
  }

  private static int digit(String letters, int index) {
    return letters.charAt(index) - 'a';
  }
}
