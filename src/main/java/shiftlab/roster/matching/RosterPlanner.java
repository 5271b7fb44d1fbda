package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Student;
import shiftlab.roster.matching.RosterPlan.Doubt;
import shiftlab.roster.matching.RosterPlan.Effect;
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
      List<Student> known, List<Identity> listed, RosterPlan.Answers answers, MatchHints hints) {
    GroupSpellings spellings = GroupSpellings.of(known);
    List<Identity> rows =
        listed.stream().map(row -> row.inGroup(spellings.learn(row.group()))).toList();
    Pairing pairing = Pairing.of(known, rows, hints);
    List<Doubt> doubts = pairing.doubts();
    Map<Integer, Student> chosen = chosen(doubts, answers);
    List<Step> matched =
        IntStream.range(0, rows.size())
            .mapToObj(i -> step(rows.get(i), pairing.sure(i).orElse(chosen.get(i)), answers))
            .toList();
    Set<Student> undecided =
        doubts.stream()
            .filter(doubt -> answers.to(doubt).isEmpty())
            .flatMap(doubt -> doubt.candidates().stream())
            .collect(Collectors.toSet());
    RosterPlanner planner = new RosterPlanner(known);
    return planner.plan(hints.arranged().apply(matched), doubts, undecided);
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

  private RosterPlan plan(List<Step> rows, List<Doubt> doubts, Set<Student> undecided) {
    List<Step> grouped = rows.stream().filter(row -> row.effect() != Effect.STAYS_REMOVED).toList();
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
    return new RosterPlan(
        withRemoved(rows, steps, renaming), doubts, renaming, missing, List.copyOf(withheld));
  }

  /** A row with no group leaves its student where they are. */
  private static Step step(Identity row, @Nullable Student student, RosterPlan.Answers answers) {
    if (student == null) {
      return new Step(row, null);
    }
    String key = Names.groupKey(row.group());
    boolean stays = key.isEmpty() || key.equals(Names.groupKey(student.group()));
    return new Step(
        stays ? row.inGroup(student.group()) : row,
        student,
        student.removed() && answers.restores(student));
  }

  /** Puts the rows of those who stay removed back in their places. Such a row changes nothing. */
  private static List<Step> withRemoved(List<Step> rows, List<Step> taken, Renaming renaming) {
    Iterator<Step> next = taken.iterator();
    List<Step> steps = new ArrayList<>();
    for (Step row : rows) {
      Student student = row.known();
      steps.add(
          student != null && row.effect() == Effect.STAYS_REMOVED
              ? row.with(student.identity().inGroup(renaming.nameOf(student.group())))
              : next.next());
    }
    return List.copyOf(steps);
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
      filled.add(step.with(row));
    }
    filled.replaceAll(
        step ->
            step.identity().number() > 0
                ? step
                : step.with(
                    step.identity()
                        .numbered(highest.merge(step.identity().group(), 1, Integer::sum))));
    return filled;
  }

  private List<Step> withOwnKeys(List<Step> steps, List<Student> others) {
    List<String> emails = unshared(steps, others, Identity::email);
    List<String> ids = unshared(steps, others, Identity::externalId);
    List<Step> own = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Identity row = steps.get(i).identity();
      own.add(
          steps
              .get(i)
              .with(
                  new Identity(row.name(), row.group(), row.number(), emails.get(i), ids.get(i))));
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
