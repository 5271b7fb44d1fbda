package shiftlab.export;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Grade;
import shiftlab.http.Messages;

/**
 * What the files for Moodle and Canvas do with a student whose grade is missing or incomplete. On
 * import, a blank replaces the grade that the student has there.
 */
public enum Ungraded {
  OMIT,
  BLANK;

  public static Optional<Ungraded> byId(String id) {
    return Messages.constantOf(Ungraded.class, id);
  }

  /**
   * Null for an incomplete grade too, since those files cannot say that the points may still
   * change.
   */
  public static @Nullable BigDecimal finalPoints(Grade grade) {
    return grade.incomplete() ? null : grade.points();
  }

  public boolean keeps(Grade grade) {
    return this == BLANK || finalPoints(grade) != null;
  }
}
