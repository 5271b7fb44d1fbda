package shiftlab.web.settings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.assignment.Grading;
import shiftlab.course.assignment.Scale;
import shiftlab.marking.Part;
import shiftlab.marking.cost.Marking;
import shiftlab.web.form.FormFields;
import shiftlab.web.page.Messages;

/** The part of an assignment's form that turns marks into a grade. */
final class GradingFields {
  private static final int MAX_WEIGHT = 1_000;
  private static final BigDecimal MIN_POINTS = new BigDecimal("0.1");
  private static final BigDecimal MAX_POINTS = BigDecimal.valueOf(1_000);

  private GradingFields() {}

  static Grading from(FormFields fields, Grading initial, Messages messages) {
    fields.section("grade", false);
    BigDecimal points = fields.decimal("points", initial.points(), MIN_POINTS, MAX_POINTS);
    Marking marking = fields.choice("marking", initial.marking());
    Grading.Counted counted = fields.choice("counted", initial.counted());
    BigDecimal lateFactor =
        fields.decimal("late-factor", initial.lateFactor(), BigDecimal.ZERO, BigDecimal.ONE);
    BigDecimal slipPenalty =
        fields.decimal("slip-penalty", initial.slipPenalty(), BigDecimal.ZERO, BigDecimal.ONE);
    fields.section("weights", true);
    Map<String, Integer> weights = new HashMap<>();
    for (Part part : Part.values()) {
      weights.put(
          part.id(), weight(fields, part.id(), messages.get("sheet.part." + part.id()), initial));
    }
    fields.section(messages.get("parts.weights"), messages.get("parts.weights.help"), true);
    for (FurtherPart part : FurtherPart.values()) {
      int weight = weight(fields, part.id(), messages.get("sheet.part." + part.id()), initial);
      if (weight > 0) {
        weights.put(part.id(), weight);
      }
    }
    fields.require(
        weights.values().stream().anyMatch(weight -> weight > 0),
        "weight-" + Part.H.id(),
        "assignment.weightless");
    return new Grading(weights, slipPenalty, lateFactor, Scale.outOf(points), counted, marking);
  }

  private static int weight(FormFields fields, String partId, String label, Grading initial) {
    String name = "weight-" + partId;
    return fields.labelled(name, label).integer(name, initial.weight(partId), 0, MAX_WEIGHT);
  }
}
