package shiftlab.grade;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.http.Messages;

/**
 * A student's defence in a few words, for {@code attempt/list :: defended}. The style is a tag's.
 */
public record DefenceWording(String text, String style) {
  /** How far the work has got. One that lacks only its defence says so. */
  public static String progress(Grade grade, Messages messages) {
    return grade.awaitsDefence() && !grade.awaitsMark()
        ? messages.get("defence.awaited")
        : messages.about("gradebook.progress", Progress.of(grade));
  }

  /** Null where the assignment has no defence. */
  public static @Nullable DefenceWording of(Grade grade, Assignment assignment, Messages messages) {
    Defence defence = grade.defence();
    if (defence == null) {
      return null;
    }
    Instant at = defence.at();
    String key =
        defence.passed() ? "defence.passed" : at == null ? "defence.not-yet" : "defence.failed";
    return new DefenceWording(
        messages.get(key, at == null ? "" : messages.date(at, assignment.course().zone())).strip(),
        defence.passed() ? "success" : at == null ? "" : "warning");
  }
}
