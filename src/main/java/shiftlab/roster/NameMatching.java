package shiftlab.roster;

import static shiftlab.roster.ListedLine.grouped;
import static shiftlab.roster.ListedLine.inListOrder;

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

/** The rules that find a line's student by name, from the surest to the least sure. */
final class NameMatching {
  /**
   * So many names in common do not come about by chance, even as initials. One that has kept its
   * spelling and number counts twice.
   */
  private static final int BEYOND_CHANCE = 8;

  /** From one group to another. */
  private record Way(String from, String to) {}

  private final Pairing pairing;
  private final NameIndex listedNames;

  NameMatching(Pairing pairing) {
    this.pairing = pairing;
    listedNames = new NameIndex(pairing.lines());
  }

  void match() {
    matchUnchanged();
    matchInGroup();
    matchAcrossGroups();
    askAboutChangedKeys();
    askAboutLookAlikes();
  }

  /**
   * The same name in the same place. Namesakes are asked about even then, since only their order
   * tells.
   */
  private void matchUnchanged() {
    Function<ListedLine, String> key = entry -> entry.name().key() + "/" + entry.group();
    Map<String, List<ListedLine>> before = grouped(pairing.free(), key);
    grouped(pairing.open(), key)
        .forEach(
            (name, now) -> {
              List<ListedLine> then = inListOrder(before.getOrDefault(name, List.of()));
              List<ListedLine> sorted = inListOrder(now);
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
                        then.size() > Pairing.MAX_CANDIDATES ? List.of(then.get(i)) : then);
                  }
                }
              }
            });
  }

  private void matchInGroup() {
    Map<ListedLine, List<ListedLine>> candidates = candidates(ListedLine::mayShareGroupWith);
    Map<ListedLine, List<ListedLine>> claimants = claimants(candidates);
    Set<String> familiar = familiarGroups(candidates.keySet());
    candidates.forEach(
        (line, some) -> {
          List<ListedLine> rivals = inListOrder(claimants.getOrDefault(some.get(0), List.of()));
          boolean placed =
              familiar.contains(line.group())
                  || (!line.group().isEmpty()
                      && some.stream().allMatch(one -> one.group().equals(line.group())));
          boolean asMany =
              placed
                  && rivals.size() == some.size()
                  && some.stream()
                      .allMatch(
                          one ->
                              rivals.equals(inListOrder(claimants.getOrDefault(one, List.of()))));
          if (asMany && some.size() == 1 && hasSameNameOrNumber(line, some.get(0))) {
            pairByName(line, some.get(0));
            return;
          }
          List<ListedLine> offered =
              Stream.concat(some.stream(), pairing.namesakes(line).filter(line::mayBe))
                  .distinct()
                  .limit(Pairing.MAX_CANDIDATES)
                  .toList();
          if (asMany) {
            pairing.suggest(line, inListOrder(some).get(rivals.indexOf(line)), offered);
          } else {
            pairing.ask(line, offered);
          }
        });
  }

  private static boolean hasSameNameOrNumber(ListedLine line, ListedLine student) {
    return line.number() == 0
        || line.number() == student.number()
        || line.name().key().equals(student.name().key());
  }

  /** Where no group says so, a name counts only in a list that is mostly of known students. */
  private Set<String> familiarGroups(Set<ListedLine> named) {
    Map<String, Integer> balance = new HashMap<>();
    pairing
        .lines()
        .forEach(
            line ->
                balance.merge(
                    line.group(),
                    pairing.paired().containsKey(line.index()) || named.contains(line) ? 1 : -1,
                    Integer::sum));
    balance.values().removeIf(surplus -> surplus <= 0);
    return balance.keySet();
  }

  /**
   * One name in another group may be a namesake. Two groups that share most of their names are one.
   */
  private void matchAcrossGroups() {
    Map<ListedLine, List<ListedLine>> candidates = candidates((line, student) -> true);
    Map<ListedLine, List<ListedLine>> claimants = claimants(candidates);
    Set<ListedLine> contested = pairing.inDoubt();
    BiPredicate<ListedLine, List<ListedLine>> alone =
        (line, some) ->
            some.size() == 1
                && List.of(line).equals(claimants.get(some.get(0)))
                && !contested.contains(some.get(0));
    Map<Way, Integer> going = new HashMap<>();
    Map<Way, Integer> unmoved = new HashMap<>();
    BiConsumer<ListedLine, ListedLine> count =
        (line, student) -> {
          Way way = new Way(student.group(), line.group());
          going.merge(way, 1, Integer::sum);
          unmoved.merge(
              way,
              line.number() == student.number() && line.name().equals(student.name()) ? 1 : 0,
              Integer::sum);
        };
    pairing.paired().forEach((index, student) -> count.accept(pairing.lines().get(index), student));
    candidates.forEach(
        (line, some) ->
            some.stream()
                .filter(one -> alone.test(line, some))
                .forEach(one -> count.accept(line, one)));
    Map<String, List<ListedLine>> before =
        grouped(pairing.enrolled(pairing.known()), ListedLine::group);
    Map<String, List<ListedLine>> now = grouped(pairing.lines(), ListedLine::group);
    candidates.forEach(
        (line, some) -> {
          ListedLine student = some.get(0);
          Way way = new Way(student.group(), line.group());
          int together = going.getOrDefault(way, 0);
          if (!alone.test(line, some)
              || together < 2
              || together * 2 <= now.getOrDefault(line.group(), List.of()).size()) {
            pairing.ask(line, some);
          } else if (together + unmoved.getOrDefault(way, 0) < BEYOND_CHANCE
              || together * 2 <= before.getOrDefault(student.group(), List.of()).size()) {
            pairing.suggest(line, student, some);
          } else {
            pairByName(line, student);
          }
        });
  }

  /** Another email or ID may be a namesake's, or the student's new one. */
  private void askAboutChangedKeys() {
    for (ListedLine line : pairing.lines()) {
      if (pairing.paired().containsKey(line.index())) {
        continue;
      }
      List<ListedLine> namesakes = pairing.namesakes(line).filter(line::contradicts).toList();
      List<ListedLine> some =
          pairing.enrolledIfAny(Pairing.preferring(namesakes, line::mayShareGroupWith));
      if (!some.isEmpty()) {
        pairing.askToConfirm(line, some.stream().limit(Pairing.MAX_CANDIDATES).toList());
      }
    }
  }

  /** A mended typing error or a new surname looks like one student leaving and another coming. */
  private void askAboutLookAlikes() {
    Map<String, List<ListedLine>> gone = grouped(pairing.free(), NameMatching::place);
    for (ListedLine line : pairing.open()) {
      List<ListedLine> some =
          gone.getOrDefault(place(line), List.of()).stream()
              .filter(
                  one ->
                      one.name().wordsInCommon(line.name())
                              >= (one.number() == line.number() ? 1 : 2)
                          && !one.contradicts(line))
              .limit(Pairing.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        pairing.ask(line, some);
      }
    }
  }

  /** Once the sure ones are paired, few are left, and one word in common is worth a question. */
  void askAboutLeftovers() {
    Map<String, List<ListedLine>> byWord = new HashMap<>();
    for (ListedLine student : pairing.free()) {
      student
          .name()
          .words()
          .forEach(word -> byWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(student));
    }
    for (ListedLine line : pairing.open()) {
      List<ListedLine> some =
          line.name().words().stream()
              .flatMap(
                  word ->
                      byWord.getOrDefault(word, List.of()).stream().limit(Pairing.MAX_CANDIDATES))
              .distinct()
              .filter(one -> one.name().wordsInCommon(line.name()) > 0)
              .sorted(Comparator.comparingInt(one -> -one.name().wordsInCommon(line.name())))
              .limit(Pairing.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        pairing.ask(line, some);
      }
    }
  }

  private static String place(ListedLine entry) {
    return entry.group().isEmpty() ? "#" + entry.number() : entry.group();
  }

  /** The free students whom each open line may be. A line that has none is left out. */
  private Map<ListedLine, List<ListedLine>> candidates(BiPredicate<ListedLine, ListedLine> where) {
    Map<ListedLine, List<ListedLine>> candidates = new LinkedHashMap<>();
    for (ListedLine line : pairing.open()) {
      List<ListedLine> some =
          pairing
              .namesakes(line)
              .filter(one -> where.test(line, one) && line.mayBe(one))
              .limit(Pairing.MAX_CANDIDATES)
              .toList();
      if (!some.isEmpty()) {
        candidates.put(line, pairing.enrolledIfAny(some));
      }
    }
    return candidates;
  }

  private static Map<ListedLine, List<ListedLine>> claimants(
      Map<ListedLine, List<ListedLine>> candidates) {
    Map<ListedLine, List<ListedLine>> claimants = new HashMap<>();
    candidates.forEach(
        (line, some) ->
            some.forEach(
                one -> {
                  List<ListedLine> lines =
                      claimants.computeIfAbsent(one, unused -> new ArrayList<>());
                  if (lines.size() <= Pairing.MAX_CANDIDATES) {
                    lines.add(line);
                  }
                }));
    return claimants;
  }

  /**
   * A name is not enough where another line may be this student too, who joined twice or has moved.
   */
  private void pairByName(ListedLine line, ListedLine student) {
    boolean unrivalled =
        listedNames
            .fitting(
                student.name(),
                other -> other.index() != line.index() && !other.contradicts(student))
            .noneMatch(
                other ->
                    other.mayShareGroupWith(student)
                        || other.mayShareGroupWith(line)
                        || pairing.isNewcomer(other));
    if (unrivalled) {
      pairing.pair(line, student);
    } else {
      pairing.suggest(line, student, List.of(student));
    }
  }
}
