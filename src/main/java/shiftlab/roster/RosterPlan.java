package shiftlab.roster;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Identity;
import shiftlab.account.Student;

/**
 * What a list, or an edit, would do to a course's students. {@code missing} are enrolled in the
 * list's groups but not on it, and {@code withheld} are the emails and IDs that a line does not get
 * because someone else has them.
 */
public record RosterPlan(
    List<Step> steps,
    List<Doubt> doubts,
    Renaming renaming,
    List<Student> missing,
    List<Withheld> withheld) {
  public RosterPlan(List<Step> steps) {
    this(steps, List.of(), Renaming.NONE, List.of(), List.of());
  }

  /** What happens to a line. */
  public enum Effect {
    NEW,
    UPDATED,
    RESTORED,
    SAME
  }

  /** The line as it will be stored, and the student whom it updates. */
  public record Step(Identity line, @Nullable Student known) {
    public Effect effect() {
      if (known == null) {
        return Effect.NEW;
      }
      if (known.removed()) {
        return Effect.RESTORED;
      }
      return known.identity().equals(line) ? Effect.SAME : Effect.UPDATED;
    }
  }

  /**
   * The line at this index may be one of these students, or somebody new. Until it is answered, it
   * is the likely one, or else new: a duplicate can be merged, but work that changed hands is not
   * easily found.
   *
   * @param routine whether it is one of many alike, each with one candidate of its own, which one
   *     answer can settle together
   */
  public record Doubt(
      int index, List<Student> candidates, @Nullable Student likely, boolean routine) {}

  /** The answer to a doubt: a candidate's id, 0 for somebody new, or empty for none yet. */
  public interface Answers {
    Answers NONE = doubt -> OptionalInt.empty();

    OptionalInt to(Doubt doubt);
  }

  /** A value of the named line. */
  public record Withheld(String name, String value) {}

  /** Changes that staff make to lines which they have chosen themselves. */
  public static RosterPlan ofEdits(List<Student> known, List<Step> steps) {
    return new RosterPlan(steps, List.of(), Renaming.of(known, steps), List.of(), List.of());
  }

  public int count(Effect effect) {
    return (int) steps.stream().filter(step -> step.effect() == effect).count();
  }

  /** The steps of those who leave their group for another, which a new name for it is not. */
  public List<Step> moves() {
    return steps.stream()
        .filter(
            step -> step.known() != null && !step.known().group().isEmpty() && renaming.moves(step))
        .toList();
  }
}
