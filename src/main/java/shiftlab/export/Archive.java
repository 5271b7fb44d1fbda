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
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.http.Messages;
import shiftlab.http.Spool;

/**
 * A ZIP of all that is stored of a course or of one of its students, as it stands at one moment.
 */
record Archive(Lab lab, Course course, @Nullable Student student, Messages messages) {
  InputStream open() {
    return Spool.of(out -> lab.export(() -> write(out)));
  }

  private void write(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Assignment assignment : lab.assignments().of(course.id())) {
        String name = "assignment-" + assignment.id();
        zip.putNextEntry(new ZipEntry(name + ".json"));
        GradesJson json = new GradesJson(lab, assignment);
        if (student != null) {
          json.writeFor(student, zip);
        } else {
          json.write(lab.students().all(course.id()), zip);
          // The workbook's writer closes its stream.
          ByteArrayOutputStream workbook = new ByteArrayOutputStream();
          new Export(lab, assignment, "", messages)
              .write(ExportFormat.XLSX, MoodleKey.EMAIL, Ungraded.OMIT, workbook);
          zip.putNextEntry(new ZipEntry(name + ".xlsx"));
          workbook.writeTo(zip);
        }
      }
      zip.putNextEntry(new ZipEntry("stored-rows.json"));
      if (student == null) {
        new StoredRows(lab).write(course, zip);
      } else {
        new StoredRows(lab).write(student, zip);
      }
    }
  }
}
