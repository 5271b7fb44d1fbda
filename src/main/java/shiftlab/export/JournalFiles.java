package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import shiftlab.export.Column.Figure;
import shiftlab.export.Column.Term;
import shiftlab.export.Column.Text;
import shiftlab.export.Column.Value;
import shiftlab.export.Journal.DefenceResult;
import shiftlab.export.Journal.Entry;
import shiftlab.export.Journal.Heading;
import shiftlab.export.Journal.Line;
import shiftlab.http.Messages;

/** The journal as a workbook to sign, with a sheet for each group, or as one table of CSV. */
record JournalFiles(Journal journal, Messages messages) {
  /** Of Excel's 31 characters, some are kept for a number that makes the name unique. */
  private static final int LONGEST_TAB = 24;

  /** A blank that is as wide as a signature. */
  private static final Value ROOM_TO_SIGN = new Text(" ".repeat(24));

  void write(ExportFormat format, OutputStream out) throws IOException {

    if (format == ExportFormat.XLSX) {
      workbook(out);
    } else {
      GradeCsv.table(csvColumns(), journal.lines(), format, out);
    }
  }

  private void workbook(OutputStream out) throws IOException {
    List<Column<Line>> columns = printedColumns();
    List<String> notes = new ArrayList<>(List.of(String.join("     ", journal.legend(messages))));
    List<String> key = journal.key(messages);
    if (!key.isEmpty()) {
      notes.add(String.join(";  ", key));
    }
    notes.add("");
    notes.add(
        String.format(
            "%s ____________________    %s ____________    %s __________",
            messages.get("journal.instructor"),
            messages.get("journal.signature"),
            messages.get("journal.date")));
    // A workbook must have a sheet, and Excel keeps the name History for itself.
    Map<String, List<Line>> groups =
        journal.lines().isEmpty() ? Map.of("", List.of()) : Journal.byGroup(journal.lines());
    Set<String> tabs = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    tabs.add("History");
    try (Workbook book = WorkbookSheet.book(out)) {
      for (Map.Entry<String, List<Line>> group : groups.entrySet()) {
        String name = group.getKey().isEmpty() ? messages.get("course.no-group") : group.getKey();
        new WorkbookSheet<>(book.newWorksheet(tab(name, tabs)), columns, group.getValue())
            .write(List.of(journal.course().title(), messages.get("journal.title"), name), notes);
      }
    }
  }

  /** Excel refuses some characters in a sheet's name, and two names that differ only in case. */
  private static String tab(String group, Set<String> taken) {
    String plain = group.replace('\'', '’').replaceAll("[^\\p{L}\\p{N} ’._()-]", "-");
    String stem = plain.substring(0, Math.min(LONGEST_TAB, plain.length()));
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + " (" + copy + ")";
    }
    return name;
  }

  private List<Column<Line>> printedColumns() {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(Column.of("name", messages, line -> new Text(line.student().name())));
    columns.add(Column.of("number", messages, line -> new Figure(line.student().number())));
    for (Heading heading : journal.headings()) {
      columns.add(
          new Column<>(
              heading.numberedTitle(),
              heading.text() + "\n" + most(heading),
              line -> withSign(line.under(heading))));
      columns.addAll(defence(heading, ""));
    }
    columns.add(Column.of("total", messages, line -> withSign(line.total())));
    columns.add(
        new Column<>(
            "most", messages.get("journal.most"), line -> new Figure(line.total().most())));
    columns.add(new Column<>("signature", messages.get("journal.signature"), line -> ROOM_TO_SIGN));
    return columns;
  }

  /** The points and the date of an assignment's defence, if it has one. */
  private List<Column<Line>> defence(Heading heading, String prefix) {
    if (!heading.hasDefence()) {
      return List.of();
    }
    Function<Line, Optional<DefenceResult>> result =
        line -> Optional.ofNullable(line.under(heading).defence());
    return List.of(
        new Column<>(
            prefix + "defence",
            prefix + heading.wording(messages).get("sheet.part.defence"),
            result.andThen(one -> new Figure(one.map(DefenceResult::points).orElse(null)))),
        new Column<>(
            prefix + "defended_at",
            prefix + heading.wording(messages).get("export.column.defended_at"),
            result.andThen(one -> new Column.Time(one.map(DefenceResult::at).orElse(null)))));
  }

  private static Value withSign(Entry entry) {
    return new Figure(entry.points(), entry.standing().sign());
  }

  /** A CSV has no formats to carry a sign, so a column of words follows each column of points. */
  private List<Column<Line>> csvColumns() {
    List<Column<Line>> columns = new ArrayList<>(Column.identity(Line::student, messages));
    for (Heading heading : journal.headings()) {
      String title = heading.numberedTitle();
      String prefix = heading.number() + ". ";
      columns.add(
          new Column<>(
              title,
              title + " (" + most(heading) + ")",
              line -> new Figure(line.under(heading).points())));
      columns.add(
          new Column<>(
              prefix + "status",
              prefix + messages.get("export.column.status"),
              line -> standing(line.under(heading), heading.wording(messages))));
      columns.addAll(defence(heading, prefix));
    }
    columns.add(Column.of("total", messages, line -> new Figure(line.total().points())));
    columns.add(Column.of("max_points", messages, line -> new Figure(line.total().most())));
    columns.add(
        Column.of("status", messages, line -> standing(line.total(), journal.wording(messages))));
    return columns;
  }

  private String most(Heading heading) {
    return messages.get("journal.of", heading.assignment().grading().points());
  }

  private static Value standing(Entry entry, Messages messages) {
    return new Term(
        Messages.idOf(entry.standing()), messages.about("journal.standing", entry.standing()));
  }
}
