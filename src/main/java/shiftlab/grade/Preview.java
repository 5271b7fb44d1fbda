package shiftlab.grade;

import java.util.List;
import java.util.Set;
import shiftlab.http.HiddenField;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Visit;

/**
 * A page that comes between a form and a change that would lower a grade. It carries the whole
 * post, to send it again with {@code apply} or to return it to the form.
 */
public record Preview(Visit visit, String title, List<Link> trail) {
  private record View(Regrade regrade, boolean named, List<HiddenField> carried) {}

  /** Whether to go ahead. If not, the preview has been shown. */
  public boolean allows(List<GradeMove> moves) {
    if (moves.stream().noneMatch(GradeMove::lowers)) {
      return true;
    }
    Regrade regrade = new Regrade(moves);
    if (regrade.isAgreedIn(visit.form())) {
      return true;
    }
    View view =
        new View(
            regrade,
            moves.stream().map(move -> move.assignment().id()).distinct().count() > 1,
            visit.form().toResend(Set.of("apply", "action")));
    visit.show(Page.of("grade/preview", title, view).keeping("form", "preview").under(trail));
    return false;
  }
}
