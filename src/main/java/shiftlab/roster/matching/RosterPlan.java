package shiftlab.roster.matching;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.account.Student;

/**
 * What an imported list, or an edit, would do to a course's students.
 *
 * @param steps one for each row, in order
 * @param missing the students who are enrolled in the list's groups but are not on it
 * @param withheld the emails and IDs that a row does not get because someone else has them
 */
public record RosterPlan(
    List<Step> steps,
    List<Doubt> doubts,
    Renaming renaming,
    List<Student> missing,
    List<Withheld> withheld) {

  /** What happens to a row. */
  public enum Effect {
    NEW,
    UPDATED,
    RESTORED,
    STAYS_REMOVED,
    SAME
  }

  /**
   * A row as it will be stored, and the student whom it updates, or null for somebody new.
   *
   * @param restores whether staff have chosen to bring the student back, if they were removed
   */
  public record Step(Identity identity, @Nullable Student known, boolean restores) {
    public Step(Identity identity, @Nullable Student known) {
      this(identity, known, false);
    }

    public Step with(Identity other) {
      return new Step(other, known, restores);
    }

    public Effect effect() {
      if (known == null) {
        return Effect.NEW;
      }
      if (known.removed()) {
        return restores ? Effect.RESTORED : Effect.STAYS_REMOVED;
      }
      return known.identity().equals(identity) ? Effect.SAME : Effect.UPDATED;
    }
  }

  /**
   * The row at this index may be one of these students, or somebody new. Until it is answered, it
   * is the likely one, or else new: a duplicate can be merged, but work that changed hands is not
   * easily found.
   *
   * @param routine whether it is one of many alike, each with one candidate of its own, which one
   *     answer can settle together
   */
  public record Doubt(
      int index, List<Student> candidates, @Nullable Student likely, boolean routine) {
    /** More than anyone would choose from. */
    public static final int MAX_CANDIDATES = 8;
  }

  /** What staff have said in the preview. */
  public interface Answers {
    /** A candidate's id, 0 for somebody new, or empty for no answer yet. */
    OptionalInt to(Doubt doubt);

    /** Whether a removed student who is on the list is to come back. */
    default boolean restores(Student removed) {
      return false;
    }
  }

  /** An email or an ID, with the name in its row. */
  public record Withheld(String name, String value) {}

  /** The plan for edits by hand, where it is known which student each step is about. */
  public static RosterPlan ofEdits(List<Student> known, List<Step> steps) {
    return new RosterPlan(steps, List.of(), Renaming.of(known, steps), List.of(), List.of());
  }

  /** The students on the list who were removed from the course, whether or not they come back. */
  public List<Student> removed() {
    return steps.stream()
        .map(Step::known)
        .filter(Objects::nonNull)
        .filter(Student::removed)
        .toList();
  }

  public int count(Effect effect) {
    return (int) steps.stream().filter(step -> step.effect() == effect).count();
  }

  /**
   * The steps of those who leave their group for another. A group that is only renamed moves
   * nobody.
   */
  public List<Step> moves() {
    return steps.stream()
        .filter(
            step -> step.known() != null && !step.known().group().isEmpty() && renaming.moves(step))
        .toList();
  }
}
