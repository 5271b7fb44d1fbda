package shiftlab.account;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A course, which has students and assignments.
 *
 * @param joinToken the secret in its join link, or null while that link is closed
 * @param madeUp whether it is the demo's course
 * @param archived whether it has been put away, and can only be read
 * @param rehearsed for the hidden course of a {@link Rehearsal}, the id of the assignment that is
 *     tried
 */
public record Course(
    int id,
    String title,
    ZoneId zone,
    @Nullable String joinToken,
    boolean madeUp,
    boolean archived,
    @Nullable Integer rehearsed) {
  public boolean isRehearsal() {
    return rehearsed != null;
  }

  public Course inZone(ZoneId other) {
    return new Course(id, title, other, joinToken, madeUp, archived, rehearsed);
  }
}
