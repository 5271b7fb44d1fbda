package shiftlab.part.worksheet;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.db.Stored;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Marking;

/** How an attempt's copy of its marks is written, and what makes one out of date. */
final class MarkCopies {
  /**
   * Raise it when a correction changes verdicts or scores: the stored copies are then made anew.
   */
  private static final int MARKING_VERSION = 1;

  /** The same for a change in diagnoses, which leaves the shares of marking by cells alone. */
  private static final int DIAGNOSIS_VERSION = 2;

  static final String DIGEST_VERSION = MARKING_VERSION + "." + DIAGNOSIS_VERSION + ":";

  private MarkCopies() {}

  /** Everything that the shares depend on. By method, that includes which parts count. */
  static String key(Assignment assignment) {
    Grading grading = assignment.grading();
    String key = MARKING_VERSION + " " + grading.slipPenalty().stripTrailingZeros().toPlainString();
    return grading.marking() == Marking.CELLS
        ? key
        : Arrays.stream(SheetSection.values())
            .map(part -> grading.weight(part.id()) > 0 ? "+" : "-")
            .collect(Collectors.joining("", key + " method " + DIAGNOSIS_VERSION + " ", ""));
  }

  static String text(Map<SheetSection, BigFraction> shares) {
    return Arrays.stream(SheetSection.values())
        .map(part -> Stored.text(shares.getOrDefault(part, BigFraction.ZERO)))
        .collect(Collectors.joining(" "));
  }

  static Map<SheetSection, BigFraction> shares(String text) {
    String[] fractions = text.split(" ", -1);
    Map<SheetSection, BigFraction> shares = new EnumMap<>(SheetSection.class);
    int next = 0;
    for (SheetSection part : SheetSection.values()) {
      shares.put(part, Stored.fraction(fractions[next++]));
    }
    return shares;
  }
}
