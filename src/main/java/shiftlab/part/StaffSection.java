package shiftlab.part;

import org.jspecify.annotations.Nullable;
import shiftlab.http.Fragment;

/**
 * A part on the staff's page of a student: its attempts, and the content of the one that counts or
 * else the last.
 */
public record StaffSection(
    Standing standing,
    @Nullable AttemptRow foremost,
    @Nullable Fragment content,
    @Nullable String oralPath) {

  /** {@code oralPath} leads to where staff mark the part by ear. */
  public static Fragment of(PartVisit visit, @Nullable String oralPath) {
    Standing standing = visit.standing();
    AttemptRow foremost = standing.foremost().orElse(null);
    return new Fragment(
        "part/standing",
        "staff",
        new StaffSection(
            standing,
            foremost,
            foremost == null ? null : visit.part().content(visit, foremost, Disclosure.ALL),
            oralPath));
  }
}
