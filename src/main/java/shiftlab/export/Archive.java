package shiftlab.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.http.Messages;
import shiftlab.http.Spool;

/**
 * Writes a ZIP of all that is stored of a course or of one of its students, as it stands at one
 * moment.
 */
record Archive(Database database, Students students, Assignments assignments, Export export) {

  /** For null, of the whole course. */
  InputStream open(Course course, @Nullable Student student, Messages messages) {
    return Spool.of(out -> database.export(() -> write(course, student, messages, out)));
  }

  private void write(Course course, @Nullable Student student, Messages messages, OutputStream out)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Assignment assignment : assignments.of(course.id())) {
        String name = "assignment-" + assignment.id();
        zip.putNextEntry(new ZipEntry(name + ".json"));
        if (student != null) {
          export.json().writeFor(assignment, student, zip);
        } else {
          export.json().write(assignment, students.all(course.id()), zip);
          // The workbook's writer closes its stream.
          ByteArrayOutputStream workbook = new ByteArrayOutputStream();
          export.write(
              new Export.Scope(assignment, ""),
              ExportFormat.XLSX,
              MoodleKey.EMAIL,
              Ungraded.OMIT,
              messages,
              workbook);
          zip.putNextEntry(new ZipEntry(name + ".xlsx"));
          workbook.writeTo(zip);
        }
      }
      zip.putNextEntry(new ZipEntry("stored-rows.json"));
      if (student == null) {
        new StoredRows(database).write(course, zip);
      } else {
        new StoredRows(database).write(student, zip);
      }
    }
  }
}
