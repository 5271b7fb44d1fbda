package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shiftlab.roster.list.Roster.Cause;
import shiftlab.roster.list.Roster.Entry;
import shiftlab.roster.list.Roster.Problem;
import shiftlab.roster.list.RosterNote.Kind;
import shiftlab.search.Letters;
import shiftlab.table.Table;

/** One reading of a list, which makes a student, a problem or a note of each row. */
final class RosterReader {
  private enum Reach {
    UNKNOWN,
    ONE_GROUP,
    ALL_GROUPS
  }

  private static final Set<Kind> SOMEONE_LEFT_OUT =
      Set.of(Kind.LEFT_OUT, Kind.STRUCK, Kind.TRANSFERRED);

  private record Wording(Kind kind, String text, String detail) {}

  private final RosterList list;
  private final List<RosterColumn> columns;
  private final EntryChecks checks;
  private final int index;
  private final RosterChoices choices;
  private final Transfers transfers;
  private final List<Transfer.Side> people = new ArrayList<>();
  private final List<RosterNote> offered = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<Wording, List<Integer>> noted = new LinkedHashMap<>();
  private Table.Row header = new Table.Row(0, List.of());
  private boolean mostAreNumbered;
  private boolean groupsHeadRuns;
  private String group;

  /** A line such as "Відраховані:", which holds for the rows below it. */
  private String standing = "";

  /** A standing with people right below it is a part of one group, and ends with that group. */
  private Reach reach = Reach.UNKNOWN;

  RosterReader(
      RosterList list, int index, EntryChecks checks, RosterChoices choices, Transfers transfers) {
    this.list = list;
    this.checks = checks;
    this.index = index;
    this.choices = choices;
    this.transfers = transfers;
    columns = list.layout().columns();
    group = list.group();
  }

  RosterReading.Part read() {
    checkLayout();
    if (problems.isEmpty()) {
      readRows();
    }
    if (entries.isEmpty()
        && problems.isEmpty()
        && noted.keySet().stream()
            .noneMatch(wording -> SOMEONE_LEFT_OUT.contains(wording.kind()))) {
      problems.add(new Problem(0, Cause.NO_STUDENTS, ""));
    }
    List<RosterNote> notes = new ArrayList<>();
    noted.forEach(
        (said, rows) -> notes.add(new RosterNote(said.kind(), rows, said.text(), said.detail())));
    return new RosterReading.Part(
        list, new Roster(entries, problems), List.copyOf(notes), List.copyOf(offered));
  }

  /** After the reading, the rows that are students unless a transfer has taken them away. */
  List<Transfer.Side> people() {
    return people;
  }

  private void checkLayout() {
    if (!list.layout().hasNames()) {
      problems.add(new Problem(0, Cause.NO_NAME_COLUMN, ""));
    }
    for (int i = 0; i < columns.size(); i++) {
      int first = columns.indexOf(columns.get(i));
      if (columns.get(i) != RosterColumn.IGNORED && first < i) {
        problems.add(new Problem(0, Cause.REPEATED_COLUMN, (first + 1) + ", " + (i + 1)));
      }
    }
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
    groupsHeadRuns = group.isEmpty() && groupsHeadRuns(body);
    Set<Integer> odd = RowShapes.odd(body, columns);
    for (int i = 0; i < body.size(); i++) {
      readRow(body.get(i), odd.contains(i));
    }
    ignoredColumns().forEach(column -> noteMoreNames(body, column));
  }

