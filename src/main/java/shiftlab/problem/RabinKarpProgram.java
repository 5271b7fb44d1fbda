package shiftlab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.diagnosis.Mistake;

/**
 * A case for the handout's program with Rabin–Karp. The answer is the shifts, and then the hits,
 * with a = 0, …, j = 9 in radix 10.
 */
record RabinKarpProgram(String text, String pattern, int prime) implements Replayable {
  static final int MAX_PRIME = 1_000_000_007;

  private static final int RADIX = 10;
  private static final Flaw UNVERIFIED = new Flaw.Plain(Mistake.HIT_NOT_VERIFIED);

  /**
   * The remainder keeps its sign, as in C. Where it turns negative depends on whether the outgoing
   * term is reduced first, and on the digit of the letter a.
   */
  private record Signed(Mistake mistake, boolean reducesTerm, int firstDigit) implements Flaw {}

  /** It jumps over the window at any hit, even a spurious one. */
  private static final Flaw JUMPING = new Flaw.Plain(Mistake.RESTART_AFTER_MATCH);

  private record Radix(Mistake mistake, int value) implements Flaw {}

  private static final List<Flaw> SIGNED =
      Stream.of(0, (int) 'a')
          .<Flaw>flatMap(
              first ->
                  Stream.of(false, true)
                      .map(reduces -> new Signed(Mistake.REMAINDER_NEGATIVE, reduces, first)))
          .toList();
  private static final List<Flaw> RADIXES =
      Stream.of(256, 26, 31).<Flaw>map(value -> new Radix(Mistake.OTHER_RADIX, value)).toList();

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
    return ProgramAnswer.judge(
        given, shifts(), hits -> Arrays.equals(ProgramAnswer.asShifts(hits), hits()));
  }

  @Override
  public boolean isInForm(String given) {
    return ProgramAnswer.isInForm(given);
  }

  @Override
  public List<List<Flaw>> flaws() {
    return List.of(
        SIGNED,
        RADIXES,
        List.of(UNVERIFIED),
        Stream.concat(Reporting.skipping(true, false).stream(), Stream.of(JUMPING)).toList(),
        Reporting.numbering(true, false));
  }

  /** With a large prime, an overflow loses the same hits as a negative remainder. */
  @Override
  public boolean isTelling() {
    return prime <= Short.MAX_VALUE && Replayable.super.isTelling();
  }

  @Override
  public List<int[]> replay(List<Flaw> flaws) {
    int[] hits =
        hits(
            Flaw.among(flaws, Radix.class).map(Radix::value).orElse(RADIX),
            Flaw.among(flaws, Signed.class).orElse(null));
    if (flaws.contains(JUMPING)) {
      hits = new Reporting(JUMPING.mistake(), true).of(hits, hits, pattern.length());
    }
    int[] shifts =
        Arrays.stream(hits)
            .filter(hit -> flaws.contains(UNVERIFIED) || text.startsWith(pattern, hit))
            .toArray();
    return Reporting.printed(flaws, shifts, hits, pattern.length());
  }

  @Override
  public List<int[]> lists(String given) {
    return ProgramAnswer.lists(given).orElseThrow().stream().map(ProgramAnswer::asShifts).toList();
  }

  boolean hasSpuriousHit() {
    return hits().length > shifts().length;
  }

  private int[] shifts() {
    return Kmp.of(pattern).shiftsIn(text);
  }

  private int[] hits() {
    return hits(RADIX, null);
  }

  private int[] hits(int radix, @Nullable Signed signed) {
    int m = pattern.length();
    int zero = 'a' - (signed == null ? 0 : signed.firstDigit());
    long h = 1;
    long p = 0;
    long t = 0;
    for (int i = 0; i < m; i++) {
      h = i == 0 ? h : h * radix % prime;
      p = (p * radix + pattern.charAt(i) - zero) % prime;
      t = (t * radix + text.charAt(i) - zero) % prime;
    }
    IntStream.Builder hits = IntStream.builder();
    for (int s = 0; s + m <= text.length(); s++) {
      if (s > 0) {
        long term = (text.charAt(s - 1) - zero) * h;
        long outgoing = signed != null && signed.reducesTerm() ? term % prime : term;
        long sum = radix * (t - outgoing) + text.charAt(s + m - 1) - zero;
        t = signed == null ? Math.floorMod(sum, prime) : sum % prime;
      }
      if (t == p) {
        hits.add(s);
      }
    }
    return hits.build().toArray();
  }
}
