package shiftlab.part;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Fragment;

/**
 * A part's usual section of the lab report: its title, and the content of the attempt that counts
 * or else the last.
 */
public record ReportSection(
    Standing standing, @Nullable AttemptRow attempt, @Nullable Fragment content) {

  public static Fragment of(PartVisit visit, Function<AttemptRow, Fragment> content) {
    Standing standing = visit.standing();
    Optional<AttemptRow> attempt = standing.foremost();
    return new ReportSection(standing, attempt.orElse(null), attempt.map(content).orElse(null))
        .fragment();
  }

  public Fragment fragment() {
    return new Fragment("part/standing", "reported", this);
  }
}
