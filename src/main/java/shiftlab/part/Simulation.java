package shiftlab.part;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;

/**
 * A made-up class at work on an assignment, for the demo. Its texts are the messages under {@code
 * demo}.
 */
public record Simulation(Teaching staff, List<Student> students, Random random, Messages messages) {
  /**
   * The places in the list of those who share their texts, so that the demo has signals to show.
   */
  private static final Set<Integer> SHARING = Set.of(4, 6, 34, 36);

  /** The seed is fixed, so that every demo has the same class. */
  public Simulation(Teaching staff, List<Student> students, Messages messages) {
    this(staff, students, new Random(5), messages);
  }

  /**
   * The same class with random numbers of its own, so that drawing them changes nobody else's work.
   */
  public Simulation apart() {
    return new Simulation(staff, students, messages);
  }

  public Assignment assignment() {
    return staff.assignment();
  }

  public Submission by(int place, Part part, Instant at) {
    return new Submission(assignment(), students.get(place), part, at);
  }

  public boolean shares(int place) {
    return SHARING.contains(place);
  }

  /**
   * Whether staff have got to this student. They have done the first half of the list, and a few
   * more.
   */
  public boolean isMarked(int place) {
    return place < (students.size() + 1) / 2 || place % 8 == 0;
  }

  public String text(String key) {
    return messages.get("demo." + key);
  }
}
