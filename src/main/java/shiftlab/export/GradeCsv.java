package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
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

  /** Unless it is for Excel, it is for scripts, and the same in every language. */
  static <R> void table(
      List<Column<R>> columns, List<R> rows, ExportFormat format, OutputStream out)
      throws IOException {
    boolean forExcel = format == ExportFormat.CSV_EXCEL;
    CsvFile.write(lines(columns, rows, forExcel), forExcel ? ';' : ',', forExcel, out);
  }

  static void forMoodle(Assignment assignment, List<Grade> grades, MoodleKey key, OutputStream out)
      throws IOException {
    List<String> head =
        row(assignment, MoodleKey.EMAIL.heading(), MoodleKey.ID.heading(), "Full name");
    Stream<List<String>> body =
        grades.stream()
            .filter(grade -> key.matches(grade.student()))
            .map(
                grade -> {
                  Identity who = grade.student().identity();
                  return row(
                      Ungraded.finalPoints(grade), who.email(), who.externalId(), who.name());
                });
    CsvFile.write(Stream.concat(Stream.of(head), body), ',', false, out);
  }

  /** Canvas's own ID and its sections are not known here, and may be blank. */
  static void forCanvas(Assignment assignment, List<Grade> grades, OutputStream out)
      throws IOException {
    Stream<List<String>> head =
        Stream.of(
            row(assignment, "Student", "ID", "SIS User ID", "SIS Login ID", "Section"),
            row(assignment.grading().points(), "    Points Possible", "", "", "", ""));
    Stream<List<String>> body =
        grades.stream()
            .map(
                grade -> {
                  Identity who = grade.student().identity();
                  return row(
                      Ungraded.finalPoints(grade),
                      who.name(),
                      "",
                      who.externalId(),
                      who.email(),
                      who.group());
                });
    CsvFile.write(Stream.concat(head, body), ',', false, out);
  }

  private static List<String> row(Assignment assignment, String... headings) {
    return Stream.concat(Stream.of(headings), Stream.of(CsvFile.text(assignment.title()))).toList();
  }

  private static List<String> row(@Nullable BigDecimal points, String... texts) {
    return Stream.concat(Stream.of(texts).map(CsvFile::text), Stream.of(Change.plain(points)))
        .toList();
  }

  private static <R> Stream<List<String>> lines(
      List<Column<R>> columns, List<R> rows, boolean forExcel) {
    return Stream.concat(
        Stream.of(
            columns.stream()
                .map(column -> CsvFile.text(forExcel ? column.heading() : column.id()))
                .toList()),
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(column -> cell(column.value().apply(row), forExcel))
                        .toList()));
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
