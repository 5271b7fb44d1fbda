package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.roster.matching.RosterPlan.Doubt;

/**
 * Records which student of the course each row of a list is, as {@link KeyMatching} and {@link
 * NameMatching} find it out. A row ends up paired with a student, doubtful among several, or open,
 * which means somebody new. A student is "free" until a row has taken them.
 */
final class Pairing {

  /** When this many go from one group to the same other group, they are no chance namesakes. */
  private static final int MIN_ROUTINE = 3;

  private final List<Student> students;
  private final List<MatchRow> known;
  private final List<MatchRow> rows;
  private final NameIndex knownNames;
  private final Map<Integer, MatchRow> paired = new HashMap<>();
  private final Map<Integer, List<MatchRow>> doubtful = new TreeMap<>();
  private final Map<Integer, MatchRow> likely = new HashMap<>();

  /**
   * The doubtful rows that would be sure but for a changed email or ID, or for {@link
   * MatchHints#guarded}.
   */
  private final Set<Integer> nearlySure = new HashSet<>();

  private final Map<Integer, Boolean> unheardOf = new HashMap<>();
  private final BitSet taken = new BitSet();

  private Pairing(List<Student> all, List<Identity> list) {
    students = all.stream().sorted(Comparator.comparing(Student::removed)).toList();
    known = MatchRow.of(students.stream().map(Student::identity).toList());
    rows = MatchRow.of(list);
    knownNames = new NameIndex(known);
  }

  /**
   * An ID or an email decides first, and then the name. A list number alone never does: lists get
   * renumbered, and work must not change hands.
   */
  static Pairing of(List<Student> known, List<Identity> list, MatchHints hints) {
    Pairing pairing = new Pairing(known, list);
    pairing.settle(hints);
    new KeyMatching(pairing).match();
    NameMatching names = new NameMatching(pairing);
    names.match();
    if (hints.independent()) {
      names.askAboutLeftovers();
    }
    pairing.guard(hints);
    return pairing;
  }

  private void settle(MatchHints hints) {
    Map<Integer, MatchRow> byId = new HashMap<>();
    known.forEach(one -> byId.put(student(one).id(), one));
    hints.spokenFor().stream()
        .map(byId::get)
        .filter(Objects::nonNull)
        .forEach(one -> taken.set(one.index()));
    hints
        .settled()
        .forEach(
            (row, id) ->
                Optional.ofNullable(byId.get(id)).ifPresent(one -> pair(rows.get(row), one)));
  }

  private void guard(MatchHints hints) {
    Predicate<MatchRow> guarded = one -> hints.guarded().contains(student(one).id());
    likely.values().removeIf(guarded);
    Map.copyOf(paired)
        .forEach(
            (row, student) -> {
              if (guarded.test(student) && !hints.settled().containsKey(row)) {
                paired.remove(row);
                askToConfirm(rows.get(row), List.of(student));
              }
            });
  }

  Optional<Student> sure(int row) {
    return Optional.ofNullable(paired.get(row)).map(this::student);
  }

  List<Doubt> doubts() {
    Set<MatchRow> sure = new HashSet<>(paired.values());
    Map<Integer, List<Student>> open = new TreeMap<>();
    doubtful.forEach(
        (index, entries) ->
            open.put(
                index,
                entries.stream()
                    .filter(one -> !sure.contains(one))
                    .distinct()
                    .map(this::student)
                    .toList()));
    open.values().removeIf(List::isEmpty);
    Set<Integer> routine = routine(open);
    List<Doubt> doubts = new ArrayList<>();
    open.forEach(
        (index, candidates) ->
            doubts.add(
                new Doubt(
                    index,
                    candidates,
                    Optional.ofNullable(likely.get(index)).map(this::student).orElse(null),
                    routine.contains(index))));
    return doubts;
  }

  /** The doubts that are {@linkplain Doubt#routine routine}, by the index of their row. */
  private Set<Integer> routine(Map<Integer, List<Student>> open) {
    Map<Student, Integer> claims = new HashMap<>();
    open.values().forEach(some -> some.forEach(one -> claims.merge(one, 1, Integer::sum)));
    Map<List<String>, List<Integer>> byGroupMove = new HashMap<>();
    open.forEach(
        (index, some) -> {
          if (nearlySure.contains(index)
              && some.size() == 1
              && claims.getOrDefault(some.get(0), 0) == 1) {
            byGroupMove
                .computeIfAbsent(
                    List.of(some.get(0).group(), rows.get(index).group()),
                    unused -> new ArrayList<>())
                .add(index);
          }
        });
    return byGroupMove.values().stream()
        .filter(some -> some.size() >= MIN_ROUTINE)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  List<MatchRow> known() {
    return known;
  }

  List<MatchRow> rows() {
    return rows;
  }

  /** The sure students, by the index of their row. */
  Map<Integer, MatchRow> paired() {
    return paired;
  }

  Set<MatchRow> inDoubt() {
    return doubtful.values().stream().flatMap(List::stream).collect(Collectors.toSet());
  }

  boolean isFree(MatchRow student) {
    return !taken.get(student.index());
  }

  /** Whether its group has nobody of that name, free or not. */
  boolean isNewcomer(MatchRow row) {
    return !paired.containsKey(row.index())
        && unheardOf.computeIfAbsent(
            row.index(),
            unused -> knownNames.fitting(row.name(), row::mayShareGroupWith).findAny().isEmpty());
  }

  /** The free students whose names fit. */
  Stream<MatchRow> namesakes(MatchRow row) {
    return knownNames.fitting(row.name(), this::isFree);
  }

  void pair(MatchRow row, MatchRow student) {
    paired.put(row.index(), student);
    taken.set(student.index());
  }

  void ask(MatchRow row, List<MatchRow> among) {
    doubtful.put(row.index(), among);
  }

  /** Asks, or adds these students to the question that the row has already. */
  void askToConfirm(MatchRow row, List<MatchRow> among) {
    if (!doubtful.containsKey(row.index())) {
      nearlySure.add(row.index());
    }
    doubtful.merge(
        row.index(),
        among,
        (asked, more) ->
            Stream.concat(asked.stream(), more.stream())
                .distinct()
                .limit(Doubt.MAX_CANDIDATES)
                .toList());
  }

  /** Asks, with one of the answers chosen beforehand. */
  void suggest(MatchRow row, MatchRow student, List<MatchRow> among) {
    doubtful.put(row.index(), among);
    likely.put(row.index(), student);
    taken.set(student.index());
  }

  /** The rows that no rule has settled or asked about. */
  List<MatchRow> open() {
    return rows.stream()
        .filter(row -> !paired.containsKey(row.index()) && !doubtful.containsKey(row.index()))
        .toList();
  }

  List<MatchRow> free() {
    return enrolled(known).stream().filter(this::isFree).toList();
  }

  List<MatchRow> enrolled(List<MatchRow> some) {
    return some.stream().filter(one -> !student(one).removed()).toList();
  }

  private Student student(MatchRow entry) {
    return students.get(entry.index());
  }

  List<MatchRow> enrolledIfAny(List<MatchRow> some) {
    return preferring(some, one -> !student(one).removed());
  }

  /** Those that are better, or all of them if none is. */
  static List<MatchRow> preferring(List<MatchRow> some, Predicate<MatchRow> better) {
    List<MatchRow> preferred = some.stream().filter(better).toList();
    return preferred.isEmpty() ? some : preferred;
  }
}