  /** Each group is named once, by its first student, as when merged cells are pasted as text. */
  private static boolean groupsHeadRuns(List<RosterRow> body) {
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

  /** Students may share a merged group or status, but no name or number. */
  private boolean isShared(int column) {
    return column < columns.size()
        && (columns.get(column) == RosterColumn.GROUP
            || columns.get(column) == RosterColumn.IGNORED);
  }

  private void readAbove(RosterRow row) {
    Table.Row source = row.source();
    boolean isHeader =
        RosterHeading.namesNames(source) && !row.isNumbered() && !source.text().contains("@");
    if (isHeader) {
      header = source;
    }
    takesStanding(source);
    boolean mayBeSomeone =
        !isHeader
            && !RosterFurniture.isProse(row.name())
            && !RosterFurniture.precedesStudents(source)
            && (RosterFurniture.mayBeSomeone(row.name()) || RosterCells.isEmail(row.email()));
    note(row, mayBeSomeone ? Kind.ABOVE : Kind.HEADINGS, mayBeSomeone ? source.text() : "", "");
  }

  private void readRow(RosterRow row, boolean odd) {
    Table.Row source = row.source();
    Optional<String> error = row.formulaError();
    String ownGroup = GroupNames.main(row.group());
    if (groupsHeadRuns && !ownGroup.isEmpty() && !row.name().isEmpty() && !row.repeatsHeader()) {
      group = ownGroup;
    }
    if (error.isPresent()) {
      problems.add(new Problem(source.number(), Cause.FORMULA_ERROR, error.get()));
    } else if (takesAsHeading(row)) {
      note(row, Kind.HEADINGS, "", "");
    } else if (row.isSpare()) {
      note(row, Kind.SPARE, "", "");
    } else if (RosterFurniture.isFooter(source)) {
      offer(row, Kind.FOOTER, source.text(), "");
    } else if (isNobody(row)) {
      offer(row, Kind.NOT_A_STUDENT, source.text(), "");
    } else if (row.isStruck() && !choices.everyone()) {
      offer(row, Kind.STRUCK, source.text(), "");
    } else if (odd) {
      offer(row, Kind.UNLIKE, source.text(), "");
    } else {
      readPerson(row);
    }
  }

  /** Leaves the row out, unless staff have taken it in. One without a name they cannot. */
  private void offer(RosterRow row, Kind kind, String text, String detail) {
    if (!row.name().isEmpty()) {
      Wording said = wording(kind, text, detail);
      offered.add(new RosterNote(kind, List.of(row.source().number()), said.text(), said.detail()));
      if (choices.taken().test(placeOf(row))) {
        admit(row);
        return;
      }
    }
    note(row, kind, text, detail);
  }

  private RosterChoices.Place placeOf(RosterRow row) {
    return new RosterChoices.Place(index, row.source().number());
  }

  /** Takes over the group or the standing that a heading gives to the rows below it. */
  private boolean takesAsHeading(RosterRow row) {
    Table.Row source = row.source();
    boolean isLoneId = source.filled().size() == 1 && !row.id().isEmpty();
    Optional<String> announced = RosterFurniture.announcedGroup(source).filter(name -> !isLoneId);
    if (announced.isPresent()) {
      group = announced.get();
      standing = reach == Reach.ONE_GROUP ? "" : standing;
      reach = Reach.ALL_GROUPS;
      return true;
    }
    return takesStanding(source)
        || RosterFurniture.precedesStudents(source)
        || (!row.isIdentified() && RosterFurniture.isAboutMarks(row.name()))
        || RosterFurniture.isTestStudent(source)
        || GroupNames.isSubgroup(source.text())
        || row.repeatsHeader()
        || continuesHeader(row);
  }

  /** The lower row of a header, with headings of its own over columns that are not read. */
  private boolean continuesHeader(RosterRow row) {
    return row.source().number() == header.number() + 1
        && row.source().filled().size() > 1
        && row.source().filled().size() == filledIgnoredColumns(row).size()
        && row.source().filled().stream().noneMatch(RosterFurniture::mayBeSomeone);
  }

  private boolean takesStanding(Table.Row row) {
    boolean heads = Standings.isHeading(row.text());
    if (heads) {
      standing = row.text();
      reach = Reach.UNKNOWN;
    }
    return heads;
  }

  /** With nothing to identify a student, the row's words must be those of a name. */
  private boolean isNobody(RosterRow row) {
    if (row.isIdentified() || (row.isNumbered() && !row.group().isEmpty())) {
      return false;
    }
    if (row.name().isEmpty()) {
      return row.source().filled().stream().noneMatch(RosterFurniture::isPerson);
    }
    return RosterFurniture.isProse(row.name())
        || (mostAreNumbered && row.number().isEmpty() && !RosterFurniture.isPerson(row.name()));
  }

  private void readPerson(RosterRow row) {
    reach = reach == Reach.UNKNOWN ? Reach.ONE_GROUP : reach;
    RosterRow read = meant(row);
    Optional<String> reason = reasonToLeaveOut(read);
    if (reason.isPresent() && !choices.everyone()) {
      offer(row, Kind.LEFT_OUT, read.name(), reason.get());
      return;
    }
    RosterChoices.Place place = placeOf(row);
    people.add(new Transfer.Side(place, entryOf(read), transferNote(read)));
    String moved = transfers.former().get(place);
    if (moved == null) {
      admit(row);
    } else if (transfers.isPaired(place)) {
      note(row, Kind.TRANSFERRED, read.name(), moved);
    } else {
      offer(row, Kind.TRANSFERRED, read.name(), moved);
    }
  }

  /** What is struck through is a correction, unless no name is left without it. */
  private static RosterRow meant(RosterRow row) {
    RosterRow left = row.withoutStruck();
    return !row.isStruck() || RosterFurniture.isPerson(left.name()) ? left : row;
  }

  private Entry entryOf(RosterRow row) {
    String ownGroup = GroupNames.main(row.group());
    return new Entry(
        row.source().number(),
        row.name(),
        ownGroup.isEmpty() ? group : ownGroup,
        RosterCells.number(row.number()).orElse(null),
        row.email(),
        row.id());
  }

  private void admit(RosterRow whole) {
    RosterRow row = meant(whole);
    Entry entry = entryOf(row);
    List<Problem> faults = checks.problemsOf(entry, row.number());
    problems.addAll(faults);
    if (faults.isEmpty()) {
      entries.add(entry);
      reasonToLeaveOut(row)
          .or(() -> unknownStanding(row))
          .ifPresent(mark -> note(row, Kind.MARKED, mark, ""));
      noteChanges(row, entry);
      if (!row.equals(whole)) {
        note(row, Kind.CORRECTED, String.join(", ", whole.struckCells()), "");
      }
    }
  }

  private String transferNote(RosterRow row) {
    return Stream.concat(
            row.remarks().stream(), filledIgnoredColumns(row).stream().map(row.source()::cell))
        .filter(Transfers::isNote)
        .collect(Collectors.joining("; "));
  }

  private void noteChanges(RosterRow row, Entry entry) {
    if (!row.remarks().isEmpty()) {
      note(row, Kind.REMARK, String.join(", ", row.remarks()), "");
    }
    if (row.group().isEmpty() && groupsHeadRuns) {
      note(row, Kind.GROUP_FROM_ABOVE, entry.group(), "");
    } else if (!row.group().isEmpty() && !row.group().equals(entry.group())) {
      note(row, Kind.SHORTER_GROUP, row.group(), entry.group());
    }
  }

  private Optional<String> reasonToLeaveOut(RosterRow row) {
    List<String> said = new ArrayList<>(row.remarks());
    for (int column : filledIgnoredColumns(row)) {
      String cell = row.source().cell(column);
      said.add(Standings.excludes(header.cell(column), cell) ? header.cell(column) : cell);
    }
    said.add(standing);
    said.add(Standings.isHeading(list.name()) ? list.name() : "");
    return said.stream().filter(Standings::excludes).findFirst();
  }

  private Optional<String> unknownStanding(RosterRow row) {
    return filledIgnoredColumns(row).stream()
        .filter(column -> Standings.isUnknown(header.cell(column), row.source().cell(column)))
        .map(row.source()::cell)
        .findFirst();
  }

  /** An ignored column of people may be another list, unless its heading says who they are. */
  private void noteMoreNames(List<RosterRow> body, int column) {
    String heading = header.cell(column);
    if (!heading.isEmpty()
        && RosterHeading.of(heading).filter(known -> known.column().isName()).isEmpty()) {
      return;
    }
    List<RosterRow> filled =
        body.stream().filter(row -> !row.source().cell(column).isEmpty()).toList();
    List<RosterRow> people =
        filled.stream()
            .filter(row -> !row.source().cell(column).equals(row.name()))
            .filter(row -> RosterFurniture.isPerson(row.source().cell(column)))
            .toList();
    if (2 * people.size() > filled.size()) {
      people.forEach(row -> note(row, Kind.MORE_NAMES, people.get(0).source().cell(column), ""));
    }
  }

  private IntStream ignoredColumns() {
    return IntStream.range(0, columns.size()).filter(i -> columns.get(i) == RosterColumn.IGNORED);
  }

  private List<Integer> filledIgnoredColumns(RosterRow row) {
    return ignoredColumns()
        .filter(i -> !RosterCells.isAbsent(row.source().cell(i)))
        .boxed()
        .toList();
  }

  private void note(RosterRow row, Kind kind, String text, String detail) {
    noted
        .computeIfAbsent(wording(kind, text, detail), first -> new ArrayList<>())
        .add(row.source().number());
  }

  private static Wording wording(Kind kind, String text, String detail) {
    return new Wording(
        kind,
        Letters.shortened(text, EntryChecks.MAX_DETAIL),
        Letters.shortened(detail, EntryChecks.MAX_DETAIL));
  }
}
