package shiftlab.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.http.Messages;

/**
 * The ZIP that is offered before erasing: all that is stored of a course or of one of its students,
 * as it stands at one moment.
 */
record Archive(Database database, Assignments assignments, Export export) {
  /** Of the whole course where the student is null. */
  void write(Course course, @Nullable Student student, Messages messages, OutputStream out)
      throws IOException {
    database.export(
        () -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Assignment assignment : assignments.of(course.id())) {
              export.addToArchive(assignment, student, messages, zip);
            }
            zip.putNextEntry(new ZipEntry("stored-rows.json"));
            StoredRows rows = new StoredRows(database);
            if (student == null) {
              rows.write(course, zip);
            } else {
              rows.write(student, zip);
            }
          }
        });
  }
}
