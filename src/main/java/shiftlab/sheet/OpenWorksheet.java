package shiftlab.sheet;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Scheme;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Holds;
import shiftlab.search.Task;

/** A worksheet that anyone may fill in and check. The server stores nothing of it. */
public record OpenWorksheet(
    String path, String title, String lead, SheetTask worksheet, FeedbackLevel level) {
  private static final String KEEP = "keep";
  private static final String TEMPLATE = "sheet/open";

  private record View(
      String path,
      String lead,
      boolean posted,
      @Nullable String paused,
      SheetView sheet,
      @Nullable Object around) {}

  /** For a page that would show the task's solution. */
  public static void refuseIfHeld(Visit visit, Holds holds, Task task) {
    Optional<Holds.Hold> hold = holds.on(task);
    if (hold.isPresent()) {
      String until = visit.messages().time(hold.get().until(), hold.get().zone());
      throw new Refusal(HttpStatus.FORBIDDEN, "open.held", until);
    }
  }

  /** Shows the blank sheet, or the posted one with its feedback unless its task is held back. */
  public void answer(Visit visit, Function<Task, Optional<Holds.Hold>> holds) {
    answerWithin(visit, holds, TEMPLATE, null);
  }

  /** As {@link #answer}, in a template that has {@code view.around} and inserts the worksheet. */
  public void answerWithin(
      Visit visit,
      Function<Task, Optional<Holds.Hold>> holds,
      String template,
      @Nullable Object around) {
    Messages messages = visit.messages();
    String paused =
        holds
            .apply(worksheet.task())
            .map(hold -> messages.get("open.paused", messages.time(hold.until(), hold.zone())))
            .orElse(null);
    TypedSheet typed = TypedSheet.EMPTY;
    SheetState state = new SheetState.Unchecked();
    int rows = 0;
    if (visit.isPost()) {
      Form form = visit.form();
      typed = SheetTask.typedIn(form);
      rows = form.integer("rows").orElse(0);
      if (paused == null && !form.has("rows") && !form.text("action").equals(KEEP)) {
        state =
            SheetState.of(
                worksheet.read(typed), Scheme.of(worksheet.parts()), Marking.METHOD, level);
      }
    }
    SheetView sheet = SheetView.editable(worksheet, typed, state, rows, messages);
    visit.show(
        Page.of(template, title, new View(path, lead, visit.isPost(), paused, sheet, around))
            .keeping("sheet", state instanceof SheetState.Unchecked ? KEEP : "check")
            .withStatus(
                state instanceof SheetState.Unreadable
                    ? HttpStatus.UNPROCESSABLE_CONTENT
                    : HttpStatus.OK));
  }
}
