package shiftlab.roster.matching;

import static shiftlab.roster.matching.MatchRow.grouped;
import static shiftlab.roster.matching.MatchRow.inListOrder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.roster.matching.RosterPlan.Doubt;

/** The rules that find a row's student by name, from the surest to the least sure. */
final class NameMatching {
  /**
   * Two groups with this many names in common are not alike by chance, even if the names are only
   * initials. A name that has kept its spelling and its number counts twice.
   */
  private static final int BEYOND_CHANCE = 8;

  /** The keys of a student's group in the course and in the list. */
  private record GroupMove(String from, String to) {}

  private final Pairing pairing;
  private final NameIndex listedNames;

  NameMatching(Pairing pairing) {
    this.pairing = pairing;
    listedNames = new NameIndex(pairing.rows());
  }

  void match() {
    matchUnchanged();
    matchInGroup();
    matchAcrossGroups();
    askAboutChangedKeys();
    askAboutLookAlikes();
  }

  /**
   * Matches rows with the students who have the same name, group and number. Namesakes in one group
   * are still asked about, since only their order tells them apart.
   */
  private void matchUnchanged() {
    Function<MatchRow, String> key = entry -> entry.name().key() + "/" + entry.group();
    Map<String, List<MatchRow>> before = grouped(pairing.free(), key);
    grouped(pairing.open(), key)
        .forEach(
            (name, now) -> {
              List<MatchRow> then = inListOrder(before.getOrDefault(name, List.of()));
              List<MatchRow> sorted = inListOrder(now);
              if (then.size() == sorted.size()
                  && IntStream.range(0, then.size())
                      .allMatch(
                          i ->
                              then.get(i).number() == sorted.get(i).number()
                                  && then.get(i).mayBe(sorted.get(i)))) {
                for (int i = 0; i < then.size(); i++) {
                  if (then.size() == 1) {
                    pairByName(sorted.get(i), then.get(i));
                  } else {
                    pairing.suggest(
                        sorted.get(i),
                        then.get(i),
                        then.size() > Doubt.MAX_CANDIDATES ? List.of(then.get(i)) : then);
                  }
                }
              }
            });
  }

  /** Matches rows with the students of their group whose names fit. */
  private void matchInGroup() {
    Map<MatchRow, List<MatchRow>> candidates = candidates(MatchRow::mayShareGroupWith);
    Map<MatchRow, List<MatchRow>> claimants = claimants(candidates);
    Set<String> familiar = familiarGroups(candidates.keySet());
    candidates.forEach(
        (row, some) -> {
          List<MatchRow> rivals = inListOrder(claimants.getOrDefault(some.get(0), List.of()));
          boolean placed =
              familiar.contains(row.group())
                  || (!row.group().isEmpty()
                      && some.stream().allMatch(one -> one.group().equals(row.group())));
          boolean asMany =
              placed
                  && rivals.size() == some.size()
                  && some.stream()
                      .allMatch(
                          one ->
                              rivals.equals(inListOrder(claimants.getOrDefault(one, List.of()))));
          if (asMany && some.size() == 1 && hasSameNameOrNumber(row, some.get(0))) {
            pairByName(row, some.get(0));
            return;
          }
          List<MatchRow> offered =
              Stream.concat(some.stream(), pairing.namesakes(row).filter(row::mayBe))
                  .distinct()
                  .limit(Doubt.MAX_CANDIDATES)
                  .toList();
          if (asMany) {
            pairing.suggest(row, inListOrder(some).get(rivals.indexOf(row)), offered);
          } else {
            pairing.ask(row, offered);
          }
        });
  }

  private static boolean hasSameNameOrNumber(MatchRow row, MatchRow student) {
    return row.number() == 0
        || row.number() == student.number()
        || row.name().key().equals(student.name().key());
  }

  /**
   * The list's groups in which most rows seem to be known students. Only there is a name trusted
   * when the row or the student has no group.
   */
  private Set<String> familiarGroups(Set<MatchRow> named) {
    Map<String, Integer> balance = new HashMap<>();
    pairing
        .rows()
        .forEach(
            row ->
                balance.merge(
                    row.group(),
                    pairing.paired().containsKey(row.index()) || named.contains(row) ? 1 : -1,
                    Integer::sum));
    balance.values().removeIf(surplus -> surplus <= 0);
    return balance.keySet();
  }

