package shiftlab.part.worksheet;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.db.Stored;
import shiftlab.marking.Marks;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Marking;

/**
 * A copy of a sheet's marks, stored as its attempt's credit so that a whole class can be graded
 * without marking every sheet again. A copy that is out of date is not used.
 *
 * @param markedUnder the {@link #key} of the rules and settings that gave the shares
 * @param shares a fraction for each section of the sheet, in the order of their constants
 * @param digest a version, and then the line of a {@link Digest}
 */
record MarkCopy(String markedUnder, String shares, String digest) {
  /**
   * Raise it when a correction changes verdicts or scores: the stored copies are then made anew.
   */
  private static final int MARKING_VERSION = 1;

  /** The same for a change in diagnoses, which leaves the shares of marking by cells alone. */
  private static final int DIAGNOSIS_VERSION = 2;

  private static final String DIGEST_VERSION = MARKING_VERSION + "." + DIAGNOSIS_VERSION + ":";

  static MarkCopy of(Grading grading, Marks marks) {
    Score score = grading.score(marks);
    return new MarkCopy(
        key(grading),
        Stream.of(SheetSection.values())
            .map(section -> Stored.text(score.share(section)))
            .collect(Collectors.joining(" ")),
        DIGEST_VERSION + Digest.lineOf(marks));
  }

  static MarkCopy parse(String credit) {
    String[] fields = credit.split(";", 3);
    return new MarkCopy(fields[0], fields[1], fields[2]);
  }

  String text() {
    return String.join(";", markedUnder, shares, digest);
  }

  /** Everything that the shares depend on. By method, that includes which sections count. */
  static String key(Grading grading) {
    String key = MARKING_VERSION + " " + grading.slipPenalty().stripTrailingZeros().toPlainString();
    return grading.marking() == Marking.CELLS
        ? key
        : Stream.of(SheetSection.values())
            .map(section -> grading.weight(section.id()) > 0 ? "+" : "-")
            .collect(Collectors.joining("", key + " method " + DIAGNOSIS_VERSION + " ", ""));
  }

  boolean isCurrent(String key) {
    return markedUnder.equals(key) && digest.startsWith(DIGEST_VERSION);
  }

  Optional<Map<SheetSection, BigFraction>> sharesUnder(String key) {
    if (!markedUnder.equals(key)) {
      return Optional.empty();
    }
    String[] fractions = shares.split(" ", -1);
    Map<SheetSection, BigFraction> bySection = new EnumMap<>(SheetSection.class);
    for (SheetSection section : SheetSection.values()) {
      bySection.put(section, Stored.fraction(fractions[bySection.size()]));
    }
    return Optional.of(bySection);
  }

  Optional<String> currentDigest() {
    return digest.startsWith(DIGEST_VERSION)
        ? Optional.of(digest.substring(DIGEST_VERSION.length()))
        : Optional.empty();
  }
}
