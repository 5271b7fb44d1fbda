package shiftlab.account;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A course. Its join link is closed while the token is null; a made-up one is the demo's. */
public record Course(
    int id, String title, ZoneId zone, @Nullable String joinToken, boolean madeUp) {}
