package shiftlab.marking.diagnosis;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.search.Coding;
import shiftlab.search.Hashing;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;

/**
 * Works out the coding and the radix under which a student really hashed, and whether they reduced.
 * Each of the three that differs from the task's is a mistake of its own.
 *
 * <p>Only the {@linkplain UsualCoding#likely likely codings} are tried. Hashes under an arbitrary
 * one were probably copied from a classmate, and must not be forgiven.
 */
record HashParameters(Coding coding, int radix, boolean reversed, boolean whole) {
  private static final Set<Kind> KINDS = EnumSet.of(Kind.H, Kind.P, Kind.T);

  /** A remainder tells a radix only mod q, so this limit matters only for a larger prime. */
  private static final int LARGEST_REDUCED_RADIX = 1_000;

  /** So many parameters are tried that some fit a few cells by chance. */
  private static final int CELLS_FOR_ONE_DIFFERENCE = 3;

  private static final int CELLS_FOR_TWO_DIFFERENCES = 5;

  /** The first that a sheet has is blamed for its hashes, as the deepest of the mistakes. */
  enum Difference {
    NOT_REDUCED,
    CODING,
    RADIX
  }

  record Fitted(List<Difference> differences, Match match) {}

  static Rule differingIn(Difference difference) {
    return (marks, wrong) ->
        wrong
            .hashing()
            .filter(best -> best.differences().contains(difference))
            .map(best -> shareOf(difference, best));
  }

  static Optional<Fitted> bestFor(Marks marks, WrongCells wrong) {
    return candidates(marks.sheet(), wrong)
        .flatMap(each -> each.fit(marks, wrong).stream())
        .max(Comparator.comparingInt(fitted -> fitted.match().strength()));
  }

  /** A wrong h is the radix's fault. A lesser difference only echoes in the hashes. */
  private static Match shareOf(Difference difference, Fitted fitted) {
    Match all = fitted.match();
    boolean blamed = fitted.differences().get(0) == difference;
    List<Cell> own = new ArrayList<>();
    List<Cell> echoes = new ArrayList<>();
    for (Cell cell : all.explained()) {
      if (cell.kind() != Kind.H) {
        (blamed ? own : echoes).add(cell);
      } else if (difference == Difference.RADIX) {
        own.add(cell);
      }
    }
    return new Match(own, all.support(), all.contradictions(), echoes, null, false);
  }

  /**
   * The parameters that give one of the first two wrong hashes; the other may have a slip. There
   * are none if the hashes go wrong only in rolling.
   */
  private static Stream<HashParameters> candidates(Sheet sheet, WrongCells wrong) {
    List<Cell> first =
        wrong.cells().stream()
            .filter(cell -> cell.kind() == Kind.P || cell.kind() == Kind.T)
            .limit(2)
            .toList();
    if (first.isEmpty() || first.get(0).index() > 1) {
      return Stream.empty();
    }
    Stream.Builder<HashParameters> found = Stream.builder();
    for (Cell cell : first) {
      giving(sheet, cell, sheet.coding(), false).forEach(found);
      giving(sheet, cell, sheet.coding(), true)
          .filter(each -> each.radix != sheet.task().radix())
          .forEach(found);
    }
    for (Coding coding : UsualCoding.likely(sheet.task())) {
      first.forEach(cell -> giving(sheet, cell, coding, false).forEach(found));
    }
    return found.build().distinct();
  }

  private static Stream<HashParameters> giving(
      Sheet sheet, Cell cell, Coding coding, boolean reversed) {
    Task task = sheet.task();
    int q = task.prime();
    BigInteger written = requireNonNull(sheet.numbers().get(cell));
    Digits digits = Digits.of(task, coding, cell, reversed);
    boolean whole = written.compareTo(BigInteger.valueOf(q)) >= 0;
    long remainder = written.mod(BigInteger.valueOf(q)).longValue();
    IntStream radixes =
        whole
            ? digits.radixGiving(written).stream()
            : IntStream.concat(
                    IntStream.of(task.radix()),
                    IntStream.concat(
                            IntStream.of(q),
                            IntStream.rangeClosed(2, Math.min(q, LARGEST_REDUCED_RADIX) + 1))
                        .filter(radix -> (radix - task.radix()) % q != 0))
                .filter(radix -> digits.remainder(radix, q) == remainder);
    return radixes.mapToObj(radix -> new HashParameters(coding, radix, reversed, whole));
  }

  private Optional<Fitted> fit(Marks marks, WrongCells wrong) {
    Sheet sheet = marks.sheet();
    Task task = sheet.task();
    boolean otherCoding = !coding.equals(sheet.coding());
    boolean otherRadix = radix != task.radix();
    BigInteger h = sheet.number(Kind.H, 0);
    boolean hFits =
        otherRadix
            && h != null
            && marks.solution().hashing().reduce(h)
                == Hashing.power(radix, task.m() - 1, task.prime());
    List<Difference> differences =
        Stream.of(Difference.values())
            .filter(
                difference ->
                    switch (difference) {
                      case NOT_REDUCED -> whole;
                      case CODING -> otherCoding;
                      case RADIX -> otherRadix;
                    })
            .toList();
    // A radix of 1 mod q has the remainders of a plain sum, and only h tells the two apart.
    if (differences.isEmpty() || (radix % task.prime() == 1 && otherRadix && !whole && !hFits)) {
      return Optional.empty();
    }
    return Rule.onNumbers(KINDS, unused -> replay(sheet, hFits))
        .match(marks, wrong)
        .flatMap(match -> beyondChance(match, otherCoding && otherRadix))
        .map(match -> new Fitted(differences, match));
  }

  private Rule.NumberReplay replay(Sheet sheet, boolean hFits) {
    OtherHashing other = new OtherHashing(sheet.task(), coding, radix, reversed);
    BigInteger prime = BigInteger.valueOf(sheet.task().prime());
    return (cell, written) -> {
      if (cell.kind() == Kind.H) {
        return hFits ? Fit.FITS : Fit.SILENT;
      }
      if (!whole || written.compareTo(prime) < 0) {
        return Fit.of(other.gives(sheet, cell, written));
      }
      return Digits.of(sheet.task(), coding, cell, reversed).compare(radix, written) == 0
          ? Fit.PROVES
          : Fit.of(other.gives(sheet, cell, written.mod(prime)));
    };
  }

  /** Two remainders are worth a question, but only about a single difference. */
  private Optional<Match> beyondChance(Match match, boolean twoDifferences) {
    if (whole
        || match.support()
            >= (twoDifferences ? CELLS_FOR_TWO_DIFFERENCES : CELLS_FOR_ONE_DIFFERENCE)) {
      return Optional.of(match);
    }
    return twoDifferences || match.support() < Match.LEAST_SUPPORT
        ? Optional.empty()
        : Optional.of(new Match(match.explained(), 1, match.contradictions()));
  }
}
