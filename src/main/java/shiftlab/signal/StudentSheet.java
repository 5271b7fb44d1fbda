package shiftlab.signal;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.search.Solution;

/**
 * A sheet that others are compared with: a student's attempt, or as number 0 the solved sheet of
 * their task. {@code place} is the attempt's position in the order of handing in.
 */
record StudentSheet(int studentId, int number, Instant submittedAt, int place, SheetFacts facts) {
  static Marks solved(ServedTask served) {
    return Marks.solved(Solution.of(served.task(), served.coding()));
  }

  boolean isAttempt() {
    return number > 0;
  }

  static int students(List<StudentSheet> sheets) {
    return (int) sheets.stream().mapToInt(StudentSheet::studentId).distinct().count();
  }

  /** The halves together and then each alone, since a student may copy or guess only one. */
  static List<Set<Half>> scopes(Set<Half> asked) {
    return Stream.concat(Stream.of(asked), asked.stream().map(half -> EnumSet.of(half)))
        .distinct()
        .toList();
  }
}
