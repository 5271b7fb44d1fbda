package shiftlab.signal;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import shiftlab.marking.Half;

/**
 * A student's attempt, or as number 0 the solved sheet of the task that they hold. {@code place} is
 * that of the attempt in the order of handing in.
 */
record StudentSheet(int studentId, int number, Instant submittedAt, int place, SheetFacts facts) {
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
