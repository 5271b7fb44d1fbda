package shiftlab.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.account.Names;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.ShortenedList;
import shiftlab.roster.matching.RosterPlan;
import shiftlab.roster.matching.RosterPlan.Effect;
import shiftlab.roster.matching.RosterPlan.Step;

/** What a list would do to the course, for its preview. */
record PlanView(
    String summary,
    String groups,
    ShortenedList<String> changes,
    ShortenedList<Link> missing,
    ShortenedList<Row> rows) {
  /** {@code former} words the values that the row would replace. */
  record Row(
      Identity identity,
      Effect effect,
      @Nullable String former,
      @Nullable String sharesNumberWith) {}

  static PlanView of(
      List<Identity> rows, RosterPlan plan, List<String> losses, Staff staff, Messages messages) {
    List<String> changes = new ArrayList<>(respelt(rows, plan, messages));
    plan.renaming()
        .newNames()
        .forEach((old, name) -> changes.add(messages.get("roster.import.renamed", old, name)));
    for (Step step : plan.moves()) {
      changes.add(
          messages.get(
              "roster.import.moved",
              step.identity().name(),
              Objects.requireNonNull(step.known()).group(),
              step.identity().group()));
    }
    changes.addAll(losses);
    plan.withheld()
        .forEach(
            one -> changes.add(messages.get("roster.import.withheld", one.name(), one.value())));
    return new PlanView(
        messages.get(
            "roster.import.summary",
            plan.count(Effect.NEW),
            plan.count(Effect.UPDATED) + plan.count(Effect.RESTORED),
            plan.count(Effect.SAME)),
        groups(plan, messages),
        ShortenedList.first(changes),
        ShortenedList.first(
            plan.missing(),
            student ->
                new Link(
                    StudentWording.described(renamed(student, plan), messages),
                    staff.path(student))),
        ShortenedList.first(plan.steps(), step -> row(step, plan, messages)));
  }

  /** Tells of the groups that are taken for ones in another script, which a glance would miss. */
  private static Set<String> respelt(List<Identity> rows, RosterPlan plan, Messages messages) {
    Set<String> notes = new LinkedHashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      Step step = plan.steps().get(i);
      String typed = Names.groupKey(rows.get(i).group());
      if (!typed.isEmpty()
          && step.effect() != Effect.STAYS_REMOVED
          && !typed.equals(Names.groupKey(step.identity().group()))) {
        notes.add(
            messages.get("roster.import.respelt", rows.get(i).group(), step.identity().group()));
      }
    }
    return notes;
  }

  /** Words {@link RosterChanges#losses}. */
  static List<String> losses(Map<Assignment, Long> losses, Messages messages) {
    return losses.entrySet().stream()
        .map(loss -> messages.get("roster.import.lost", loss.getKey().title(), loss.getValue()))
        .toList();
  }

  private static Identity renamed(Student student, RosterPlan plan) {
    return student.identity().inGroup(plan.renaming().nameOf(student.group()));
  }

  private static String groups(RosterPlan plan, Messages messages) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    plan.steps().stream()
        .filter(step -> step.effect() != Effect.STAYS_REMOVED)
        .forEach(step -> sizes.merge(step.identity().group(), 1, Integer::sum));
    return sizes.entrySet().stream()
        .map(
            size ->
                (size.getKey().isEmpty() ? messages.get("course.no-group") : size.getKey())
                    + ": "
                    + size.getValue())
        .collect(Collectors.joining("; "));
  }

  private static Row row(Step step, RosterPlan plan, Messages messages) {
    Identity row = step.identity();
    return new Row(
        row,
        step.effect(),
        step.known() == null ? null : former(step.known().identity(), row, messages),
        plan.missing().stream()
            .filter(other -> step.effect() != Effect.STAYS_REMOVED)
            .filter(
                other ->
                    other.number() == row.number()
                        && renamed(other, plan).group().equals(row.group()))
            .map(Student::name)
            .findFirst()
            .orElse(null));
  }

  /** The values that would be replaced, if there are any. */
  private static @Nullable String former(Identity old, Identity row, Messages messages) {
    BinaryOperator<String> replaced = (before, after) -> before.equals(after) ? "" : before;
    String former =
        StudentWording.described(
            new Identity(
                replaced.apply(old.name(), row.name()),
                replaced.apply(old.group(), row.group()),
                old.number() == row.number() ? 0 : old.number(),
                replaced.apply(old.email(), row.email()),
                replaced.apply(old.externalId(), row.externalId())),
            messages);
    return former.isEmpty() ? null : former;
  }
}
