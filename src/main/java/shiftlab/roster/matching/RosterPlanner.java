package shiftlab.roster.matching;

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
import shiftlab.roster.matching.RosterPlan.Doubt;
import shiftlab.roster.matching.RosterPlan.Step;
import shiftlab.roster.matching.RosterPlan.Withheld;

/**
 * Works out the {@link RosterPlan} for a list: it matches the rows with the course's students,
 * applies the staff's answers, and fills in groups and numbers.
 */
public final class RosterPlanner {
  private final List<Student> known;
  private final List<Withheld> withheld = new ArrayList<>();

  private RosterPlanner(List<Student> known) {
    this.known = known;
  }

  public static RosterPlan plan(
      List<Student> known, List<Identity> rows, RosterPlan.Answers answers, MatchHints hints) {
    Pairing pairing = Pairing.of(known, rows, hints);
    List<Doubt> doubts = pairing.doubts();
    Map<Integer, Student> chosen = chosen(doubts, answers);
    List<Step> matched =
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Step(rows.get(i), pairing.sure(i).orElse(chosen.get(i))))
            .toList();
    Set<Student> undecided =
        doubts.stream()
            .filter(doubt -> answers.to(doubt).isEmpty())
            .flatMap(doubt -> doubt.candidates().stream())
            .collect(Collectors.toSet());
    RosterPlanner planner = new RosterPlanner(known);
    return planner.plan(hints.arranged().apply(planner.inKnownGroups(matched)), doubts, undecided);
  }

  /**
   * The student for each doubtful row, by its index. No student is given to two rows, and an answer
   * goes before what is only likely.
   */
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
        steps.stream().map(step -> step.identity().group()).collect(Collectors.toSet());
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
   * Spells each group as the course does. A row with no group leaves its student where they are.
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
      String key = Names.groupKey(step.identity().group());
      boolean stays =
          student != null && (key.isEmpty() || key.equals(Names.groupKey(student.group())));
      String group =
          student != null && stays
              ? student.group()
              : spellings.computeIfAbsent(key, unused -> step.identity().group());
      spelt.add(new Step(step.identity().inGroup(group), student));
    }
    return spelt;
  }

  /** A row without a number keeps its student's, or else gets the next one of its group. */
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
      Identity row =
          student == null ? step.identity() : Namesakes.merged(step.identity(), student.identity());
      if (student != null && !student.group().isEmpty() && renaming.moves(step)) {
        row = row.numbered(step.identity().number());
      }
      highest.merge(row.group(), row.number(), Math::max);
      filled.add(new Step(row, student));
    }
    filled.replaceAll(
        step ->
            step.identity().number() > 0
                ? step
                : new Step(
                    step.identity()
                        .numbered(highest.merge(step.identity().group(), 1, Integer::sum)),
                    step.known()));
    return filled;
  }

  private List<Step> withOwnKeys(List<Step> steps, List<Student> others) {
    List<String> emails = unshared(steps, others, Identity::email);
    List<String> ids = unshared(steps, others, Identity::externalId);
    List<Step> own = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Identity row = steps.get(i).identity();
      own.add(
          new Step(
              new Identity(row.name(), row.group(), row.number(), emails.get(i), ids.get(i)),
              steps.get(i).known()));
    }
    return List.copyOf(own);
  }

  /** Each step's email or ID. Exports match by these, so no row takes one that another keeps. */
  private List<String> unshared(
      List<Step> steps, List<Student> others, Function<Identity, String> value) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Function<Step, String> present =
        step -> step.known() == null ? "" : value.apply(step.known().identity());
    Predicate<Step> keeps = step -> value.apply(step.identity()).equals(present.apply(step));
    others.forEach(student -> taken.add(value.apply(student.identity())));
    steps.stream().filter(keeps).forEach(step -> taken.add(present.apply(step)));
    List<String> values = new ArrayList<>();
    for (Step step : steps) {
      String wanted = value.apply(step.identity());
      if (keeps.test(step) || taken.add(wanted)) {
        values.add(wanted);
      } else {
        withheld.add(new Withheld(step.identity().name(), wanted));
        values.add(taken.add(present.apply(step)) ? present.apply(step) : "");
      }
    }
    return values;
  }
}
