package shiftlab.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.account.Course;
import shiftlab.account.Students;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.grade.Change;
import shiftlab.grade.GradeItem;
import shiftlab.http.Messages;
import shiftlab.marking.cost.Marking;
import shiftlab.part.Parts;
import shiftlab.sets.KnownSet;
import shiftlab.sets.SetSummary;
import shiftlab.sets.VariantSets;

/**
 * The fields of an assignment's form. The parts and the points come first, and the rest is folded
 * away further down.
 */
record SettingsForm(Students students, VariantSets sets, Parts parts) {
  static final String MESSAGES = "assignment.field";
  static final int MAX_ATTEMPTS = 50;
  private static final int MAX_WEIGHT = 1_000;

  /** The settings under the names of their fields, as the log holds them. */
  Map<String, String> values(Settings settings, Course course) {
    Grading grading = settings.grading();
    Map<String, String> values = new LinkedHashMap<>();
    values.put("title", settings.title());
    values.put("groups", String.join(", ", settings.groups()));
    values.put("set", loggedSet(settings.tasks().setId(), course));
    values.put("coding", Messages.idOf(settings.tasks().coding()));
    values.put("opens", settings.schedule().opens().toString());
    values.put("due", settings.schedule().due().toString());
    values.put("closes", settings.schedule().closes().toString());
    values.put("attempts", String.valueOf(settings.rules().attempts()));
    values.put("feedback", Messages.idOf(settings.rules().feedback()));
    values.put("solutions", Messages.idOf(settings.rules().solutions()));
    values.put("explorer", String.valueOf(settings.rules().explorerAllowed()));
    values.put("points", Change.plain(grading.points()));
    values.put("rounding", Messages.idOf(grading.scale().rounding()));
    values.put("pass-mark", Change.plain(grading.scale().passMark()));
    values.put("defence-required", String.valueOf(grading.defenceRequired()));
    values.put("marking", grading.marking().id());
    values.put("counted", Messages.idOf(grading.counted()));
    values.put("late-factor", Change.plain(grading.lateFactor()));
    values.put("slip-penalty", Change.plain(grading.slipPenalty()));
    parts.items().stream()
        .flatMap(item -> item.lines().stream())
        .forEach(
            line -> values.put("weight-" + line.id(), String.valueOf(grading.weight(line.id()))));
    return values;
  }

  /** A stored set's id would say nothing in the log, least of all once the set is gone. */
  private String loggedSet(String id, Course course) {
    return sets.find(course, id)
        .filter(set -> set.source() != KnownSet.Source.HANDOUT)
        .map(set -> "“" + set.title() + "”")
        .orElse(id);
  }

  Settings read(FormFields fields, Settings initial, Course course, Messages messages) {
    Grading old = initial.grading();
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Schedule schedule = ScheduleFields.from(fields, initial.schedule(), course.zone(), messages);
    String set = set(fields, initial.tasks().setId(), course, messages);

    fields.section("parts", false);
    List<String> ticked =
        fields.ticks(
            "parts",
            parts.items().stream()
                .map(
                    item ->
                        new Field.Choice(
                            item.id(),
                            messages.get("sheet.part." + item.id()),
                            item.weightIn(old) > 0))
                .toList());
    boolean defenceRequired = fields.checkbox("defence-required", old.defenceRequired());
    BigDecimal points = fields.decimal("points", old.points(), Scale.MIN_POINTS, Scale.MAX_POINTS);
    BigDecimal passMark =
        fields.optionalDecimal("pass-mark", old.scale().passMark(), BigDecimal.ZERO, points);

    fields.section("groups", false);
    fields.fold();
    List<String> groups = groups(fields, initial.groups(), course);
    Settings.Tasks tasks =
        new Settings.Tasks(set, fields.choice("coding", initial.tasks().coding()));
    Settings.Rules rules = rules(fields, initial.rules());

    fields.section("grade", false);
    fields.fold();
    Scale scale = new Scale(points, fields.choice("rounding", old.scale().rounding()), passMark);
    Marking marking = fields.choice("marking", old.marking());
    Grading.Counted counted = fields.choice("counted", old.counted());
    BigDecimal lateFactor =
        fields.decimal("late-factor", old.lateFactor(), BigDecimal.ZERO, BigDecimal.ONE);
    BigDecimal slipPenalty =
        fields.decimal("slip-penalty", old.slipPenalty(), BigDecimal.ZERO, BigDecimal.ONE);

    fields.section("weights", true);
    fields.fold();
    Map<String, Integer> weights = new HashMap<>();
    parts
        .items()
        .forEach(
            item ->
                weights.putAll(weights(fields, item, old, ticked.contains(item.id()), messages)));
    fields.require(
        weights.values().stream().anyMatch(weight -> weight > 0), "parts", "assignment.weightless");
    return new Settings(
        title,
        tasks,
        schedule,
        rules,
        new Grading(weights, slipPenalty, lateFactor, scale, counted, marking, defenceRequired),
        groups);
  }

  /** The handout comes first, and beside it the choice that resists guessing. */
  private String set(FormFields fields, String initial, Course course, Messages messages) {
    fields.section("tasks", false);
    List<Field.Choice> choices =
        sets.offered(course)
            .map(set -> new Field.Choice(set.id(), SetSummary.title(set, messages)))
            .collect(Collectors.toCollection(ArrayList::new));
    choices.add(
        1,
        new Field.Choice(Settings.Tasks.PERSONAL, messages.get("assignment.field.set.personal")));
    return fields.radio("set", initial, choices);
  }

  /** A chosen group stays on offer when its last student has gone. */
  private List<String> groups(FormFields fields, List<String> initial, Course course) {
    List<Field.Choice> offered =
        Stream.concat(students.groups(course.id()).stream(), initial.stream())
            .distinct()
            .map(group -> new Field.Choice(group, group, initial.contains(group)))
            .toList();
    return offered.isEmpty() ? initial : fields.ticks("groups", offered);
  }

  private static Settings.Rules rules(FormFields fields, Settings.Rules initial) {
    fields.section("rules", false);
    fields.fold();
    return new Settings.Rules(
        fields.integer("attempts", initial.attempts(), 1, MAX_ATTEMPTS),
        fields.choice("feedback", initial.feedback()),
        fields.choice("solutions", initial.solutions()),
        fields.checkbox("explorer", initial.explorerAllowed()));
  }

  /** A tick that was changed switches its item on or off. Otherwise the typed weights decide. */
  private static Map<String, Integer> weights(
      FormFields fields, GradeItem item, Grading old, boolean on, Messages messages) {
    Map<String, Integer> weights = new HashMap<>();
    for (GradeItem.Line line : item.lines()) {
      String name = "weight-" + line.id();
      fields.labelled(name, messages.get("sheet.part." + line.id()));
      weights.put(line.id(), fields.integer(name, old.weight(line.id()), 0, MAX_WEIGHT));
    }
    boolean wasOn = item.weightIn(old) > 0;
    if (wasOn && !on) {
      weights.replaceAll((id, typed) -> 0);
    } else if (on && !wasOn && weights.values().stream().allMatch(typed -> typed == 0)) {
      item.lines().forEach(line -> weights.put(line.id(), line.usualWeight()));
    }
    // The JSON export shows the stored weights, and names an item of one line only while it is on.
    weights.values().removeIf(weight -> weight == 0 && !item.hasSeveralLines());
    return weights;
  }
}
