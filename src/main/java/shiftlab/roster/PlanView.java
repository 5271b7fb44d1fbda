package shiftlab.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.account.Staff;
import shiftlab.account.Student;
import shiftlab.http.Link;
import shiftlab.http.Listed;
import shiftlab.http.Messages;
import shiftlab.roster.RosterPlan.Effect;
import shiftlab.roster.RosterPlan.Step;

/** What a list would do to the course, for its preview. */
record PlanView(
    String summary,
    String groups,
    Listed<String> changes,
    Listed<Link> missing,
    Listed<Line> lines) {
  record Line(
      Identity identity,
      String effect,
      boolean same,
      @Nullable String former,
      @Nullable String sharesNumberWith) {}

  static PlanView of(RosterPlan plan, List<String> losses, Staff staff, Messages messages) {
    List<String> changes = new ArrayList<>();
    plan.renaming()
        .newNames()
        .forEach((old, name) -> changes.add(messages.get("roster.import.renamed", old, name)));
    for (Step step : plan.moves()) {
      changes.add(
          messages.get(
              "roster.import.moved",
              step.line().name(),
              Objects.requireNonNull(step.known()).group(),
              step.line().group()));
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
        Listed.first(changes),
        Listed.first(
            plan.missing(),
            student ->
                new Link(
                    StudentWording.described(renamed(student, plan), messages),
                    staff.path() + "/students/" + student.id())),
        Listed.first(plan.steps(), step -> line(step, plan, messages)));
  }

  static List<String> losses(PeopleChanges people, RosterPlan plan, Messages messages) {
    return people.losses(plan).entrySet().stream()
        .map(loss -> messages.get("roster.import.lost", loss.getKey().title(), loss.getValue()))
        .toList();
  }

  private static Identity renamed(Student student, RosterPlan plan) {
    return student.identity().inGroup(plan.renaming().nameOf(student.group()));
  }

  private static String groups(RosterPlan plan, Messages messages) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    plan.steps().forEach(step -> sizes.merge(step.line().group(), 1, Integer::sum));
    return sizes.entrySet().stream()
        .map(
            size ->
                (size.getKey().isEmpty() ? messages.get("course.no-group") : size.getKey())
                    + ": "
                    + size.getValue())
        .collect(Collectors.joining("; "));
  }

  private static Line line(Step step, RosterPlan plan, Messages messages) {
    Identity line = step.line();
    return new Line(
        line,
        messages.about("roster.import.effect", step.effect()),
        step.effect() == Effect.SAME,
        step.known() == null ? null : former(step.known().identity(), line, messages),
        plan.missing().stream()
            .filter(
                other ->
                    other.number() == line.number()
                        && renamed(other, plan).group().equals(line.group()))
            .map(Student::name)
            .findFirst()
            .orElse(null));
  }

  /** The values that would be replaced, if there are any. */
  private static @Nullable String former(Identity old, Identity line, Messages messages) {
    BinaryOperator<String> replaced = (before, after) -> before.equals(after) ? "" : before;
    String former =
        StudentWording.described(
            new Identity(
                replaced.apply(old.name(), line.name()),
                replaced.apply(old.group(), line.group()),
                old.number() == line.number() ? 0 : old.number(),
                replaced.apply(old.email(), line.email()),
                replaced.apply(old.externalId(), line.externalId())),
            messages);
    return former.isEmpty() ? null : former;
  }
}
