package shiftlab.grade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;

/** What grading needs to know of a part of the lab. {@code part.Part} adds the rest. */
public interface GradedPart {
  /** The stable name in addresses, JSON and stored data. */
  String id();

  /** What an assignment can switch on of this part. Most parts are a single item. */
  List<GradeItem> items();

  /** Reads whatever else it needs to mark the attempts of that student, or for null of everyone. */
  Marker marker(Assignment assignment, @Nullable Student student);

  /** Whether this part defends the others, so that a grade can be made to wait for it. */
  default boolean isDefence() {
    return false;
  }

  /**
   * Whether it opens and closes with the assignment. Staff set the times of a defence, unless it is
   * a quiz.
   */
  default boolean followsSchedule(Grading grading) {
    return !isDefence() || grading.quiz();
  }

  default boolean isAskedBy(Grading grading) {
    return items().stream().anyMatch(item -> item.weightIn(grading) > 0);
  }

  /** Marks attempts at one part of one assignment. */
  interface Marker {
    /** The attempts are one student's, in the order of handing in. */
    PartResult result(List<Attempt> attempts, Counting counting);
  }
}
