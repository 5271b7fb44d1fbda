package shiftlab.testing;

import java.util.HashMap;
import java.util.Map;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.part.defence.DefencePart;

/** The shortest way to incomplete grades. */
public final class Defences {
  private Defences() {}

  /** The grade of everyone who has work then waits for a defence. */
  public static void require(Lab lab, Assignment assignment) {
    Map<String, Integer> weights = new HashMap<>(assignment.grading().weights());
    weights.put(DefencePart.ID, 25);
    lab.assignments()
        .update(assignment, assignment.settings().with(assignment.grading().with(weights, true)));
  }
}
