package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;

/** An assignment's grades as a file: of one group, or of everyone where the group is empty. */
public record Export(Lab lab, Assignment assignment, String group, Messages messages) {
  public List<Student> students() {
    return lab.grades().students(assignment).stream().filter(this::covers).toList();
  }

  public List<Grade> grades() {
    return lab.grades().of(assignment).stream().filter(grade -> covers(grade.student())).toList();
  }

  /**
   * Writes the grades as they stand at one moment. The key matters only to Moodle's file, and
   * {@code ungraded} to Moodle's and Canvas's.
   */
  public void write(ExportFormat format, MoodleKey key, Ungraded ungraded, OutputStream out)
      throws IOException {
    lab.export(
        () -> {
          switch (format) {
            case XLSX -> table().writeWorkbook(group, out);
            case CSV, CSV_EXCEL -> {
              GradeTable table = table();
              GradeCsv.table(table.whole(), table.grades(), format, out);
            }
            case MOODLE -> GradeCsv.forMoodle(assignment, kept(ungraded), key, out);
            case CANVAS -> GradeCsv.forCanvas(assignment, kept(ungraded), out);
            case JSON -> new GradesJson(lab, assignment).write(students(), out);
          }
        });
  }

  void writeSources(OutputStream out) throws IOException {
    lab.export(() -> new SourcesZip(lab, assignment).write(students(), out));
  }

  private List<Grade> kept(Ungraded ungraded) {
    return grades().stream().filter(ungraded::keeps).toList();
  }

  private GradeTable table() {
    return new GradeTable(assignment, grades(), lab.overrides().comments(assignment), messages);
  }

  private boolean covers(Student student) {
    return group.isEmpty() || group.equals(student.group());
  }
}
