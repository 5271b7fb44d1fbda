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
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.ScheduleFields;
import shiftlab.assignment.Settings;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.grade.Change;
import shiftlab.grade.GradeItem;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.cost.Marking;
import shiftlab.part.Parts;
import shiftlab.sets.KnownSet;
import shiftlab.sets.VariantSets;

/**
 * The fields of an assignment's form. A setting is declared once, in {@link #read}, which both
 * shows it and reads it; the log of changes finds it there too. The parts and the points come
 * first, and the rest is folded away further down.
 */
public record SettingsForm(Students students, VariantSets sets, Parts parts) {
  static final String MESSAGES = "assignment.field";
  static final int MAX_ATTEMPTS = 50;
  private static final int MAX_WEIGHT = 1_000;

  Settings read(FormFields fields, Settings initial, Course course, Messages messages) {
    Grading old = initial.grading();
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Schedule schedule = ScheduleFields.from(fields, initial.schedule(), course.zone(), messages);
    String set = set(fields, initial.tasks().setId(), course, messages);

    fields.section("parts", false);
    List<String> ticked = fields.ticks("parts", partChoices(old, messages));
    boolean quiz = fields.checkbox("quiz", old.quiz());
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
    for (GradeItem item : parts.items()) {
      weights.putAll(weights(fields, item, old, ticked.contains(item.id()), messages));
    }
    fields.require(
        weights.values().stream().anyMatch(weight -> weight > 0), "parts", "assignment.weightless");
    Grading grading =
        new Grading(
            weights, slipPenalty, lateFactor, scale, counted, marking, defenceRequired, quiz);
    return new Settings(title, tasks, schedule, rules, grading, groups);
  }

  private List<Field.Choice> partChoices(Grading grading, Messages messages) {
    List<Field.Choice> choices = new ArrayList<>();
    for (GradeItem item : parts.items()) {
      String label =
          messages
              .plain(MESSAGES + ".parts." + item.id())
              .orElseGet(() -> messages.get("sheet.part." + item.id()));
      choices.add(new Field.Choice(item.id(), label, item.weightIn(grading) > 0));
    }
    return choices;
  }

  /** The handout's set comes first, then personal variants, and then the other sets. */
  private String set(FormFields fields, String initial, Course course, Messages messages) {
    fields.section("tasks", false);
    List<Field.Choice> choices =
        sets.offered(course)
            .map(set -> new Field.Choice(set.id(), set.titleIn(messages)))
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

  /**
   * The weights of an item's lines. Changing the item's tick switches it on or off; otherwise the
   * typed weights decide.
   */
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

  /** The entries for the log that tell how an assignment's settings have changed. */
  List<Change> changes(Assignment before, Assignment after, String reason) {
    return Change.ofSettings(logged(before), logged(after), reason);
  }

  /**
   * Each setting under the name of its field. The log holds a value as the English form shows it,
   * but for the few that are put in at the end.
   */
  private Map<String, String> logged(Assignment assignment) {
    Settings settings = assignment.settings();
    Messages english = Messages.in(Language.EN);
    FormFields fields = FormFields.fresh(english, MESSAGES);
    read(fields, settings, assignment.course(), english);
    Map<String, String> values = new LinkedHashMap<>();
    for (FormView.Section section : fields.view("form.save").sections()) {
      for (Field field : section.fields()) {
        boolean isBox = field.type().equals("checkbox");
        values.put(field.name(), isBox ? String.valueOf(!field.value().isEmpty()) : field.value());
      }
    }
    values.put("opens", settings.schedule().opens().toString());
    values.put("due", settings.schedule().due().toString());
    values.put("closes", settings.schedule().closes().toString());
    values.put("groups", String.join(", ", settings.groups()));
    // A stored set's id would say nothing in the log, least of all once the set is gone.
    sets.find(assignment.course(), settings.tasks().setId())
        .filter(set -> set.source() != KnownSet.Source.HANDOUT)
        .ifPresent(set -> values.put("set", "“" + set.title() + "”"));
    return values;
  }
}
