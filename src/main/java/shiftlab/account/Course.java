package shiftlab.account;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A course, which has students and assignments.
 *
 * @param joinToken the secret in its join link, or null while that link is closed
 * @param madeUp whether it is the demo's course
 */
public record Course(
    int id, String title, ZoneId zone, @Nullable String joinToken, boolean madeUp) {}
