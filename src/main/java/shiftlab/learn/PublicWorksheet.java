package shiftlab.learn;

import io.javalin.http.HttpStatus;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Scheme;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Holds;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;

/**
 * A worksheet that anyone may fill in and check, for the fragment {@code learn/worksheet ::
 * worksheet}. The server stores nothing of it.
 *
 * @param path where the form is posted
 * @param pausedUntil set while an assignment grades this task, and so nothing is checked
 */
public record PublicWorksheet(
    String path,
    boolean posted,
    boolean checked,
    @Nullable ZonedDateTime pausedUntil,
    SheetView sheet) {

  /** The action that posts the form without checking it, as a change of language does. */
  private static final String KEEP = "keep";

  private record View(String lead, PublicWorksheet worksheet) {}

  /** The blank sheet, or the posted one with its feedback. */
  public static PublicWorksheet of(
      Visit visit, Holds holds, String path, SheetTask worksheet, FeedbackLevel level) {
    ZonedDateTime pausedUntil = holds.on(worksheet.task()).map(HeldBack::until).orElse(null);
    TypedSheet typed = TypedSheet.EMPTY;
    int rows = 0;
    boolean checked = false;
    if (visit.isPost()) {
      Form form = visit.form();
      typed = SheetTask.typedIn(form);
      rows = form.integer("rows").orElse(0);
      checked = pausedUntil == null && !form.has("rows") && !form.text("action").equals(KEEP);
    }
    SheetState state =
        checked
            ? SheetState.of(
                worksheet.read(typed), Scheme.of(worksheet.sections()), Marking.METHOD, level)
            : new SheetState.Unchecked();
    SheetView sheet = SheetView.editable(worksheet, typed, state, rows, visit.messages());
    return new PublicWorksheet(
        path,
        visit.isPost(),
        checked,
        pausedUntil,
        pausedUntil == null ? sheet.withCheckBetweenHalves() : sheet);
  }

  /** A page with nothing but this sheet and a line of introduction. */
  Page page(String title, String lead) {
    return on(Page.of("learn/worksheet", title, new View(lead, this)));
  }

  /** Completes a page whose template includes this sheet. */
  public Page on(Page page) {
    boolean unreadable = checked && sheet.summary() == null;
    return page.keeping("sheet", checked ? "check" : KEEP)
        .withStatus(unreadable ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.OK);
  }
}
