package shiftlab.roster;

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
import shiftlab.roster.RosterPlan.Doubt;

/**
 * Which known student each line of a list surely is, and where that is in doubt, as the rules find
 * it out.
 */
public final class Pairing {
  /** More than anyone would choose from. */
  public static final int MAX_CANDIDATES = 8;

  /** So many who go from one group to one group are no chance namesakes. */
  private static final int MIN_ROUTINE = 3;

  private final List<Student> students;
  private final List<ListedLine> known;
  private final List<ListedLine> lines;
  private final NameIndex knownNames;
  private final Map<Integer, ListedLine> paired = new HashMap<>();
  private final Map<Integer, List<ListedLine>> doubtful = new TreeMap<>();
  private final Map<Integer, ListedLine> likely = new HashMap<>();

  /** The doubtful lines that only a changed email or ID, or a guard, keeps from being sure. */
  private final Set<Integer> nearlySure = new HashSet<>();

  private final Map<Integer, Boolean> unheardOf = new HashMap<>();
  private final BitSet taken = new BitSet();

  private Pairing(List<Student> all, List<Identity> list) {
    students = all.stream().sorted(Comparator.comparing(Student::removed)).toList();
    known = ListedLine.of(students.stream().map(Student::identity).toList());
    lines = ListedLine.of(list);
    knownNames = new NameIndex(known);
  }

  /**
   * An ID or an email decides first, and then the name. A list number alone never does: lists get
   * renumbered, and work must not change hands.
   */
  static Pairing of(List<Student> known, List<Identity> list, Foreknown foreknown) {
    Pairing pairing = new Pairing(known, list);
    pairing.settle(foreknown);
    new KeyMatching(pairing).match();
    NameMatching names = new NameMatching(pairing);
    names.match();
    if (foreknown.independent()) {
      names.askAboutLeftovers();
    }
    pairing.guard(foreknown);
    return pairing;
  }

  private void settle(Foreknown foreknown) {
    Map<Integer, ListedLine> byId = new HashMap<>();
    known.forEach(one -> byId.put(student(one).id(), one));
    foreknown.spokenFor().stream()
        .map(byId::get)
        .filter(Objects::nonNull)
        .forEach(one -> taken.set(one.index()));
    foreknown
        .settled()
        .forEach(
            (line, id) ->
                Optional.ofNullable(byId.get(id)).ifPresent(one -> pair(lines.get(line), one)));
  }

  private void guard(Foreknown foreknown) {
    Predicate<ListedLine> guarded = one -> foreknown.guarded().contains(student(one).id());
    likely.values().removeIf(guarded);
    Map.copyOf(paired)
        .forEach(
            (line, student) -> {
              if (guarded.test(student) && !foreknown.settled().containsKey(line)) {
                paired.remove(line);
                askToConfirm(lines.get(line), List.of(student));
              }
            });
  }

  Optional<Student> sure(int line) {
    return Optional.ofNullable(paired.get(line)).map(this::student);
  }

  List<Doubt> doubts() {
    Set<ListedLine> sure = new HashSet<>(paired.values());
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

  private Set<Integer> routine(Map<Integer, List<Student>> open) {
    Map<Student, Integer> claims = new HashMap<>();
    open.values().forEach(some -> some.forEach(one -> claims.merge(one, 1, Integer::sum)));
    Map<List<String>, List<Integer>> byWay = new HashMap<>();
    open.forEach(
        (index, some) -> {
          if (nearlySure.contains(index)
              && some.size() == 1
              && claims.getOrDefault(some.get(0), 0) == 1) {
            byWay
                .computeIfAbsent(
                    List.of(some.get(0).group(), lines.get(index).group()),
                    unused -> new ArrayList<>())
                .add(index);
          }
        });
    return byWay.values().stream()
        .filter(some -> some.size() >= MIN_ROUTINE)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  List<ListedLine> known() {
    return known;
  }

  List<ListedLine> lines() {
    return lines;
  }

  /** The sure students, by the index of their line. */
  Map<Integer, ListedLine> paired() {
    return paired;
  }

  Set<ListedLine> inDoubt() {
    return doubtful.values().stream().flatMap(List::stream).collect(Collectors.toSet());
  }

  boolean isFree(ListedLine student) {
    return !taken.get(student.index());
  }

  /** Whether its group has nobody of that name, free or not. */
  boolean isNewcomer(ListedLine line) {
    return !paired.containsKey(line.index())
        && unheardOf.computeIfAbsent(
            line.index(),
            unused -> knownNames.fitting(line.name(), line::mayShareGroupWith).findAny().isEmpty());
  }

  /** The free students whose names fit. */
  Stream<ListedLine> namesakes(ListedLine line) {
    return knownNames.fitting(line.name(), this::isFree);
  }

  void pair(ListedLine line, ListedLine student) {
    paired.put(line.index(), student);
    taken.set(student.index());
  }

  void ask(ListedLine line, List<ListedLine> among) {
    doubtful.put(line.index(), among);
  }

  /** Asks, or adds these students to the question that the line has already. */
  void askToConfirm(ListedLine line, List<ListedLine> among) {
    if (!doubtful.containsKey(line.index())) {
      nearlySure.add(line.index());
    }
    doubtful.merge(
        line.index(),
        among,
        (asked, more) ->
            Stream.concat(asked.stream(), more.stream()).distinct().limit(MAX_CANDIDATES).toList());
  }

  /** Asks, with one of the answers chosen beforehand. */
  void suggest(ListedLine line, ListedLine student, List<ListedLine> among) {
    doubtful.put(line.index(), among);
    likely.put(line.index(), student);
    taken.set(student.index());
  }

  /** The lines that no rule has settled or asked about. */
  List<ListedLine> open() {
    return lines.stream()
        .filter(line -> !paired.containsKey(line.index()) && !doubtful.containsKey(line.index()))
        .toList();
  }

  List<ListedLine> free() {
    return enrolled(known).stream().filter(this::isFree).toList();
  }

  List<ListedLine> enrolled(List<ListedLine> some) {
    return some.stream().filter(one -> !student(one).removed()).toList();
  }

  private Student student(ListedLine entry) {
    return students.get(entry.index());
  }

  List<ListedLine> enrolledIfAny(List<ListedLine> some) {
    return preferring(some, one -> !student(one).removed());
  }

  static List<ListedLine> preferring(List<ListedLine> some, Predicate<ListedLine> better) {
    List<ListedLine> preferred = some.stream().filter(better).toList();
    return preferred.isEmpty() ? some : preferred;
  }
}
