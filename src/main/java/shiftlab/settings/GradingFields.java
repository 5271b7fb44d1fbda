package shiftlab.settings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.grade.GradeItem;
import shiftlab.http.Messages;
import shiftlab.marking.cost.Marking;

/**
 * The fields of an assignment's form that turn marks into a grade. The parts and the points come
 * first, and the rest is folded away further down.
 */
record GradingFields(
    Grading initial,
    List<String> ticked,
    boolean defenceRequired,
    BigDecimal points,
    @Nullable BigDecimal passMark) {
  private static final int MAX_WEIGHT = 1_000;

  static GradingFields first(FormFields fields, Grading initial, Messages messages) {
    fields.section("parts", false);
    List<Field.Choice> parts =
        GradeItem.ALL.stream()
            .map(
                strand ->
                    new Field.Choice(
                        strand.id(),
                        messages.get("sheet.part." + strand.id()),
                        strand.weightIn(initial) > 0))
            .toList();
    List<String> ticked = fields.ticks("parts", parts);
    boolean defenceRequired = fields.checkbox("defence-required", initial.defenceRequired());
    BigDecimal points =
        fields.decimal("points", initial.points(), Scale.MIN_POINTS, Scale.MAX_POINTS);
    BigDecimal passMark =
        fields.optionalDecimal("pass-mark", initial.scale().passMark(), BigDecimal.ZERO, points);
    return new GradingFields(initial, ticked, defenceRequired, points, passMark);
  }

  Grading rest(FormFields fields, Messages messages) {
    fields.section("grade", false);
    fields.fold();
    Scale scale =
        new Scale(points, fields.choice("rounding", initial.scale().rounding()), passMark);
    Marking marking = fields.choice("marking", initial.marking());
    Grading.Counted counted = fields.choice("counted", initial.counted());
    BigDecimal lateFactor =
        fields.decimal("late-factor", initial.lateFactor(), BigDecimal.ZERO, BigDecimal.ONE);
    BigDecimal slipPenalty =
        fields.decimal("slip-penalty", initial.slipPenalty(), BigDecimal.ZERO, BigDecimal.ONE);

    fields.section("weights", true);
    fields.fold();
    Map<String, Integer> weights = new HashMap<>();
    GradeItem.ALL.forEach(strand -> weights.putAll(weights(fields, strand, messages)));
    fields.require(
        weights.values().stream().anyMatch(weight -> weight > 0), "parts", "assignment.weightless");
    return new Grading(weights, slipPenalty, lateFactor, scale, counted, marking, defenceRequired);
  }

  /** A tick that was changed switches its part on or off. Otherwise the typed weights decide. */
  private Map<String, Integer> weights(FormFields fields, GradeItem strand, Messages messages) {
    Map<String, Integer> weights = new HashMap<>();
    for (GradeItem.Line line : strand.lines()) {
      String name = "weight-" + line.id();
      fields.labelled(name, messages.get("sheet.part." + line.id()));
      weights.put(line.id(), fields.integer(name, initial.weight(line.id()), 0, MAX_WEIGHT));
    }
    boolean on = ticked.contains(strand.id());
    boolean wasOn = strand.weightIn(initial) > 0;
    if (wasOn && !on) {
      weights.replaceAll((id, typed) -> 0);
    } else if (on && !wasOn && weights.values().stream().allMatch(typed -> typed == 0)) {
      strand.lines().forEach(line -> weights.put(line.id(), line.usualWeight()));
    }
    // Stored settings name a further part only while it is on.
    weights.values().removeIf(weight -> weight == 0 && !strand.ofSheet());
    return weights;
  }
}
