package shiftlab.part.worksheet;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.db.Stored;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;

/**
 * The points that a sheet was given, with a copy of its verdicts, stored as its attempt's credit. A
 * whole class is graded from these. They hold while the assignment's settings do, even when a later
 * version of Shiftlab marks otherwise.
 *
 * @param markedUnder the {@link #key} of the rules and settings that gave the shares
 * @param shares a fraction for each section of the sheet, in the order of their constants. If an
 *     answer lacked its work, as many follow for the case that staff vouch for that work.
 * @param digest a version, and then the line of a {@link Digest}
 */
record MarkCopy(String markedUnder, String shares, String digest) {
  /** Raise it when verdicts or scores change. Staff are then offered a regrade. */
  private static final int MARKING_VERSION = 1;

  /** The same for a change that leaves marking by cells alone, such as a new diagnosis. */
  private static final int DIAGNOSIS_VERSION = 4;

  private static final String DIGEST_VERSION = MARKING_VERSION + "." + DIAGNOSIS_VERSION + ":";
  private static final Pattern VERSIONS_IN_KEY = Pattern.compile("^\\d+ |(?<=method )\\d+ ");
  private static final List<SheetSection> SECTIONS = List.of(SheetSection.values());

  static MarkCopy of(Grading grading, Marks marks) {
    Assessment assessment = Assessment.of(marks, grading.scheme(), grading.marking());
    String shares = text(assessment.score());
    if (!assessment.unsupported().isEmpty()) {
      Scheme vouched = grading.scheme().vouchingFor(EnumSet.allOf(Half.class));
      shares += " " + text(grading.marking().score(marks, vouched));
    }
    return new MarkCopy(key(grading), shares, DIGEST_VERSION + Digest.lineOf(marks));
  }

  private static String text(Score score) {
    return SECTIONS.stream()
        .map(section -> Stored.text(score.share(section)))
        .collect(Collectors.joining(" "));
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

  /** Whether the shares were given under the settings of this key, by whatever rules. */
  boolean holdsUnder(String key) {
    return markedUnder.equals(key) || settingsOf(markedUnder).equals(settingsOf(key));
  }

  boolean isFromEarlierRules(String key) {
    return !markedUnder.equals(key) && holdsUnder(key);
  }

  private static String settingsOf(String key) {
    return VERSIONS_IN_KEY.matcher(key).replaceAll("");
  }

  Score score(Scheme scheme) {
    String[] fractions = shares.split(" ", -1);
    Map<SheetSection, BigFraction> bySection = new EnumMap<>(SheetSection.class);
    for (SheetSection section : SECTIONS) {
      boolean vouched =
          fractions.length > SECTIONS.size() && scheme.vouched().contains(section.half());
      bySection.put(
          section, Stored.fraction(fractions[(vouched ? SECTIONS.size() : 0) + bySection.size()]));
    }
    return new Score(scheme, bySection);
  }

  MarkCopy withDigestOf(MarkCopy other) {
    return new MarkCopy(markedUnder, shares, other.digest);
  }

  Optional<String> currentDigest() {
    return digest.startsWith(DIGEST_VERSION)
        ? Optional.of(digest.substring(DIGEST_VERSION.length()))
        : Optional.empty();
  }
}
