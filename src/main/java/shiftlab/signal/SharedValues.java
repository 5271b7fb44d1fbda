package shiftlab.signal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.marking.Half;
import shiftlab.signal.SheetFacts.State;

/** Finds, among the sheets of one task, those with the same unexplained wrong values. */
final class SharedValues {
  /**
   * An agreement is a signal only if its chance of being an accident is at most this. The estimate
   * errs high: see SignalRatesTest.
   */
  private static final double MOST_CHANCE = 0.3;

  /** The same for a single value, where two honest students meet far more easily. */
  private static final double MOST_CHANCE_OF_ONE = 0.1;

  /** Slips in a table, a trace or an answer mostly land on one of a few values. */
  private static final int LIKELY_SLIPS = 3;

  /** A value that more students have leads to no comparison, which bounds the work for a sheet. */
  private static final int MOST_HOLDERS = 50;

  private final Set<Half> asked;
  private final List<Set<Half>> scopes;
  private final Map<Long, Holders> byValue = new HashMap<>();
  private final Set<Integer> guessers;
  private final int students;
  private final int attempts;

  /**
   * Who has a certain wrong value in a certain cell: all the students, and those of the sheets
   * where no known mistake explains it.
   */
  private record Holders(Set<Integer> students, List<StudentSheet> unexplained) {
    /** When the author of this sheet first handed the value in. */
    Instant since(StudentSheet sheet) {
      return unexplained.stream()
          .filter(one -> one.studentId() == sheet.studentId())
          .map(StudentSheet::submittedAt)
          .min(Comparator.naturalOrder())
          .orElseThrow();
    }
  }

  SharedValues(List<StudentSheet> sheets, Set<Half> asked, Set<Integer> guessers) {
    this.guessers = guessers;
    this.asked = asked;
    scopes = StudentSheet.scopes(asked);
    List<StudentSheet> handedIn = sheets.stream().filter(StudentSheet::isAttempt).toList();
    students = StudentSheet.students(handedIn);
    attempts = handedIn.size();
    for (StudentSheet sheet : handedIn) {
      SheetFacts facts = sheet.facts();
      facts
          .filled(asked)
          .filter(i -> facts.state(i) == State.EXPLAINED || facts.state(i) == State.UNEXPLAINED)
          .forEach(
              i -> {
                Holders holders = holders(facts, i);
                holders.students().add(sheet.studentId());
                if (facts.state(i) == State.UNEXPLAINED) {
                  holders.unexplained().add(sheet);
                }
              });
    }
  }

  private Holders holders(SheetFacts facts, int i) {
    return byValue.computeIfAbsent(
        facts.entry(i), unused -> new Holders(new HashSet<>(), new ArrayList<>()));
  }

  /**
   * {@code own} are all of one student's sheets, and {@code takers} are known to copy from them.
   */
  Optional<Signal> of(List<StudentSheet> own, Set<Integer> takers) {
    return Agreement.signal(
        Signal.Kind.SAME_WRONG_VALUES,
        own.stream()
            .flatMap(this::agreements)
            .filter(each -> !takers.contains(each.other().studentId())));
  }

  private Stream<Agreement> agreements(StudentSheet sheet) {
    SheetFacts facts = sheet.facts();
    // Most sheets meet in a single value, and need no closer look unless it can be the only one.
    int least = scopes.stream().anyMatch(scope -> facts.unexplained(scope).count() == 1) ? 1 : 2;
    Map<StudentSheet, Integer> met = new HashMap<>();
    facts
        .unexplained(asked)
        .mapToObj(i -> holders(facts, i))
        .filter(holders -> holders.students().size() <= MOST_HOLDERS)
        .forEach(
            holders -> holders.unexplained().forEach(other -> met.merge(other, 1, Integer::sum)));
    return met.entrySet().stream()
        .filter(
            other -> other.getValue() >= least && other.getKey().studentId() != sheet.studentId())
        .map(Map.Entry::getKey)
        // Guessers try the same likely values without ever meeting.
        .filter(
            other -> !guessers.contains(sheet.studentId()) || !guessers.contains(other.studentId()))
        .filter(other -> scopes.stream().anyMatch(scope -> isTelling(sheet, other, scope)))
        .map(
            other ->
                new Agreement(
                    sheet,
                    other,
                    (int) facts.sharedWith(other.facts(), asked).count(),
                    (int) facts.unexplained(asked).count()));
  }

  /**
   * Several shared values are a signal for both students. A single one is a signal only for the
   * student who handed it in later.
   */
  private boolean isTelling(StudentSheet own, StudentSheet other, Set<Half> scope) {
    SheetFacts facts = own.facts();
    int[] shared = facts.sharedWith(other.facts(), scope).toArray();
    int wrong =
        (int) Math.max(facts.unexplained(scope).count(), other.facts().unexplained(scope).count());
    if (shared.length == 1) {
      Holders holders = holders(facts, shared[0]);
      return wrong == 1
          && holders.since(own).isAfter(holders.since(other))
          && chance(facts, other.facts(), scope, shared, wrong) <= MOST_CHANCE_OF_ONE;
    }
    return shared.length > 1
        && 2 * shared.length >= wrong
        && chance(facts, other.facts(), scope, shared, wrong) <= MOST_CHANCE;
  }

  /** The chance that some sheet agrees so closely by accident. It is the same for both students. */
  private double chance(
      SheetFacts one, SheetFacts other, Set<Half> scope, int[] shared, int wrong) {
    double slipRate =
        (double) wrong / Math.max(one.filled(scope).count(), other.filled(scope).count());
    double logChance = Agreement.logWays(wrong, shared.length);
    for (int i : shared) {
      int values =
          switch (one.cell(i).kind()) {
            case P, T -> one.task().prime() - 1;
            default -> LIKELY_SLIPS;
          };
      double seen = (holders(one, i).students().size() - 2.0) / students;
      logChance += Math.log(Math.max(slipRate / values, seen));
    }
    return (attempts - 1) * Math.exp(logChance);
  }
}
