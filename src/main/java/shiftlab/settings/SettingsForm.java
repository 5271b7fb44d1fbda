package shiftlab.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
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
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.cost.Marking;
import shiftlab.part.Parts;
import shiftlab.search.Notation;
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

  Settings read(FormFields fields, Settings initial, Course course, Messages messages) {
    Grading old = initial.grading();
    String title = fields.text("title", initial.title(), Settings.MAX_TITLE);
    Schedule schedule = ScheduleFields.from(fields, initial.schedule(), course.zone(), messages);
    String set = set(fields, initial.tasks().setId(), course, messages);

    PointsFields shares = new PointsFields(fields, old, parts, messages);
    fields.section("parts", false);
    shares.readPoints(false);
    fields.section("problems", true);
    shares.readPoints(true);
    if (!shares.hasExtra()) {
      fields.fold();
    }
    fields.resume("parts");
    BigDecimal points = shares.total();
    BigDecimal passMark =
        fields.optionalDecimal("pass-mark", old.scale().passMark(), BigDecimal.ZERO, points);
    boolean quiz = fields.checkbox("quiz", old.quiz());
    boolean defenceRequired = fields.checkbox("defence-required", old.defenceRequired());
    fields.section("instructions", false);
    fields.fold();
    String instructions =
        fields.lines("instructions", initial.instructions(), Settings.MAX_INSTRUCTIONS).strip();
    Notation notation = notation(fields, initial.tasks().notation(), messages);
    fields.section("groups", false);
    fields.fold();
    List<String> groups = groups(fields, initial.groups(), course);
    Settings.Tasks tasks =
        new Settings.Tasks(
            set,
            fields.choice("coding", initial.tasks().coding()),
            notation,
            fields.choice("programs", initial.tasks().programs()));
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
    Map<String, Integer> weights = shares.readWeights();
    Grading grading =
        new Grading(
            weights, slipPenalty, lateFactor, scale, counted, marking, defenceRequired, quiz);
    return new Settings(title, instructions, tasks, schedule, rules, grading, groups);
  }

  private static Notation notation(FormFields fields, Notation initial, Messages messages) {
    fields.section("notation", false);
    fields.fold();
    Notation.Table table = fields.choice("table", initial.table());
    String first =
        fields.radio(
            "first-index",
            String.valueOf(initial.firstIndex()),
            Stream.of("1", "0")
                .map(one -> new Field.Choice(one, messages.get(MESSAGES + ".first-index." + one)))
                .toList());
    String name =
        fields.radio(
            "table-name",
            initial.name(),
            Notation.NAMES.stream().map(one -> new Field.Choice(one, one)).toList());
    return new Notation(table, Integer.parseInt(first), name);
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
