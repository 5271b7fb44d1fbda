package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import shiftlab.assignment.Assignment;
import shiftlab.export.Column.Figure;
import shiftlab.export.Column.Term;
import shiftlab.export.Column.Text;
import shiftlab.export.Column.Time;
import shiftlab.export.Column.Value;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Progress;
import shiftlab.grade.ScoredAttempt;
import shiftlab.http.Messages;

/**
 * An assignment's grades as a table, a row for each student. The workbook and the CSV files share
 * its columns.
 */
record GradeTable(
    Assignment assignment,
    boolean hasDefence,
    List<Grade> grades,
    Map<Integer, String> comments,
    Messages messages) {
  List<Column<Grade>> whole() {
    return Stream.of(identity(), result(), parts(), comment(), passed(), defence())
        .flatMap(List::stream)
        .toList();
  }

  /** One sheet of totals and one of parts. */
  void writeWorkbook(String group, OutputStream out) throws IOException {
    List<String> names =
        List.of(
            assignment.course().title(),
            assignment.title(),
            group.isEmpty() ? messages.get("course.all-groups") : group);
    try (Workbook book = WorkbookSheet.book(out)) {
      fill(
          book,
          "export.sheet.grades",
          Stream.of(identity(), result(), comment(), passed(), defence()),
          names);
      fill(book, "export.sheet.parts", Stream.of(identity(), parts()), names);
    }
  }

  private void fill(
      Workbook book, String nameKey, Stream<List<Column<Grade>>> groups, List<String> names)
      throws IOException {
    List<Column<Grade>> columns = groups.flatMap(List::stream).toList();
    Worksheet sheet = book.newWorksheet(messages.get(nameKey));
    sheet.setAutoFilter(0, 0, grades.size(), columns.size() - 1);
    new WorkbookSheet<>(sheet, columns, grades).write(names, List.of());
  }

  private List<Column<Grade>> identity() {
    return Column.identity(Grade::student, messages);
  }

  private List<Column<Grade>> result() {
    return List.of(
        column("points", grade -> new Figure(grade.points())),
        column("max_points", grade -> new Figure(grade.maxPoints())),
        column("score", grade -> new Figure(grade.score())),
        column(
            "status",
            grade ->
                new Term(Messages.idOf(Progress.of(grade)), messages.get(grade.progressKey()))),
        column("variant", grade -> new Figure(grade.variant())),
        column("attempts", grade -> new Figure(grade.listed().attempts().size())),
        column("submitted_at", this::handedIn),
        column("late", grade -> yesOrNo(grade.late())),
        column("overridden", grade -> yesOrNo(grade.overridden())));
  }

  /** Every grade of an assignment has the same lines, so the first one gives the columns. */
  private List<Column<Grade>> parts() {
    return grades.isEmpty() ? List.of() : grades.get(0).lines().stream().map(this::part).toList();
  }

  private Column<Grade> part(GradeLine line) {
    String name = messages.get("sheet.part." + line.id());
    return new Column<>(
        "part_" + line.id(),
        messages.get("gradebook.part-of", name, line.weight()),
        grade -> new Figure(grade.line(line.id()).orElseThrow().earned()));
  }

  private List<Column<Grade>> comment() {
    return List.of(
        column("comment", grade -> new Text(comments.getOrDefault(grade.student().id(), ""))));
  }

  /**
   * It comes last and only with a pass mark, so that the columns which scripts rely on keep their
   * places.
   */
  private List<Column<Grade>> passed() {
    return assignment.grading().scale().passMark() == null
        ? List.of()
        : List.of(column("passed", this::passedOrNot));
  }

  /** They come last too, and only where there is a defence. */
  private List<Column<Grade>> defence() {
    return hasDefence
        ? List.of(
            column("defended", grade -> yesOrNo(grade.hasDefended())),
            column("defended_at", grade -> new Time(grade.defenceAt())))
        : List.of();
  }

  private Value passedOrNot(Grade grade) {
    Boolean passed = grade.passed();
    return passed == null ? new Text("") : yesOrNo(passed);
  }

  private Value handedIn(Grade grade) {
    ScoredAttempt counted = grade.listed().counted();
    return new Time(counted == null ? null : assignment.local(counted.attempt().submittedAt()));
  }

  private Column<Grade> column(String id, Function<Grade, Value> value) {
    return Column.of(id, messages, value);
  }

  private Value yesOrNo(boolean yes) {
    String id = yes ? "yes" : "no";
    return new Term(id, messages.get("export." + id));
  }
}
