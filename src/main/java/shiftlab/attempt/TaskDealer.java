package shiftlab.attempt;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.security.Secrets;
import shiftlab.variant.Numbering;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantSet;

/**
 * Decides which task a student gets under an assignment's present settings.
 *
 * @param sets finds a variant set by its id
 */
public record TaskDealer(Function<String, VariantSet> sets) {

  /** The number of each student's variant, which follows their list number. */
  public ToIntFunction<Student> numbers(Assignment assignment) {
    if (isPersonal(assignment)) {
      return Student::number;
    }
    Numbering numbering = Numbering.of(set(assignment));
    return student -> numbering.variantFor(student.number());
  }

  public ServedTask deal(Assignment assignment, Student student) {
    return deal(assignment, student, numbers(assignment).applyAsInt(student)).orElseThrow();
  }

  /** Empty if the set has no variant with that number. Personal variants exist for every number. */
  public Optional<ServedTask> deal(Assignment assignment, Student student, int number) {
    return (isPersonal(assignment)
            ? Optional.of(personal(assignment, student, number))
            : set(assignment).find(number))
        .map(variant -> coded(assignment, student, variant));
  }

  /** A generated task that nobody has had, under a number beyond the set's and the present one. */
  public ServedTask dealUnseen(Assignment assignment, Student student, int present) {
    int last = variants(assignment).stream().mapToInt(Variant::number).max().orElse(0);
    return coded(assignment, student, personal(assignment, student, Math.max(last, present) + 1));
  }

  /**
   * The variants of the assignment's set. There are none where each student gets one of their own.
   */
  List<Variant> variants(Assignment assignment) {
    return isPersonal(assignment) ? List.of() : set(assignment).variants();
  }

  private static boolean isPersonal(Assignment assignment) {
    return assignment.settings().tasks().isPersonal();
  }

  private VariantSet set(Assignment assignment) {
    return sets.apply(assignment.settings().tasks().setId());
  }

  private static Variant personal(Assignment assignment, Student student, int number) {
    long seed = Secrets.seedOf(student.seed() + " variant " + assignment.id() + " " + number);
    return new Variant(number, VariantGenerator.task(seed));
  }

  private static ServedTask coded(Assignment assignment, Student student, Variant variant) {
    Task task = variant.task();
    Settings.CodingMode mode = assignment.settings().tasks().coding();
    Coding coding =
        switch (mode) {
          case ASSIGNED ->
              PersonalCoding.choose(
                  task, Secrets.seedOf(student.seed() + " coding " + assignment.id()));
          case OWN -> Coding.alphabetical(task);
          case CHAR_CODE -> Coding.charCodes(task);
        };
    return new ServedTask(
        variant.number(),
        task,
        coding,
        mode != Settings.CodingMode.OWN,
        assignment.settings().tasks().notation());
  }
}
