package shiftlab.signal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds, among the sheets of one task, hashes that fit a classmate's coding and not the student's
 * own.
 */
final class TakenHashes {
  /** How many more hashes the classmate's coding must account for. Codings can be nearly alike. */
  private static final int LEAST_GAIN = 3;

  private static final int LEAST_GAIN_IF_ALL_FIT = 2;

  /** How often random values may fit any classmate so well. */
  private static final double MOST_CHANCE = 0.002;

  private final Map<Long, List<StudentSheet>> byKey = new HashMap<>();
  private final int classmates;

  TakenHashes(List<StudentSheet> sheets) {
    classmates = StudentSheet.students(sheets) - 1;
    for (StudentSheet sheet : sheets) {
      sheet
          .facts()
          .hashes()
          .keys()
          .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(sheet));
    }
  }

  /** {@code own} are all of one student's sheets. */
  Optional<Signal> of(List<StudentSheet> own) {
    return Agreement.signal(
        Signal.Kind.CLASSMATES_CODING, own.stream().flatMap(sheet -> sources(sheet, own)));
  }

  private Stream<Agreement> sources(StudentSheet sheet, List<StudentSheet> own) {
    SheetFacts facts = sheet.facts();
    int filled = facts.hashes().filled().cardinality();
    // A student may have had another coding before: a second line's, or one that they chose.
    int ownFit =
        own.stream()
            .mapToInt(mine -> facts.fitting(mine.facts()).cardinality())
            .max()
            .orElseThrow();
    if (ownFit + LEAST_GAIN_IF_ALL_FIT > filled) {
      return Stream.empty();
    }
    return facts
        .hashes()
        .keys()
        .boxed()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .distinct()
        .map(
            source ->
                new Agreement(sheet, source, facts.fitting(source.facts()).cardinality(), filled))
        .filter(fit -> fit.found() == filled || fit.found() >= ownFit + LEAST_GAIN)
        .filter(this::isBeyondChance);
  }

  /** After each hash that does not fit, the next has two ways to: by its value or by its step. */
  private boolean isBeyondChance(Agreement fit) {
    double logChance =
        Agreement.logWays(fit.outOf(), fit.found())
            + (fit.outOf() - fit.found()) * Math.log(2)
            - fit.found() * Math.log(fit.own().facts().task().prime());
    return 3 * fit.found() >= 2 * fit.outOf() && classmates * Math.exp(logChance) <= MOST_CHANCE;
  }
}
