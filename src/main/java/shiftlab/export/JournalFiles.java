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
import shiftlab.export.Journal.Entry;
import shiftlab.export.Journal.Line;
import shiftlab.http.Messages;

/** The journal as a workbook to sign, with a sheet for each group, or as one table of CSV. */
record JournalFiles(Journal journal, Messages messages) {
  /** Of Excel's 31 characters, some are kept for a number that makes the name unique. */
  private static final int LONGEST_TAB = 24;

  /** A blank that is as wide as a signature. */
  private static final Value ROOM_TO_SIGN = new Text(" ".repeat(24));

  void write(ExportFormat format, OutputStream out) throws IOException {
    JournalWords words = new JournalWords(journal, messages);
    if (format == ExportFormat.XLSX) {
      workbook(words, out);
    } else {
      GradeCsv.table(csvColumns(words), journal.lines(), format, out);
    }
  }

  private void workbook(JournalWords words, OutputStream out) throws IOException {
    List<Column<Line>> columns = printedColumns(words);
    List<String> notes = new ArrayList<>(List.of(String.join("     ", words.legend())));
    if (!words.key().isEmpty()) {
      notes.add(String.join(";  ", words.key()));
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
    try (Workbook book = PrintedSheet.book(out)) {
      for (Map.Entry<String, List<Line>> group : groups.entrySet()) {
        String name = ExportPage.nameOf(group.getKey(), messages);
        new PrintedSheet<>(book.newWorksheet(tab(name, tabs)), columns, group.getValue())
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

  private List<Column<Line>> printedColumns(JournalWords words) {
    List<Column<Line>> columns = new ArrayList<>();
    columns.add(Column.of("name", messages, line -> new Text(line.student().name())));
    columns.add(Column.of("number", messages, line -> new Figure(line.student().number())));
    for (int index = 0; index < journal.assignments().size(); index++) {
      int place = index;
      columns.add(
          new Column<>(
              words.numberedTitle(place),
              words.heading(place) + "\n" + words.most(place),
              line -> signed(line.entries().get(place))));
      columns.addAll(defence(words, place, ""));
    }
    columns.add(Column.of("total", messages, line -> signed(line.total())));
    columns.add(
        new Column<>("most", messages.get("journal.most"), line -> new Figure(line.most())));
    columns.add(new Column<>("signature", messages.get("journal.signature"), line -> ROOM_TO_SIGN));
    return columns;
  }

  /** Its points and its date, after an assignment that has one. */
  private List<Column<Line>> defence(JournalWords words, int place, String number) {
    Function<Line, Optional<Journal.DefenceResult>> result =
        line -> Optional.ofNullable(line.entries().get(place).defence());
    return words.hasDefence(place)
        ? List.of(
            new Column<>(
                number + "defence",
                number + messages.get("sheet.part.defence"),
                result.andThen(
                    one -> new Figure(one.map(Journal.DefenceResult::points).orElse(null)))),
            new Column<>(
                number + "defended_at",
                number + messages.get("export.column.defended_at"),
                result.andThen(
                    one -> new Column.Time(one.map(Journal.DefenceResult::at).orElse(null)))))
        : List.of();
  }

  private static Value signed(Entry entry) {
    return new Figure(entry.points(), JournalWords.sign(entry.standing()));
  }

  /** A CSV has no formats to carry a sign, so a column of words follows each column of points. */
  private List<Column<Line>> csvColumns(JournalWords words) {
    List<Column<Line>> columns = new ArrayList<>(Column.identity(Line::student, messages));
    for (int index = 0; index < journal.assignments().size(); index++) {
      int place = index;
      String title = words.numberedTitle(place);
      String number = (place + 1) + ". ";
      columns.add(
          new Column<>(
              title,
              title + " (" + words.most(place) + ")",
              line -> new Figure(line.entries().get(place).points())));
      columns.add(
          new Column<>(
              number + "status",
              number + messages.get("export.column.status"),
              line -> standing(line.entries().get(place))));
      columns.addAll(defence(words, place, number));
    }
    columns.add(Column.of("total", messages, line -> new Figure(line.total().points())));
    columns.add(Column.of("max_points", messages, line -> new Figure(line.most())));
    columns.add(Column.of("status", messages, line -> standing(line.total())));
    return columns;
  }

  private Value standing(Entry entry) {
    return new Term(
        Messages.idOf(entry.standing()), messages.about("journal.standing", entry.standing()));
  }
}
