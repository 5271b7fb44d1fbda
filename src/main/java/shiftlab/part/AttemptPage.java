package shiftlab.part;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Fragment;
import shiftlab.http.Link;
import shiftlab.http.Page;

/** The usual page of one attempt, for its student or for staff. */
public record AttemptPage(
    AttemptRow attempt, Fragment content, boolean own, @Nullable Link onward) {

  /** {@code onward} is what the student had best do next. */
  public static void show(PartVisit visit, @Nullable Link onward) {
    AttemptRow attempt = visit.attempt();
    Standing standing = attempt.standing();
    List<Link> trail = new ArrayList<>(visit.trail());
    if (!visit.isStaff()) {
      trail.add(new Link(standing.title(), standing.pagePath()));
    }
    AttemptPage view =
        new AttemptPage(
            attempt,
            visit.part().content(visit, attempt, visit.disclosure()),
            !visit.isStaff(),
            onward);
    visit
        .visit()
        .show(
            Page.of(
                    "part/attempt",
                    visit.messages().get("parts.attempt", standing.title(), attempt.number()),
                    view)
                .under(trail));
  }
}
