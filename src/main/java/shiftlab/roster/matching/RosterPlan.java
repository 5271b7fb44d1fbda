package shiftlab.roster.matching;

import java.util.List;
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
    SAME
  }

  /** A row as it will be stored, and the student whom it updates, or null for somebody new. */
  public record Step(Identity identity, @Nullable Student known) {
    public Effect effect() {
      if (known == null) {
        return Effect.NEW;
      }
      if (known.removed()) {
        return Effect.RESTORED;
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

  /** The answer to a doubt: a candidate's id, 0 for somebody new, or empty for none yet. */
  public interface Answers {

    OptionalInt to(Doubt doubt);
  }

  /** An email or an ID, with the name in its row. */
  public record Withheld(String name, String value) {}

  /** The plan for edits by hand, where it is known which student each step is about. */
  public static RosterPlan ofEdits(List<Student> known, List<Step> steps) {
    return new RosterPlan(steps, List.of(), Renaming.of(known, steps), List.of(), List.of());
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
