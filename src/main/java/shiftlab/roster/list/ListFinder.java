package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import shiftlab.roster.list.Roster.Entry;
import shiftlab.roster.list.RosterList.Use;
import shiftlab.search.Letters;
import shiftlab.table.Table;
import shiftlab.table.TableException;
import shiftlab.table.TableException.Reason;
import shiftlab.table.TableFile;

/** Finds a file's lists, the group of each, and which of them are worth reading. */
final class ListFinder {
  private static final int MAX_TITLE = 40;

  private ListFinder() {}

  static List<RosterList> find(TableFile file) {
    List<RosterList> lists = new ArrayList<>();
    for (TableFile.Sheet sheet : file.sheets()) {
      List<ListCutter.Piece> pieces = ListCutter.cut(sheet.table());
      if (lists.size() + pieces.size() > TableFile.MAX_SHEETS) {
        throw new TableException(Reason.TOO_MANY_LISTS, TableFile.MAX_SHEETS);
      }
      String previous = "";
      for (ListCutter.Piece piece : pieces) {
        RosterList list =
            new RosterList(
                "", piece.table(), LayoutRecogniser.recognise(piece.table()), "", Use.READ);
        Optional<String> titled = titledGroup(list);
        // A list printed in two halves has its title over the first.
        String carried = previous.isEmpty() || countsFromOne(list) ? "" : previous;
        String group =
            titled.orElse(
                carried.isEmpty() ? GroupNames.ofSheet(sheet.name()).orElse("") : carried);
        String place = titled.orElseGet(() -> place(list, piece.column()));
        String name =
            pieces.size() == 1
                ? sheet.name()
                : file.sheets().size() == 1 ? place : sheet.name() + ", " + place;
        lists.add(
            new RosterList(
                name,
                list.table(),
                layout(list, group),
                group,
                sheet.hidden() ? Use.HIDDEN : Use.READ));
        previous = group;
      }
    }
    return lists.size() == 1 ? List.of(lists.get(0).with(Use.READ)) : withUses(lists);
  }

  /** The list's nearest title, or else the address of its first cell. */
  private static String place(RosterList list, int column) {
    return above(list).stream()
        .filter(row -> row.filled().size() == 1 && RosterHeading.in(row).isEmpty())
        .map(row -> Letters.shortened(row.text(), MAX_TITLE))
        .reduce((earlier, later) -> later)
        .orElse(CellAddress.convertNumToColString(column) + list.table().rows().get(0).number());
  }

  /** The group of the last title that names one. */
  private static Optional<String> titledGroup(RosterList list) {
    return above(list).stream()
        .filter(row -> !RosterHeading.namesNames(row))
        .flatMap(row -> GroupNames.inTitle(row.text()).stream())
        .reduce((earlier, later) -> later);
  }

  private static List<Table.Row> above(RosterList list) {
    return list.table().rows().stream()
        .filter(row -> row.number() < list.layout().firstRow())
        .toList();
  }

  /** Where the list has a group, a column of subgroups does not replace it. */
  private static RosterLayout layout(RosterList list, String group) {
    List<RosterColumn> columns = new ArrayList<>(list.layout().columns());
    int column = columns.indexOf(RosterColumn.GROUP);
    if (!group.isEmpty()
        && above(list).stream()
            .anyMatch(
                row ->
                    RosterHeading.of(row.cell(column))
                        .equals(Optional.of(RosterHeading.SUBGROUP)))) {
      columns.set(column, RosterColumn.IGNORED);
    }
    return new RosterLayout(list.layout().firstRow(), columns);
  }

  private static boolean countsFromOne(RosterList list) {
    return list.alone().entries().stream()
        .limit(1)
        .allMatch(entry -> entry.number() == null || entry.number() == 1);
  }

  /**
   * Decides which lists to read. Of several with the same people, it prefers one with groups, and
   * then the longest.
   */
  private static List<RosterList> withUses(List<RosterList> found) {
    List<RosterList> lists = new ArrayList<>(found);
    List<Roster> rosters = lists.stream().map(RosterList::alone).toList();
    List<Integer> byWorth =
        IntStream.range(0, lists.size())
            .filter(i -> found.get(i).use() == Use.READ)
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> rosters.get(i).lacksGroups())
                    .thenComparing(i -> -rosters.get(i).entries().size()))
            .toList();
    Map<String, List<Entry>> byName = new HashMap<>();
    for (int i : byWorth) {
      List<Entry> entries = rosters.get(i).entries();
      if (!isList(lists.get(i))) {
        lists.set(i, lists.get(i).with(Use.NO_LIST));
      } else if (!entries.isEmpty()
          && entries.stream()
              .allMatch(
                  entry ->
                      byName.getOrDefault(key(entry), List.of()).stream()
                          .anyMatch(known -> repeats(entry, known)))) {
        lists.set(i, lists.get(i).with(Use.REPEATED));
      } else {
        entries.forEach(
            entry -> byName.computeIfAbsent(key(entry), name -> new ArrayList<>()).add(entry));
      }
    }
    if (lists.stream().noneMatch(list -> list.use() == Use.READ)) {
      int first = byWorth.stream().findFirst().orElse(0);
      lists.set(first, lists.get(first).with(Use.READ));
    }
    return List.copyOf(lists);
  }

  private static boolean isList(RosterList list) {
    Roster roster = RosterReading.of(List.of(list), true).parts().get(0).roster();
    if (roster.problems().stream().anyMatch(problem -> problem.row() == 0)) {
      return false;
    }
    long people =
        roster.entries().stream().filter(entry -> RowKinds.isPerson(entry.name())).count();
    return 2 * people > roster.entries().size()
        || !list.group().isEmpty()
        || RosterHeading.in(LayoutRecogniser.header(list.table())).stream()
            .anyMatch(heading -> heading.column().isName() && heading != RosterHeading.NAME);
  }

  private static String key(Entry entry) {
    return entry.name().toLowerCase(Locale.ROOT);
  }

  private static boolean repeats(Entry entry, Entry known) {
    return addsNothing(entry.group(), known.group())
        && addsNothing(entry.email(), known.email())
        && addsNothing(entry.id(), known.id());
  }

  private static boolean addsNothing(String value, String known) {
    return value.isEmpty() || value.equalsIgnoreCase(known);
  }
}