  /**
   * Matches rows with students of other groups. A single such name may be a namesake, but two
   * groups that share most of their names are one group that was renamed.
   */
  private void matchAcrossGroups() {
    Map<MatchRow, List<MatchRow>> candidates = candidates((row, student) -> true);
    Map<MatchRow, List<MatchRow>> claimants = claimants(candidates);
    Set<MatchRow> contested = pairing.inDoubt();
    BiPredicate<MatchRow, List<MatchRow>> alone =
        (row, some) ->
            some.size() == 1
                && List.of(row).equals(claimants.get(some.get(0)))
                && !contested.contains(some.get(0));
    Map<GroupMove, Integer> going = new HashMap<>();
    Map<GroupMove, Integer> unmoved = new HashMap<>();
    BiConsumer<MatchRow, MatchRow> count =
        (row, student) -> {
          GroupMove move = new GroupMove(student.group(), row.group());
          going.merge(move, 1, Integer::sum);
          unmoved.merge(
              move,
              row.number() == student.number() && row.name().equals(student.name()) ? 1 : 0,
              Integer::sum);
        };
    pairing.paired().forEach((index, student) -> count.accept(pairing.rows().get(index), student));
    candidates.forEach(
        (row, some) ->
            some.stream()
                .filter(one -> alone.test(row, some))
                .forEach(one -> count.accept(row, one)));
    Map<String, List<MatchRow>> before =
        grouped(pairing.enrolled(pairing.known()), MatchRow::group);
    Map<String, List<MatchRow>> now = grouped(pairing.rows(), MatchRow::group);
    candidates.forEach(
        (row, some) -> {
          MatchRow student = some.get(0);
          GroupMove move = new GroupMove(student.group(), row.group());
          int together = going.getOrDefault(move, 0);
          if (!alone.test(row, some)
              || together < 2
              || together * 2 <= now.getOrDefault(row.group(), List.of()).size()) {
            pairing.ask(row, some);
          } else if (together + unmoved.getOrDefault(move, 0) < BEYOND_CHANCE
              || together * 2 <= before.getOrDefault(student.group(), List.of()).size()) {
            pairing.suggest(row, student, some);
          } else {
            pairByName(row, student);
          }
        });
  }

  /**
   * Asks about a known name with another email or ID, which may be a namesake's or the student's
   * new one.
   */
  private void askAboutChangedKeys() {
    for (MatchRow row : pairing.rows()) {
      if (pairing.paired().containsKey(row.index())) {
        continue;
      }
      List<MatchRow> namesakes = pairing.namesakes(row).filter(row::contradicts).toList();
      List<MatchRow> some =
          pairing.enrolledIfAny(Pairing.preferring(namesakes, row::mayShareGroupWith));
      if (!some.isEmpty()) {
        pairing.askToConfirm(row, some.stream().limit(Doubt.MAX_CANDIDATES).toList());
      }
    }
  }

  /**
   * Asks about a partly known name, since a mended typing error or a new surname looks like one
   * student leaving and another coming.
   */
  private void askAboutLookAlikes() {
    Map<String, List<MatchRow>> gone = grouped(pairing.free(), NameMatching::place);
    for (MatchRow row : pairing.open()) {
      List<MatchRow> some =
          gone.getOrDefault(place(row), List.of()).stream()
              .filter(
                  one ->
                      one.name().wordsInCommon(row.name()) >= (one.number() == row.number() ? 1 : 2)
                          && !one.contradicts(row))
              .limit(Doubt.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        pairing.ask(row, some);
      }
    }
  }

  /**
   * Asks about any word that an unmatched row shares with an unmatched student. Few of either are
   * left by then.
   */
  void askAboutLeftovers() {
    Map<String, List<MatchRow>> byWord = new HashMap<>();
    for (MatchRow student : pairing.free()) {
      student
          .name()
          .words()
          .forEach(word -> byWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(student));
    }
    for (MatchRow row : pairing.open()) {
      List<MatchRow> some =
          row.name().words().stream()
              .flatMap(
                  word -> byWord.getOrDefault(word, List.of()).stream().limit(Doubt.MAX_CANDIDATES))
              .distinct()
              .filter(one -> one.name().wordsInCommon(row.name()) > 0)
              .sorted(Comparator.comparingInt(one -> -one.name().wordsInCommon(row.name())))
              .limit(Doubt.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        pairing.ask(row, some);
      }
    }
  }

  private static String place(MatchRow entry) {
    return entry.group().isEmpty() ? "#" + entry.number() : entry.group();
  }

  /** The free students whom each open row may be. A row that has none is left out. */
  private Map<MatchRow, List<MatchRow>> candidates(BiPredicate<MatchRow, MatchRow> where) {
    Map<MatchRow, List<MatchRow>> candidates = new LinkedHashMap<>();
    for (MatchRow row : pairing.open()) {
      List<MatchRow> some =
          pairing
              .namesakes(row)
              .filter(one -> where.test(row, one) && row.mayBe(one))
              .limit(Doubt.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        candidates.put(row, pairing.enrolledIfAny(some));
      }
    }
    return candidates;
  }

  /** For each candidate student, the rows that may be them. */
  private static Map<MatchRow, List<MatchRow>> claimants(Map<MatchRow, List<MatchRow>> candidates) {
    Map<MatchRow, List<MatchRow>> claimants = new HashMap<>();
    candidates.forEach(
        (row, some) ->
            some.forEach(
                one -> {
                  List<MatchRow> rows = claimants.computeIfAbsent(one, unused -> new ArrayList<>());
                  if (rows.size() <= Doubt.MAX_CANDIDATES) {
                    rows.add(row);
                  }
                }));
    return claimants;
  }

  /**
   * Pairs the two, or only suggests that if another row may be this student too, who joined twice
   * or has moved.
   */
  private void pairByName(MatchRow row, MatchRow student) {
    boolean unrivalled =
        listedNames
            .fitting(
                student.name(),
                other -> other.index() != row.index() && !other.contradicts(student))
            .noneMatch(
                other ->
                    other.mayShareGroupWith(student)
                        || other.mayShareGroupWith(row)
                        || pairing.isNewcomer(other));
    if (unrivalled) {
      pairing.pair(row, student);
    } else {
      pairing.suggest(row, student, List.of(student));
    }
  }
}
