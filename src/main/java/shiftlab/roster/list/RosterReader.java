package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.roster.list.Roster.Cause;
import shiftlab.roster.list.Roster.Entry;
import shiftlab.roster.list.Roster.Problem;
import shiftlab.roster.list.RosterNote.Kind;
import shiftlab.table.Cells;
import shiftlab.table.Dittos;
import shiftlab.table.Table;

/** Goes down one list once, and makes a student, a problem or a note of each row. */
final class RosterReader {
  /**
   * How far down a heading such as "Відраховані:" holds. With people right below it, it ends with
   * their group. With a group's name right below it, it holds for all the groups that follow.
   */
  private enum Reach {
    UNKNOWN,
    ONE_GROUP,
    ALL_GROUPS
  }

  private final RosterList list;
  private final List<RosterColumn> columns;
  private final int index;
  private final EntryChecks checks;
  private final RosterChoices choices;
  private final Transfers transfers;

  private final List<Transfer.Side> people = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final RowNotes notes = new RowNotes();

  private IgnoredColumns ignored;
  private boolean mostAreNumbered;
  private boolean groupsAreNamedOnce;

  /** The group of the rows below, unless they name their own. */
  private String group;

  /** The last heading that gives a status to the rows below it, such as "Відраховані:". */
  private String status = "";

  private Reach reach = Reach.UNKNOWN;

  /** The index is the list's place in its file. All the lists of a file share their checks. */
  RosterReader(
      RosterList list, int index, EntryChecks checks, RosterChoices choices, Transfers transfers) {
    this.list = list;
    this.index = index;
    this.checks = checks;
    this.choices = choices;
    this.transfers = transfers;
    columns = list.layout().columns();
    ignored = new IgnoredColumns(columns, Table.Row.NONE);
    group = list.group();
  }

  RosterReading.Part read() {
    problems.addAll(list.layout().problems());
    if (problems.isEmpty()) {
      readRows();
    }
    if (entries.isEmpty() && problems.isEmpty() && !notes.leaveSomeoneOut()) {
      problems.add(new Problem(0, Cause.NO_STUDENTS, ""));
    }
    return new RosterReading.Part(
        list, new Roster(entries, problems), notes.all(), notes.offered());
  }

  /** The rows that {@link #read} found to be students, before transfers took any away. */
  List<Transfer.Side> people() {
    return people;
  }

  private void readRows() {
    List<RosterRow> body = new ArrayList<>();
    for (Table.Row row : Dittos.resolved(list.table(), this::isShared)) {
      if (row.number() < list.layout().firstRow()) {
        readAbove(new RosterRow(row, columns));
      } else {
        body.add(new RosterRow(row, columns));
      }
    }
    mostAreNumbered = 2 * body.stream().filter(RosterRow::isNumbered).count() > body.size();
    groupsAreNamedOnce = group.isEmpty() && groupsAreNamedOnce(body);
    Set<Integer> odd = RowShapes.odd(body, columns);
    for (int i = 0; i < body.size(); i++) {
      readRow(body.get(i), odd.contains(i));
    }
    for (int column : ignored.all().toArray()) {
      List<RosterRow> rows = ignored.withMoreNames(body, column);
      rows.forEach(row -> notes.add(row, Kind.MORE_NAMES, rows.get(0).source().cell(column), ""));
    }
  }

  /** Whether only the first student of each group names it, as when merged cells are pasted. */
  private static boolean groupsAreNamedOnce(List<RosterRow> body) {
    List<String> groups =
        body.stream()
            .filter(row -> !row.name().isEmpty())
            .map(row -> GroupNames.main(row.group()))
            .toList();
    List<String> named = groups.stream().filter(name -> !name.isEmpty()).toList();
    return named.size() + 2 <= groups.size()
        && 2 * named.size() <= groups.size()
        && !groups.get(0).isEmpty()
        && Set.copyOf(named).size() == named.size();
  }

  /** Students may share a merged cell with a group or a status, but not with a name or a number. */
  private boolean isShared(int column) {
    return column < columns.size()
        && (columns.get(column) == RosterColumn.GROUP
            || columns.get(column) == RosterColumn.IGNORED);
  }

  /** Reads a row that stands above the first student. */
  private void readAbove(RosterRow row) {
    Table.Row source = row.source();
    boolean isHeader =
        RosterHeading.namesNames(source) && !row.isNumbered() && !source.text().contains("@");
    if (isHeader) {
      ignored = new IgnoredColumns(columns, source);
    }
    readStatusHeading(source);
    boolean mayBeSomeone =
        !isHeader
            && !Cells.isProse(row.name())
            && !RowKinds.precedesStudents(source)
            && (RowKinds.mayBeSomeone(row.name()) || RosterCells.isEmail(row.email()));
    notes.add(
        row, mayBeSomeone ? Kind.ABOVE : Kind.HEADINGS, mayBeSomeone ? source.text() : "", "");
  }

