package shiftlab.roster;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What is known of a list before its lines are compared with the course's.
 *
 * @param settled the student's id for each line, by its index, that needs no comparing
 * @param spokenFor the ids of the students whom no other line can be
 * @param guarded the ids of the students who are given to a line only by an answer of staff
 * @param independent whether the list was written apart from the course's, and so may spell anyone
 *     differently and give them another email
 * @param arranged gives the lines their last form, once each has its student and its group
 */
public record Foreknown(
    Map<Integer, Integer> settled,
    Set<Integer> spokenFor,
    Set<Integer> guarded,
    boolean independent,
    UnaryOperator<List<RosterPlan.Step>> arranged) {
  public static final Foreknown NOTHING =
      new Foreknown(Map.of(), Set.of(), Set.of(), false, UnaryOperator.identity());
}
