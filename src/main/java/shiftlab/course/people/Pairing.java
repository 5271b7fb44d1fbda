package shiftlab.course.people;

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
import shiftlab.course.people.RosterPlan.Doubt;

/**
 * Which known student each line of a list surely is, and where that is in doubt, as the rules find
 * it out.
 */
final class Pairing {
  /** More than anyone would choose from. */
  static final int MAX_CANDIDATES = 8;

  private final List<Student> students;
  private final List<ListedLine> known;
  private final List<ListedLine> lines;
  private final NameIndex knownNames;
  private final Map<Integer, ListedLine> paired = new HashMap<>();
  private final Map<Integer, List<ListedLine>> doubtful = new TreeMap<>();
  private final Map<Integer, ListedLine> likely = new HashMap<>();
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

  Optional<Student> sure(int line) {
    return Optional.ofNullable(paired.get(line)).map(this::student);
  }

  List<Doubt> doubts() {
    Set<ListedLine> sure = new HashSet<>(paired.values());
    List<Doubt> doubts = new ArrayList<>();
    doubtful.forEach(
        (index, entries) -> {
          List<Student> candidates =
              entries.stream()
                  .filter(one -> !sure.contains(one))
                  .distinct()
                  .map(this::student)
                  .toList();
          if (!candidates.isEmpty()) {
            doubts.add(
                new Doubt(
                    index,
                    candidates,
                    Optional.ofNullable(likely.get(index)).map(this::student).orElse(null)));
          }
        });
    return doubts;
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