  private void readRow(RosterRow row, boolean odd) {
    Table.Row source = row.source();
    Optional<String> error = row.formulaError();
    String ownGroup = GroupNames.main(row.group());
    if (groupsAreNamedOnce
        && !ownGroup.isEmpty()
        && !row.name().isEmpty()
        && !row.repeatsHeader()) {
      group = ownGroup;
    }
    if (error.isPresent()) {
      problems.add(new Problem(source.number(), Cause.FORMULA_ERROR, error.get()));
    } else if (readHeading(row)) {
      notes.add(row, Kind.HEADINGS, "", "");
    } else if (row.isSpare()) {
      notes.add(row, Kind.SPARE, "", "");
    } else if (RowKinds.isFooter(source)) {
      leaveOut(row, Kind.FOOTER, source.text(), "");
    } else if (isNobody(row)) {
      leaveOut(row, Kind.NOT_A_STUDENT, source.text(), "");
    } else if (row.isStruck() && !choices.everyone()) {
      leaveOut(row, Kind.STRUCK, source.text(), "");
    } else if (odd) {
      leaveOut(row, Kind.UNLIKE, source.text(), "");
    } else {
      readPerson(row);
    }
  }

  /** Tells whether the row is a heading, and remembers any group or status that it announces. */
  private boolean readHeading(RosterRow row) {
    Table.Row source = row.source();
    boolean isLoneId = source.filled().size() == 1 && !row.id().isEmpty();
    Optional<String> announced = RowKinds.announcedGroup(source).filter(name -> !isLoneId);
    if (announced.isPresent()) {
      group = announced.get();
      status = reach == Reach.ONE_GROUP ? "" : status;
      reach = Reach.ALL_GROUPS;
      return true;
    }
    return readStatusHeading(source)
        || RowKinds.precedesStudents(source)
        || (!row.isIdentified() && RowKinds.isAboutMarks(row.name()))
        || RowKinds.isTestStudent(source)
        || GroupNames.isSubgroup(source.text())
        || row.repeatsHeader()
        || ignored.continuesHeader(row);
  }

  private boolean readStatusHeading(Table.Row row) {
    boolean isHeading = Statuses.isHeading(row.text());
    if (isHeading) {
      status = row.text();
      reach = Reach.UNKNOWN;
    }
    return isHeading;
  }

  /** A row without an email, an ID or a list number is a student only if it reads like a name. */
  private boolean isNobody(RosterRow row) {
    if (row.isIdentified() || (row.isNumbered() && !row.group().isEmpty())) {
      return false;
    }
    if (row.name().isEmpty()) {
      return row.source().filled().stream().noneMatch(RowKinds::isPerson);
    }
    return Cells.isProse(row.name())
        || (mostAreNumbered && row.number().isEmpty() && !RowKinds.isPerson(row.name()));
  }

  private void readPerson(RosterRow row) {
    reach = reach == Reach.UNKNOWN ? Reach.ONE_GROUP : reach;
    RosterRow corrected = row.corrected();
    Optional<String> reason = reasonToLeaveOut(corrected);
    if (reason.isPresent() && !choices.everyone()) {
      leaveOut(row, Kind.LEFT_OUT, corrected.name(), reason.get());
      return;
    }
    RosterChoices.Place place = placeOf(row);
    people.add(new Transfer.Side(place, corrected.entry(group), ignored.transferNote(corrected)));
    String moved = transfers.former().get(place);
    if (moved == null) {
      admit(row);
    } else if (transfers.isPaired(place)) {
      notes.add(row, Kind.TRANSFERRED, corrected.name(), moved);
    } else {
      leaveOut(row, Kind.TRANSFERRED, corrected.name(), moved);
    }
  }

  /** Leaves the row out with a note, unless staff have ticked it. Only a named row has a tick. */
  private void leaveOut(RosterRow row, Kind kind, String text, String detail) {
    if (!row.name().isEmpty()) {
      notes.offer(row, kind, text, detail);
      if (choices.taken().test(placeOf(row))) {
        admit(row);
        return;
      }
    }
    notes.add(row, kind, text, detail);
  }

  private void admit(RosterRow whole) {
    RosterRow row = whole.corrected();
    Entry entry = row.entry(group);
    List<Problem> faults = checks.problemsOf(entry, row.number());
    problems.addAll(faults);
    if (faults.isEmpty()) {
      entries.add(entry);
      reasonToLeaveOut(row)
          .or(() -> ignored.unknownStatus(row))
          .ifPresent(mark -> notes.add(row, Kind.MARKED, mark, ""));
      notes.addChanges(row, entry, groupsAreNamedOnce);
      if (!row.equals(whole)) {
        notes.add(row, Kind.CORRECTED, String.join(", ", whole.struckCells()), "");
      }
    }
  }

  /** A status can stand beside the name, in a column, in a heading or in the sheet's name. */
  private Optional<String> reasonToLeaveOut(RosterRow row) {
    List<String> said = new ArrayList<>(row.remarks());
    ignored.statuses(row).forEach(said::add);
    said.add(status);
    said.add(Statuses.isHeading(list.name()) ? list.name() : "");
    return said.stream().filter(Statuses::excludes).findFirst();
  }

  private RosterChoices.Place placeOf(RosterRow row) {
    return new RosterChoices.Place(index, row.source().number());
  }
}
