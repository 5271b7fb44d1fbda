package shiftlab.web.export;

import java.util.Optional;
import shiftlab.course.grade.Grade;
import shiftlab.web.page.Messages;

/**
 * What the files for Moodle and Canvas do with a student who has no grade. On import, a blank
 * replaces the grade that the student has there.
 */
public enum Ungraded {
  OMIT,
  BLANK;

  public static Optional<Ungraded> byId(String id) {
    return Messages.constantOf(Ungraded.class, id);
  }

  public boolean keeps(Grade grade) {
    return this == BLANK || grade.share() != null;
  }
}
