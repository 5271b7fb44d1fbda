package shiftlab.roster.matching;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What a caller knows about a list before its rows are matched with the course's students. A file
 * has no hints, while a platform's list has.
 *
 * @param settled the id of the student who is known to be each row, by the row's index
 * @param spokenFor the ids of the students whom no other row can be
 * @param guarded the ids of the students who are matched with a row only if staff confirm it
 * @param independent whether the list was written apart from the course's, and so may spell anyone
 *     differently and give them another email
 * @param arranged makes last changes to the rows, once each has its student and its group
 */
public record MatchHints(
    Map<Integer, Integer> settled,
    Set<Integer> spokenFor,
    Set<Integer> guarded,
    boolean independent,
    UnaryOperator<List<RosterPlan.Step>> arranged) {
  public static final MatchHints NONE =
      new MatchHints(Map.of(), Set.of(), Set.of(), false, UnaryOperator.identity());
}
