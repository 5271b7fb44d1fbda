package shiftlab.roster.list;

import java.util.List;
import shiftlab.table.Table;
import shiftlab.table.TableFile;

/**
 * One list of a file, and how to read it.
 *
 * @param name its sheet or place, which tells it from the file's other lists
 * @param group for the rows that have none; at first the one that a title or the sheet's name gives
 */
public record RosterList(String name, Table table, RosterLayout layout, String group, Use use) {
  /** Whether the list is read, or why not. The reasons are worded as {@code list.unread.<use>}. */
  public enum Use {
    READ,
    HIDDEN,
    NO_LIST,
    REPEATED,
    UNTICKED
  }

  /** Each sheet's lists, in order. At least one is in use. */
  public static List<RosterList> in(TableFile file) {
    return ListFinder.find(file);
  }

  public RosterList with(RosterLayout chosen) {
    return new RosterList(name, table, chosen, group, use);
  }

  public RosterList with(Use chosen) {
    return new RosterList(name, table, layout, group, chosen);
  }

  public RosterList inGroup(String chosen) {
    return new RosterList(name, table, layout, chosen, use);
  }

  /** The students and problems of this list, read without the others of its file. */
  public Roster alone() {
    return RosterReading.of(List.of(with(Use.READ)), false).parts().get(0).roster();
  }
}
