package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Change;
import shiftlab.grade.Grade;
import shiftlab.table.CsvFile;

/**
 * Writes grades as CSV: a whole table for scripts or for Excel, and the files that Moodle and
 * Canvas import.
 */
final class GradeCsv {
  private static final DateTimeFormatter WALL_TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

  private GradeCsv() {}

  /**
   * The file for Excel is in the reader's language. The other is for scripts, and the same in every
   * language.
   */
  static <R> void table(
      List<Column<R>> columns, List<R> rows, ExportFormat format, OutputStream out)
      throws IOException {
    boolean forExcel = format == ExportFormat.CSV_EXCEL;
    List<String> head =
        columns.stream().map(one -> CsvFile.text(forExcel ? one.heading() : one.id())).toList();
    Function<R, List<String>> line =
        row -> columns.stream().map(one -> cell(one.value().apply(row), forExcel)).toList();
    CsvFile.write(
        Stream.concat(Stream.of(head), rows.stream().map(line)),
        forExcel ? ';' : ',',
        forExcel,
        out);
  }

  static void forMoodle(Assignment assignment, List<Grade> grades, MoodleKey key, OutputStream out)
      throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(assignment, MoodleKey.EMAIL.heading(), MoodleKey.ID.heading(), "Full name"));
    for (Grade grade : grades) {
      Identity who = grade.student().identity();
      if (key.matches(grade.student())) {
        rows.add(row(Ungraded.finalPoints(grade), who.email(), who.externalId(), who.name()));
      }
    }
    CsvFile.write(rows.stream(), ',', false, out);
  }

  /** Canvas's own ID and its sections are not known here, and may be blank. */
  static void forCanvas(Assignment assignment, List<Grade> grades, OutputStream out)
      throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(assignment, "Student", "ID", "SIS User ID", "SIS Login ID", "Section"));
    rows.add(row(assignment.grading().points(), "    Points Possible", "", "", "", ""));
    for (Grade grade : grades) {
      Identity who = grade.student().identity();
      BigDecimal points = Ungraded.finalPoints(grade);
      rows.add(row(points, who.name(), "", who.externalId(), who.email(), who.group()));
    }
    CsvFile.write(rows.stream(), ',', false, out);
  }

  private static List<String> row(Assignment assignment, String... headings) {
    return Stream.concat(Stream.of(headings), Stream.of(CsvFile.text(assignment.title()))).toList();
  }

  private static List<String> row(@Nullable BigDecimal points, String... texts) {
    return Stream.concat(Stream.of(texts).map(CsvFile::text), Stream.of(Change.plain(points)))
        .toList();
  }

  private static String cell(Column.Value value, boolean forExcel) {
    if (value instanceof Column.Text text) {
      return CsvFile.text(text.text());
    }
    if (value instanceof Column.Term term) {
      return forExcel ? term.word() : term.id();
    }
    if (value instanceof Column.Figure figure) {
      return Change.plain(figure.number()).replace('.', forExcel ? ',' : '.');
    }
    ZonedDateTime time = ((Column.Time) value).time();
    return time == null
        ? ""
        : time.format(forExcel ? WALL_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }
}
