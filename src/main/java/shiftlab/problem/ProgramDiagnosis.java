package shiftlab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names the mistakes behind a program's output. It replays every combination of flaws on the
 * smaller cases, and takes the shortest of those that reproduce most of the output.
 */
final class ProgramDiagnosis {

  /** A flaw is named only if it explains so many times more lists than it fails to. */
  private static final int ODDS = 3;

  private final List<Answered> tried;
  private final List<Flaw> found;
  private final List<Flaw> named;

  /** A case with the answer that it got. */
  record Answered(Replayable puzzle, List<int[]> lists) {
    private int agreeing(List<Flaw> flaws) {
      List<int[]> replayed = puzzle.replay(flaws);
      return (int)
          IntStream.range(0, lists.size())
              .filter(i -> Arrays.equals(lists.get(i), replayed.get(i)))
              .count();
    }
  }

  ProgramDiagnosis(List<Answered> answered) {
    tried = answered.stream().filter(one -> one.puzzle().isTelling()).toList();
    found = tried.isEmpty() ? List.of() : likeliest(tried.get(0).puzzle().flaws());
    named = found.stream().filter(this::isBorneOut).toList();
  }

  private List<Flaw> likeliest(List<List<Flaw>> steps) {
    List<List<Flaw>> combinations = new ArrayList<>(List.of(List.of()));
    for (List<Flaw> step : steps) {
      for (List<Flaw> earlier : List.copyOf(combinations)) {
        step.forEach(
            flaw -> combinations.add(Stream.concat(earlier.stream(), Stream.of(flaw)).toList()));
      }
    }
    combinations.sort(Comparator.comparingInt(List::size));
    // A flaw that loses hits must do better than a program that never finds anything.
    long fewestMissed =
        tried.stream().flatMap(one -> one.lists().stream()).filter(list -> list.length > 0).count();
    List<Flaw> best = List.of();

    for (List<Flaw> flaws : combinations) {
      int missed = 0;
      for (int i = 0; i < tried.size() && missed < fewestMissed; i++) {
        missed += tried.get(i).lists().size() - tried.get(i).agreeing(flaws);
      }
      if (missed < fewestMissed) {
        fewestMissed = missed;
        best = flaws;
      }
    }
    return best;
  }

  private boolean isBorneOut(Flaw flaw) {
    List<Boolean> signs = tried.stream().flatMap(one -> signs(one, flaw)).toList();
    int explained = Collections.frequency(signs, true);
    // One list can agree by chance, unless nothing else is left to explain.
    boolean whole = tried.stream().allMatch(one -> one.agreeing(found) == one.lists().size());
    return explained >= (whole ? 1 : 2) && explained >= ODDS * (signs.size() - explained);
  }

  /** For each list of the answer that the flaw would change, whether it is so changed. */
  private Stream<Boolean> signs(Answered one, Flaw flaw) {
    List<int[]> with = one.puzzle().replay(found);
    List<int[]> without =
        one.puzzle().replay(found.stream().filter(other -> !other.equals(flaw)).toList());
    return IntStream.range(0, with.size())
        .filter(i -> !Arrays.equals(with.get(i), without.get(i)))
        .mapToObj(i -> Arrays.equals(with.get(i), one.lists().get(i)));
  }

  List<Flaw> named() {
    return named;
  }

  boolean shows(Answered one, Flaw flaw) {
    return tried.contains(one) && signs(one, flaw).anyMatch(explained -> explained);
  }

  /** Whether the named mistakes of notation, and nothing else, give this answer. */
  boolean isRightButForNotation(Answered one) {
    List<Flaw> notations =
        named.stream().filter(flaw -> OutputReport.Finding.isNotation(flaw.mistake())).toList();
    return !notations.isEmpty() && one.agreeing(notations) == one.lists().size();
  }
}
