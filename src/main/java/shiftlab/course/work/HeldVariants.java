package shiftlab.course.work;

import java.util.List;
import java.util.Set;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.store.Database;
import shiftlab.course.store.Kept;
import shiftlab.search.Task;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/**
 * The handout's variants that students still hold after their assignment's tasks have changed. The
 * public worksheets must not check those either, and cannot afford to ask every student's work.
 */
public final class HeldVariants {
  private final Database database;
  private final VariantSet handout = VariantSet.handout();
  private final Kept<Set<Held>> kept;

  private record Held(int assignmentId, int number) {}

  HeldVariants(Database database) {
    this.database = database;
    kept =
        database.keep(
            () ->
                Set.copyOf(
                    database.list(
                        "SELECT assignment_id, number FROM held_variant",
                        row -> new Held(row.getInt(1), row.getInt(2)))),
            "held_variant",
            "assignment",
            "course");
  }

  public boolean includes(Assignment assignment, Variant ofHandout) {
    return kept.get().contains(new Held(assignment.id(), ofHandout.number()));
  }

  /** Call it in the transaction that changes the assignment's set, or a student's task. */
  public void recount(Assignment assignment) {
    List<Task> held =
        database.list(
            "SELECT variant, task FROM work WHERE assignment_id = ?",
            row -> ServedTask.of(row).task(),
            assignment.id());
    database.update("DELETE FROM held_variant WHERE assignment_id = ?", assignment.id());
    for (Variant variant : handout.variants()) {
      if (held.stream().anyMatch(variant::isLike)) {
        database.update(
            "INSERT INTO held_variant (assignment_id, number) VALUES (?, ?)",
            assignment.id(),
            variant.number());
      }
    }
  }
}
