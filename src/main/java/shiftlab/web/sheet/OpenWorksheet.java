package shiftlab.web.sheet;

import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Scheme;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.web.page.Form;
import shiftlab.web.page.Page;
import shiftlab.web.page.Visit;

/** A worksheet that anyone may fill in and check. The server stores nothing of it. */
public record OpenWorksheet(
    String path, String title, String lead, Worksheet worksheet, FeedbackLevel level) {
  private static final String KEEP = "keep";
  private static final String TEMPLATE = "sheet/open";

  private record View(
      String path,
      String lead,
      boolean posted,
      @Nullable String paused,
      SheetView sheet,
      @Nullable Object around) {}

  /** Shows the blank sheet, or the posted one with its feedback. */
  public void answer(Visit visit) {
    show(visit, null, TEMPLATE, null);
  }

  /** Shows the sheet with whatever was typed, and the reason why it is not checked. */
  public void answerUnchecked(Visit visit, String reason) {
    show(visit, reason, TEMPLATE, null);
  }

  /** As {@link #answer}, in a template that has {@code view.around} and inserts the worksheet. */
  public void answerWithin(Visit visit, String template, Object around) {
    show(visit, null, template, around);
  }

  private void show(
      Visit visit, @Nullable String paused, String template, @Nullable Object around) {
    TypedSheet typed = TypedSheet.EMPTY;
    SheetState state = new SheetState.Unchecked();
    int rows = 0;
    if (visit.isPost()) {
      Form form = visit.form();
      typed = Worksheet.typedIn(form);
      rows = form.integer("rows").orElse(0);
      if (paused == null && !form.has("rows") && !form.text("action").equals(KEEP)) {
        state =
            SheetState.of(
                worksheet.read(typed), Scheme.of(worksheet.parts()), Marking.METHOD, level);
      }
    }
    SheetView sheet = SheetView.editable(worksheet, typed, state, rows, visit.messages());
    visit.show(
        Page.of(template, title, new View(path, lead, visit.isPost(), paused, sheet, around))
            .keeping("sheet", state instanceof SheetState.Unchecked ? KEEP : "check")
            .withStatus(
                state instanceof SheetState.Unreadable
                    ? HttpStatus.UNPROCESSABLE_CONTENT
                    : HttpStatus.OK));
  }
}
