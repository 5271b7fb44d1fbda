package shiftlab.part.defence;

import java.util.List;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;

/**
 * What the defence needs to know of signals: the hints that work may not be a student's own. They
 * put a student at the head of the desk's queue. The package {@code signal} implements this.
 */
public interface DeskSignals {
  Found of(Assignment assignment);

  /** The signals of one assignment, as they stood at one moment. */
  interface Found {
    /** The ids of the different kinds of signal that the student has. */
    List<String> kinds(Student student);

    Fragment evidence(Teaching at, Student student, Messages messages);
  }
}
