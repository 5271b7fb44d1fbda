package shiftlab.roster.list;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What staff have decided about the rows that a reading would leave out.
 *
 * @param everyone whether no status, role or strikethrough leaves a person out
 * @param taken the rows that are students whatever they look like
 * @param transfers the answer for each transfer
 */
public record RosterChoices(
    boolean everyone, Predicate<Place> taken, Function<Transfer, Transfer.Outcome> transfers) {
  /** A row, by its number and the index of its list. */
  public record Place(int list, int row) {}
}
