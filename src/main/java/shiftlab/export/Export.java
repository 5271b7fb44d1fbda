package shiftlab.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.http.Messages;
import shiftlab.part.Part;
import shiftlab.part.Parts;

/** Writes an assignment's grades as a file. */
public record Export(
    Database database,
    Attempts attempts,
    Parts parts,
    Grades grades,
    Overrides overrides,
    GradesJson json) {

  /** Whose grades go into a file: those of one group, or of everyone where the group is empty. */
  public record Scope(Assignment assignment, String group) {
    private boolean covers(Student student) {
      return group.isEmpty() || group.equals(student.group());
    }
  }

  public List<Student> students(Scope scope) {
    return grades.studentsWithExcused(scope.assignment()).stream().filter(scope::covers).toList();
  }

  /** Of those who owe the assignment, and so may yet lack a grade. */
  public List<Grade> grades(Scope scope) {
    return withExcused(scope).stream().filter(grade -> !grade.excused()).toList();
  }

  private List<Grade> withExcused(Scope scope) {
    return grades.withExcused(scope.assignment()).stream()
        .filter(grade -> scope.covers(grade.student()))
        .toList();
  }

  /**
   * Writes the grades as they stand at one moment. The key matters only to Moodle's file, and
   * {@code ungraded} to Moodle's and Canvas's.
   */
  public void write(
      Scope scope,
      ExportFormat format,
      MoodleKey key,
      Ungraded ungraded,
      Messages messages,
      OutputStream out)
      throws IOException {
    Assignment assignment = scope.assignment();
    database.export(
        () -> {
          switch (format) {
            case XLSX -> table(scope, messages).writeWorkbook(scope.group(), out);
            case CSV, CSV_EXCEL -> {
              GradeTable table = table(scope, messages);
              GradeCsv.table(table.whole(), table.grades(), format, out);
            }
            case MOODLE -> GradeCsv.forMoodle(assignment, kept(scope, ungraded), key, out);
            case CANVAS -> GradeCsv.forCanvas(assignment, kept(scope, ungraded), out);
            case JSON -> json.write(assignment, students(scope), out);
          }
        });
  }

  /** Adds the assignment's files to the archive of its course, or to that of one student. */
  void addToArchive(
      Assignment assignment, @Nullable Student student, Messages messages, ZipOutputStream zip)
      throws IOException {
    String name = "assignment-" + assignment.id();
    zip.putNextEntry(new ZipEntry(name + ".json"));
    if (student != null) {
      json.writeFor(assignment, student, zip);
      return;
    }
    json.writeAll(assignment, zip);
    zip.putNextEntry(new ZipEntry(name + ".xlsx"));
    // The workbook's writer closes its stream.
    ByteArrayOutputStream workbook = new ByteArrayOutputStream();
    table(new Scope(assignment, ""), messages).writeWorkbook("", workbook);
    workbook.writeTo(zip);
  }

  boolean hasSources(Assignment assignment) {
    return parts.anyIn(assignment.grading(), part -> part.sourceFiles().isPresent());
  }

  void writeSources(Scope scope, OutputStream out) throws IOException {
    database.export(
        () ->
            new SourcesZip(attempts, scope.assignment())
                .write(parts.askedBy(scope.assignment().grading()), students(scope), out));
  }

  private List<Grade> kept(Scope scope, Ungraded ungraded) {
    return withExcused(scope).stream().filter(ungraded::keeps).toList();
  }

  private GradeTable table(Scope scope, Messages messages) {
    Assignment assignment = scope.assignment();
    return new GradeTable(
        assignment,
        parts.anyIn(assignment.grading(), Part::isDefence),
        withExcused(scope),
        overrides.comments(assignment),
        assignment.grading().wording(messages));
  }
}
