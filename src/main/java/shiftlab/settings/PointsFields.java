package shiftlab.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.form.FormFields;
import shiftlab.http.Messages;
import shiftlab.marking.Score;
import shiftlab.part.LabTask;
import shiftlab.part.Parts;

/**
 * The fields of an assignment's form that say what each task is worth. The points come early in the
 * form and the weights within a task late, so it is read in two steps.
 */
final class PointsFields {
  private static final String TOTAL = "points";

  private final FormFields fields;
  private final Grading old;
  private final Messages messages;
  private final List<Weighting.Share> stored;
  private final Map<LabTask, BigDecimal> typed = new LinkedHashMap<>();

  PointsFields(FormFields fields, Grading old, Parts parts, Messages messages) {
    this.fields = fields;
    this.old = old;
    this.messages = messages;
    stored = LabTask.of(parts).stream().map(task -> Weighting.Share.in(old, task)).toList();
  }

  /** Declares the points of the handout's tasks, or else of the extra ones. An empty field is 0. */
  void readPoints(boolean extra) {
    for (Weighting.Share share : stored) {
      if (share.task().extra() == extra) {
        String name = TOTAL + "-" + share.task().id();
        fields.labelled(
            name,
            messages
                .plain(SettingsForm.MESSAGES + "." + name)
                .orElseGet(() -> messages.get("sheet.part." + share.task().id())));
        BigDecimal points =
            fields.optionalDecimal(
                name,
                share.points().signum() == 0 ? null : shown(share),
                BigDecimal.ZERO,
                Scale.MAX_POINTS);
        typed.put(share.task(), Objects.requireNonNullElse(points, BigDecimal.ZERO));
      }
    }
  }

  boolean hasExtra() {
    return typed.entrySet().stream()
        .anyMatch(one -> one.getKey().extra() && one.getValue().signum() > 0);
  }

  /** Shows the total, once all points are read. */
  BigDecimal total() {
    BigDecimal total =
        pointsAreAsShown()
            ? old.points()
            : typed.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    fields.output(TOTAL, total);
    fields.require(
        total.compareTo(Scale.MIN_POINTS) >= 0 && total.compareTo(Scale.MAX_POINTS) <= 0,
        TOTAL,
        "assignment.total-out-of-range",
        Scale.MIN_POINTS,
        Scale.MAX_POINTS);
    return total;
  }

  /**
   * Declares the weights within the tasks that have several lines, and returns the weights to
   * store. A stored share may have no short decimal, so what was left as shown keeps its exact
   * value.
   */
  Map<String, Integer> readWeights() {
    List<Weighting.Share> shares = new ArrayList<>();
    for (Weighting.Share share : stored) {
      BigFraction points = pointsAreAsShown() ? share.points() : Score.exact(typedFor(share));
      shares.add(
          share.within().size() == 1
              ? share.withPoints(points)
              : readWithin(share.withPoints(points)));
    }
    if (shares.equals(stored)) {
      return old.weights();
    }
    Optional<Map<String, Integer>> weights = Weighting.of(shares);
    fields.require(weights.isPresent(), TOTAL, "assignment.total-too-fine");
    return weights.orElse(old.weights());
  }

  private Weighting.Share readWithin(Weighting.Share share) {
    Map<String, Integer> within = new LinkedHashMap<>();
    share
        .within()
        .forEach(
            (line, weight) -> {
              fields.labelled("weight-" + line, messages.get("sheet.part." + line));
              within.put(line, fields.integer("weight-" + line, weight, 0, Weighting.MAX_WEIGHT));
            });
    Weighting.Share read = new Weighting.Share(share.task(), share.points(), within);
    fields.require(
        read.sum() > 0 || read.points().signum() == 0,
        "weight-" + share.task().lines().get(0).id(),
        "assignment.weightless");
    return read;
  }

  private boolean pointsAreAsShown() {
    return stored.stream().allMatch(share -> typedFor(share).compareTo(shown(share)) == 0);
  }

  private BigDecimal typedFor(Weighting.Share share) {
    return Objects.requireNonNull(typed.get(share.task()));
  }

  private static BigDecimal shown(Weighting.Share share) {
    return Score.rounded(share.points());
  }
}
