package shiftlab.testing;

import java.util.HashMap;
import java.util.Map;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Settings;
import shiftlab.part.FurtherPart;

/** The shortest way to incomplete grades. */
public final class Defences {
  private Defences() {}

  /** The grade of everyone who has work then waits for a defence. */
  public static void require(Lab lab, Assignment assignment) {
    Settings old = assignment.settings();
    Grading was = old.grading();
    Map<String, Integer> weights = new HashMap<>(was.weights());
    weights.put(FurtherPart.DEFENCE.id(), 25);
    Grading waiting =
        new Grading(
            weights,
            was.slipPenalty(),
            was.lateFactor(),
            was.scale(),
            was.counted(),
            was.marking(),
            true);
    lab.assignments()
        .update(
            assignment,
            new Settings(old.title(), old.tasks(), old.schedule(), old.rules(), waiting));
  }
}
