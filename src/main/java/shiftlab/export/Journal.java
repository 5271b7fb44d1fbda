package shiftlab.export;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Defence;
import shiftlab.grade.Grade;
import shiftlab.grade.Grades;
import shiftlab.part.Part;
import shiftlab.part.Parts;

/** A course's enrolled students by its assignments, in the order of the list. */
public record Journal(
    Course course, List<Assignment> assignments, List<Assignment> withDefence, List<Line> lines) {
  /** What a student's result in one assignment amounts to. */
  public enum Standing {
    GRADED,
    NO_GRADE,
    NOT_ASSIGNED,
    INCOMPLETE,
    UNDEFENDED,
    NOT_PASSED
  }

  /**
   * What the defence earned, in the assignment's points, and when. An override may have no time.
   */
  public record DefenceResult(BigDecimal points, @Nullable ZonedDateTime at, boolean passed) {}

  /** All that is kept of a grade, so that only one assignment's work is in memory at a time. */
  public record Entry(
      Standing standing, @Nullable BigDecimal points, @Nullable DefenceResult defence) {
    private static final Entry NOT_ASSIGNED = new Entry(Standing.NOT_ASSIGNED, null, null);

    private static Entry of(Grade grade) {
      Defence defence = grade.defence();
      BigDecimal points = defence == null ? null : defence.line().points().earned();
      return new Entry(
          standingOf(grade),
          grade.points(),
          defence == null || points == null
              ? null
              : new DefenceResult(points, defence.at(), defence.passed()));
    }

    private static Standing standingOf(Grade grade) {
      if (grade.incomplete()) {
        return grade.awaitsMark() ? Standing.INCOMPLETE : Standing.UNDEFENDED;
      }
      if (grade.points() == null) {
        return Standing.NO_GRADE;
      }
      return grade.hasFailed() ? Standing.NOT_PASSED : Standing.GRADED;
    }
  }

  /** {@code most} is the sum of the maximums of the assignments that the student takes part in. */
  public record Line(Student student, List<Entry> entries, BigDecimal most) {
    /** The sum of the points as they are shown. It is incomplete while any of them is. */
    public Entry total() {
      BigDecimal sum =
          entries.stream()
              .map(Entry::points)
              .filter(Objects::nonNull)
              .reduce(BigDecimal::add)
              .orElse(null);
      for (Standing unfinished : List.of(Standing.INCOMPLETE, Standing.UNDEFENDED)) {
        if (entries.stream().anyMatch(entry -> entry.standing() == unfinished)) {
          return new Entry(unfinished, sum, null);
        }
      }
      return new Entry(sum == null ? Standing.NO_GRADE : Standing.GRADED, sum, null);
    }
  }

  static Journal of(
      Course course,
      List<Assignment> assignments,
      List<Student> students,
      Parts parts,
      Grades grades) {
    List<List<Entry>> columns =
        assignments.stream().map(assignment -> column(grades.of(assignment), students)).toList();
    return new Journal(
        course,
        assignments,
        assignments.stream().filter(one -> parts.anyIn(one.grading(), Part::isDefence)).toList(),
        IntStream.range(0, students.size())
            .mapToObj(row -> line(students.get(row), row, assignments, columns))
            .toList());
  }

  /** The lines under their groups' names, in order. Students without a group have an empty one. */
  public static Map<String, List<Line>> byGroup(List<Line> lines) {
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                line -> line.student().group(), LinkedHashMap::new, Collectors.toList()));
  }

  /** An assignment has grades only for those who take part. */
  private static List<Entry> column(List<Grade> grades, List<Student> students) {
    Map<Integer, Grade> byStudent =
        grades.stream().collect(Collectors.toMap(grade -> grade.student().id(), grade -> grade));
    return students.stream()
        .map(student -> byStudent.get(student.id()))
        .map(grade -> grade == null ? Entry.NOT_ASSIGNED : Entry.of(grade))
        .toList();
  }

  private static Line line(
      Student student, int row, List<Assignment> assignments, List<List<Entry>> columns) {
    List<Entry> entries = new ArrayList<>(columns.size());
    BigDecimal most = BigDecimal.ZERO;
    for (int place = 0; place < columns.size(); place++) {
      Entry entry = columns.get(place).get(row);
      entries.add(entry);
      if (entry.standing() != Standing.NOT_ASSIGNED) {
        most = most.add(assignments.get(place).grading().points());
      }
    }
    return new Line(student, entries, most);
  }
}
