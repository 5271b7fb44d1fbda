package shiftlab.insight;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.marking.Cell;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.part.Part;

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
  /** Mean percentages, over first attempts and over the attempts that count. */
  public record Success(Mean first, Mean counted) {
    Success() {
      this(new Mean(), new Mean());
    }
  }

  /**
   * The success in one line of the grade. Only the worksheet's lines have figures for first
   * attempts.
   */
  public record PartSuccess(String id, Success success) {}

  /** A hard variant's first attempts score lower than chance would explain. */
  public record VariantMean(int variant, Success success, boolean hard) {}

  /** A mistake with the students who made it in any attempt. The best example comes first. */
  public record Finding(Mistake mistake, List<Sighting> students) {
    public long sure() {
      return students.stream().filter(Sighting::sure).count();
    }

    Sighting example() {
      return students.get(0);
    }

    /** How many still make it in the attempt that counts. */
    public long remaining() {
      return students.stream().filter(Sighting::inCounted).count();
    }
  }

  /**
   * The attempt that shows a student's mistake most clearly, and whether a counted one has it. The
   * part is null for the worksheet.
   */
  public record Sighting(
      Student student, @Nullable Part part, int attempt, boolean sure, boolean inCounted) {
    /** The attempt's address, below the staff's page of the student. */
    String path() {
      return part == null ? "?attempt=" + attempt : part.path("") + "/attempts/" + attempt;
    }
  }

  /** The numbers of the hard variants, such as "3, 17". */
  String hardVariants() {
    return variants.stream()
        .filter(VariantMean::hard)
        .map(one -> String.valueOf(one.variant()))
        .collect(Collectors.joining(", "));
  }

  /** Whether any variant has enough students to be judged. */
  boolean canJudgeVariants() {
    return variants.stream()
        .anyMatch(one -> one.success().first().count() >= VariantMeans.LEAST_STUDENTS);
  }
}
