package shiftlab.insight;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.marking.Cell;
import shiftlab.marking.diagnosis.Mistake;

/**
 * What some students' work shows. It sets first attempts beside those that count, because hints
 * help students to correct what they had misunderstood.
 */
public record Insight(
    List<Double> scores,
    List<PartSuccess> parts,
    SortedMap<Cell, Success> cells,
    List<VariantMean> variants,
    List<Finding> findings) {
  /** From 0 to 100, over first attempts and over the attempts that count. */
  public record Success(Mean first, Mean counted) {
    Success() {
      this(new Mean(), new Mean());
    }
  }

  /** A part outside the worksheet has no first attempts. */
  public record PartSuccess(String id, Success success) {}

  /** A hard variant's first attempts score lower than chance would explain. */
  public record VariantMean(int variant, Success success, boolean hard) {
    public boolean hasEnoughStudents() {
      return success.first().count() >= VariantMeans.LEAST_STUDENTS;
    }
  }

  /** A mistake with the students who made it in any attempt. The best example comes first. */
  public record Finding(Mistake mistake, List<Sighting> students) {
    public long sure() {
      return students.stream().filter(Sighting::sure).count();
    }

    public long remaining() {
      return students.stream().filter(Sighting::inCounted).count();
    }
  }

  /**
   * The attempt that shows a student's mistake most clearly, and whether the counted one has it.
   */
  public record Sighting(Student student, int attempt, boolean sure, boolean inCounted) {}

  public static Insight of(Lab lab, Assignment assignment, Predicate<Student> covered) {
    return lab.insights().of(assignment, covered);
  }

  public static Optional<Finding> commonest(Lab lab, Assignment assignment, List<Grade> grades) {
    return lab.insights().commonest(assignment, grades);
  }

  static List<PartSuccess> parts(List<Grade> grades) {
    Map<String, Success> byId = new LinkedHashMap<>();
    for (Grade grade : grades) {
      for (GradeLine part : grade.lines()) {
        Success success = byId.computeIfAbsent(part.id(), unused -> new Success());
        BigFraction share = part.share();
        if (share != null) {
          success.counted().add(100 * share.doubleValue());
        }
      }
      grade.main().attempts().stream()
          .limit(1)
          .flatMap(first -> first.lines().stream())
          .forEach(
              line -> {
                Success success = byId.get(line.id());
                BigFraction share = line.share();
                if (success != null && share != null) {
                  success.first().add(100 * share.doubleValue());
                }
              });
    }
    return byId.entrySet().stream()
        .map(part -> new PartSuccess(part.getKey(), part.getValue()))
        .toList();
  }
}
