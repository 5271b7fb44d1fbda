package shiftlab.part;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;

/**
 * What parts need to know of signals: the hints that work may not be a student's own. The package
 * {@code signal} implements this.
 */
public interface StudentSignals {
  Found of(Assignment assignment);

  /** The signals of one assignment, as they stood at one moment. */
  interface Found {
    /** The ids of the different kinds of signal that the student has. */
    List<String> kinds(Student student);

    /** Of the signals about the part with that id, or for null of all. */
    Fragment evidence(Teaching at, Student student, @Nullable String part, Messages messages);
  }
}
