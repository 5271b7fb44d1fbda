package shiftlab.web.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.grade.Grade;
import shiftlab.course.people.Student;
import shiftlab.web.page.Messages;

/** An assignment's grades as a file: of one group, or of everyone where the group is empty. */
public record Export(Lab lab, Assignment assignment, String group, Messages messages) {
  public List<Student> students() {
    return lab.grades().students(assignment).stream().filter(this::covers).toList();
  }

  public List<Grade> grades() {
    return lab.grades().of(assignment).stream().filter(grade -> covers(grade.student())).toList();
  }

  /** Writes the grades as they stand at one moment. The key matters only to Moodle's file. */
  public void write(ExportFormat format, MoodleKey key, OutputStream out) throws IOException {
    lab.export(() -> writeNow(format, key, out));
  }

  String fileName(ExportFormat format) {
    String title =
        assignment
            .title()
            .codePoints()
            .limit(60)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return title + (group.isEmpty() ? "" : "-" + group) + format.fileEnding();
  }

  private void writeNow(ExportFormat format, MoodleKey key, OutputStream out) throws IOException {
    switch (format) {
      case XLSX -> GradeWorkbook.write(table(), out);
      case CSV -> GradeCsv.plain(table(), out);
      case CSV_EXCEL -> GradeCsv.forExcel(table(), out);
      case MOODLE -> GradeCsv.forMoodle(assignment, grades(), key, out);
      case CANVAS -> GradeCsv.forCanvas(assignment, grades(), out);
      case JSON -> new GradesJson(lab, assignment).write(students(), out);
    }
  }

  private GradeTable table() {
    return new GradeTable(assignment, grades(), lab.overrides().comments(assignment), messages);
  }

  private boolean covers(Student student) {
    return group.isEmpty() || group.equals(student.group());
  }
}
