package shiftlab.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Student;
import shiftlab.roster.RosterPlan.Doubt;
import shiftlab.roster.RosterPlan.Step;
import shiftlab.roster.RosterPlan.Withheld;

/** Turns who is who into the lines that would be stored. */
public final class RosterPlanner {
  private final List<Student> known;
  private final List<Withheld> withheld = new ArrayList<>();

  private RosterPlanner(List<Student> known) {
    this.known = known;
  }

  public static RosterPlan plan(
      List<Student> known, List<Identity> lines, RosterPlan.Answers answers, Foreknown foreknown) {
    Pairing pairing = Pairing.of(known, lines, foreknown);
    List<Doubt> doubts = pairing.doubts();
    Map<Integer, Student> chosen = chosen(doubts, answers);
    List<Step> matched =
        IntStream.range(0, lines.size())
            .mapToObj(i -> new Step(lines.get(i), pairing.sure(i).orElse(chosen.get(i))))
            .toList();
    Set<Student> undecided =
        doubts.stream()
            .filter(doubt -> answers.to(doubt).isEmpty())
            .flatMap(doubt -> doubt.candidates().stream())
            .collect(Collectors.toSet());
    RosterPlanner planner = new RosterPlanner(known);
    return planner.plan(
        foreknown.arranged().apply(planner.inKnownGroups(matched)), doubts, undecided);
  }

  /** No student is two lines. An answer goes before what is only likely. */
  private static Map<Integer, Student> chosen(List<Doubt> doubts, RosterPlan.Answers answers) {
    Map<Integer, Student> chosen = new HashMap<>();
    Set<Student> taken = new HashSet<>();
    List<Doubt> unanswered = new ArrayList<>();
    for (Doubt doubt : doubts) {
      answers
          .to(doubt)
          .ifPresentOrElse(
              id ->
                  doubt.candidates().stream()
                      .filter(one -> one.id() == id)
                      .findFirst()
                      .filter(taken::add)
                      .ifPresent(one -> chosen.put(doubt.index(), one)),
              () -> unanswered.add(doubt));
    }
    for (Doubt doubt : unanswered) {
      if (doubt.likely() != null && taken.add(doubt.likely())) {
        chosen.put(doubt.index(), doubt.likely());
      }
    }
    return chosen;
  }

  private RosterPlan plan(List<Step> grouped, List<Doubt> doubts, Set<Student> undecided) {
    Renaming renaming = Renaming.of(known, grouped);
    Set<Student> listed =
        grouped.stream().map(Step::known).filter(Objects::nonNull).collect(Collectors.toSet());
    List<Student> others = known.stream().filter(student -> !listed.contains(student)).toList();
    List<Step> steps = withOwnKeys(numbered(grouped, others, renaming), others);
    Set<String> groups =
        steps.stream().map(step -> step.line().group()).collect(Collectors.toSet());
    List<Student> missing =
        others.stream()
            .filter(
                student ->
                    !student.removed()
                        && !undecided.contains(student)
                        && groups.contains(renaming.nameOf(student.group())))
            .toList();
    return new RosterPlan(steps, doubts, renaming, missing, List.copyOf(withheld));
  }

  /**
   * Spells each group as the course does. A line with no group leaves its student where they are.
   */
  private List<Step> inKnownGroups(List<Step> steps) {
    Map<String, String> spellings = new HashMap<>(Map.of("", ""));
    known.stream()
        .sorted(Comparator.comparing(Student::removed))
        .forEach(
            student -> spellings.putIfAbsent(Names.groupKey(student.group()), student.group()));
    List<Step> spelt = new ArrayList<>();
    for (Step step : steps) {
      Student student = step.known();
      String key = Names.groupKey(step.line().group());
      boolean stays =
          student != null && (key.isEmpty() || key.equals(Names.groupKey(student.group())));
      String group =
          student != null && stays
              ? student.group()
              : spellings.computeIfAbsent(key, unused -> step.line().group());
      spelt.add(new Step(step.line().inGroup(group), student));
    }
    return spelt;
  }

  /** A line without a number keeps its student's, or else gets the next one of its group. */
  private static List<Step> numbered(List<Step> steps, List<Student> others, Renaming renaming) {
    Map<String, Integer> highest = new HashMap<>();
    others.stream()
        .filter(student -> !student.removed())
        .forEach(
            student ->
                highest.merge(renaming.nameOf(student.group()), student.number(), Math::max));
    List<Step> filled = new ArrayList<>();
    for (Step step : steps) {
      Student student = step.known();
      Identity line = student == null ? step.line() : step.line().over(student.identity());
      if (student != null && !student.group().isEmpty() && renaming.moves(step)) {
        line = line.numbered(step.line().number());
      }
      highest.merge(line.group(), line.number(), Math::max);
      filled.add(new Step(line, student));
    }
    filled.replaceAll(
        step ->
            step.line().number() > 0
                ? step
                : new Step(
                    step.line().numbered(highest.merge(step.line().group(), 1, Integer::sum)),
                    step.known()));
    return filled;
  }

  private List<Step> withOwnKeys(List<Step> steps, List<Student> others) {
    List<String> emails = unshared(steps, others, Identity::email);
    List<String> ids = unshared(steps, others, Identity::externalId);
    List<Step> own = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Identity line = steps.get(i).line();
      own.add(
          new Step(
              new Identity(line.name(), line.group(), line.number(), emails.get(i), ids.get(i)),
              steps.get(i).known()));
    }
    return List.copyOf(own);
  }

  /** Each step's email or ID. Exports match by these, so no line takes one that another keeps. */
  private List<String> unshared(
      List<Step> steps, List<Student> others, Function<Identity, String> value) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Function<Step, String> present =
        step -> step.known() == null ? "" : value.apply(step.known().identity());
    Predicate<Step> keeps = step -> value.apply(step.line()).equals(present.apply(step));
    others.forEach(student -> taken.add(value.apply(student.identity())));
    steps.stream().filter(keeps).forEach(step -> taken.add(present.apply(step)));
    List<String> values = new ArrayList<>();
    for (Step step : steps) {
      String wanted = value.apply(step.line());
      if (keeps.test(step) || taken.add(wanted)) {
        values.add(wanted);
      } else {
        withheld.add(new Withheld(step.line().name(), wanted));
        values.add(taken.add(present.apply(step)) ? present.apply(step) : "");
      }
    }
    return values;
  }
}
