package shiftlab.part.worksheet;

import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.AttemptRow;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.sheet.SheetConflicts;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;

/**
 * The sheet that a student fills in. While another attempt may follow, it carries the feedback on
 * the last one.
 */
record WorksheetForm(PartVisit visit, HandedInSheets sheets, SheetHandIn sheetHandIn)
    implements PartForm.Drafted {

  /** {@code corrected} is the attempt whose feedback is on the sheet. */
  private record View(
      Standing standing,
      ServedTask served,
      boolean newTask,
      Reply reply,
      DraftForm draft,
      SheetView sheet,
      @Nullable AttemptRow corrected,
      boolean playersHeld) {}

  @Override
  public Receipt handIn() {
    return sheetHandIn.submit(visit.assignment(), visit.student(), edit(), visit.now());
  }

  @Override
  public Edit edit() {
    return visit
        .edit(SheetTask.typedIn(visit.form()).fields())
        .ofWholeTask(visit.form().text("task"));
  }

  @Override
  public Page page(Reply reply) {
    ServedTask served = visit.open();
    return page(reply, served, stored(), correctable(served).orElse(null));
  }

  /**
   * This form, to be shown in place of the attempt's own page while the student can still correct
   * it and has changed nothing since.
   */
  Optional<Page> toCorrect(AttemptRow attempt) {
    ServedTask served = visit.task();
    Draft stored = stored();
    return correctable(served)
        .filter(
            last ->
                last.attempt().equals(attempt.attempt())
                    && stored.texts().equals(last.typed().fields()))
        .map(last -> page(Reply.NONE, served, stored, last));
  }

  /** The last attempt, if it was at the present task and another may follow. */
  private Optional<HandedInSheet> correctable(ServedTask served) {
    Standing standing = visit.standing();
    return Optional.ofNullable(standing.last())
        .filter(row -> standing.mayHandIn())
        .map(row -> sheets.of(visit.assignment(), row.attempt()))
        .filter(last -> last.served().key().equals(served.key()));
  }

  private Page page(Reply reply, ServedTask served, Draft stored, @Nullable HandedInSheet last) {
    Messages messages = visit.messages();
    Standing standing = visit.standing();
    TypedSheet onServer = new TypedSheet(new TreeMap<>(stored.texts()));
    // A student whose only sheet came on paper has no draft, and starts from that sheet.
    TypedSheet saved = last != null && stored.revision() == 0 ? last.typed() : onServer;
    TypedSheet typed = reply.isSaved() ? saved : SheetTask.typedIn(visit.form());
    SheetState state =
        reply.isUnreadable() && served.read(typed) instanceof Reading.Unreadable unreadable
            ? new SheetState.Unreadable(unreadable.errors())
            : new SheetState.Unchecked();
    SheetTask task = SheetFeedback.task(visit.assignment(), served);
    SheetFeedback feedback = last == null ? null : new SheetFeedback(visit, last);
    SheetView sheet = sheet(task, typed, state, feedback);
    DraftForm draft =
        DraftForm.of(
            visit,
            stored,
            reply,
            () -> SheetConflicts.between(task, typed, onServer, messages),
            () -> sheet.gaps(messages));
    View view =
        new View(
            standing,
            served,
            isNew(served, standing),
            reply,
            draft,
            sheet,
            feedback == null ? null : standing.last(),
            feedback != null && feedback.playersHeld());
    return Page.of("part/worksheet/sheet", messages.get("open.variant", served.variant()), view)
        .keeping("sheet", "save");
  }

  private SheetView sheet(
      SheetTask task, TypedSheet typed, SheetState state, @Nullable SheetFeedback feedback) {
    int rows = visit.isPost() ? visit.form().integer("rows").orElse(0) : 0;
    if (feedback != null) {
      return SheetView.correcting(
          task, feedback.sheet().typed(), feedback.state(), typed, state, rows, visit.messages());
    }
    return visit.standing().takesWork()
        ? SheetView.editable(task, typed, state, rows, visit.messages())
        : SheetView.handedIn(task, typed, state, visit.messages());
  }

  /**
   * Whether the student has had a new task since all their attempts. The page then warns them,
   * since their draft is still the old task's.
   */
  private static boolean isNew(ServedTask served, Standing standing) {
    return !standing.rows().isEmpty()
        && standing.rows().stream().noneMatch(row -> row.attempt().variant() == served.variant());
  }
}
