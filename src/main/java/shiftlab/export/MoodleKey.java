package shiftlab.export;

import java.util.List;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.http.Messages;
import shiftlab.table.CsvFile;

/**
 * What Moodle is to match students by. It uses one column for the whole file, and one row that it
 * cannot match fails the import.
 */
public enum MoodleKey {
  EMAIL("Email address"),
  ID("ID number");

  private final String heading;

  MoodleKey(String heading) {
    this.heading = heading;
  }

  public static Optional<MoodleKey> byId(String id) {
    return Messages.constantOf(MoodleKey.class, id);
  }

  /** The one that more of the students have; the email if they tie. */
  public static MoodleKey bestFor(List<Student> students) {
    return students.stream().filter(ID::matches).count()
            > students.stream().filter(EMAIL::matches).count()
        ? ID
        : EMAIL;
  }

  public String heading() {
    return heading;
  }

  /**
   * Whether Moodle can find the student by this key. It cannot if the CSV has to alter the key, so
   * that a spreadsheet does not take it for a formula.
   */
  public boolean matches(Student student) {
    String key = this == EMAIL ? student.identity().email() : student.identity().externalId();
    return !key.isEmpty() && CsvFile.text(key).equals(key);
  }
}
