package shiftlab.part.worksheet;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.app.Lab;
import shiftlab.assignment.Studying;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.ServedTask;
import shiftlab.attempt.Work;
import shiftlab.form.Conflict;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.AttemptList;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.Reply;
import shiftlab.sheet.Difference;
import shiftlab.sheet.SheetState;
import shiftlab.sheet.SheetTask;
import shiftlab.sheet.SheetView;
import shiftlab.student.Standing;

/** The worksheet that a student saves and hands in. It carries the feedback on the last attempt. */
public record WorksheetForm(Lab lab, Visit visit, Studying at) implements PartForm.Drafted {
  private record View(
      Standing standing,
      ServedTask served,
      boolean newTask,
      Reply reply,
      DraftForm draft,
      SheetView sheet,
      @Nullable LastAttempt last) {}

  /** The attempt whose feedback is on the sheet. */
  private record LastAttempt(AttemptList.Row row, boolean playersHeld) {}

  @Override
  public AttemptList attempts() {
    return Standing.of(lab, at, visit.messages()).attempts();
  }

  @Override
  public Receipt save() {
    return receipt(lab.handIn().asOf(visit.arrived()).save(at.assignment(), at.student(), edit()));
  }

  @Override
  public Receipt handIn() {
    return receipt(
        lab.handIn().asOf(visit.arrived()).submit(at.assignment(), at.student(), edit()));
  }

  @Override
  public Page page(Reply reply) {
    Work work = stored();
    Standing standing = Standing.of(lab, at, visit.messages());
    return page(reply, work, standing, correctable(work, standing).orElse(null));
  }

  /** In place of an attempt's own page, while the draft is still that attempt. */
  public Optional<Page> toCorrect(HandedInSheet attempt, Standing standing) {
    return lab.works()
        .find(at.assignment(), at.student())
        .filter(
            work ->
                at.assignment().grading().hasWorksheet() && work.draft().equals(attempt.typed()))
        .filter(work -> correctable(work, standing).filter(attempt::equals).isPresent())
        .map(work -> page(Reply.NONE, work, standing, attempt));
  }

  private Page page(Reply reply, Work work, Standing standing, @Nullable HandedInSheet last) {
    Messages messages = visit.messages();
    // After a sheet from paper, the student has typed nothing yet, and corrects that one.
    TypedSheet saved = last != null && work.revision() == 0 ? last.typed() : work.draft();
    TypedSheet typed = reply.isSaved() ? saved : edit().typed();
    SheetState state =
        reply.isUnreadable() && work.served().read(typed) instanceof Reading.Unreadable unreadable
            ? new SheetState.Unreadable(unreadable.errors())
            : new SheetState.Unchecked();
    SheetTask worksheet = GradedSheets.worksheet(at.assignment(), work.served());
    int rows = visit.isPost() ? visit.form().integer("rows").orElse(0) : 0;
    SheetView sheet;
    LastAttempt shown = null;
    if (last != null) {
      Feedback feedback = new Feedback(lab, at, standing, last);
      sheet =
          SheetView.correcting(
              worksheet, last.typed(), feedback.state(), typed, state, rows, messages);
      shown =
          new LastAttempt(standing.attempts().row(last.attempt()), feedback.playersHeld(messages));
    } else if (standing.attempts().takesWork()) {
      sheet = SheetView.editable(worksheet, typed, state, rows, messages);
    } else {
      sheet = SheetView.handedIn(worksheet, typed, state, messages);
    }
    DraftForm draft =
        DraftForm.of(
            visit,
            at,
            work,
            reply,
            () ->
                Difference.between(worksheet, typed, work.draft(), messages).stream()
                    .map(cell -> new Conflict(cell.label(), cell.here(), cell.there()))
                    .toList(),
            () -> sheet.gaps(messages));
    boolean newTask = isNew(work.served(), standing.grade().attempts());
    View view = new View(standing, work.served(), newTask, reply, draft, sheet, shown);
    return Page.of("student/sheet", messages.get("open.variant", work.served().variant()), view)
        .keeping("sheet", "save");
  }

  /** The last attempt, if it was at the present task and another may follow. */
  private Optional<HandedInSheet> correctable(Work work, Standing standing) {
    return Optional.ofNullable(standing.attempts().last())
        .filter(row -> standing.attempts().mayHandIn())
        .flatMap(row -> lab.submissions().find(at.assignment(), at.student().id(), row.number()))
        .filter(submission -> submission.served().key().equals(work.served().key()));
  }

  /** The draft outlives a change of task, and must not be taken for work on the new one. */
  private static boolean isNew(ServedTask served, List<Attempt> attempts) {
    return !attempts.isEmpty()
        && attempts.stream().noneMatch(one -> one.variant() == served.variant());
  }

  @Override
  public Work stored() {
    return GradedSheets.open(lab, at);
  }

  private Edit edit() {
    Form form = visit.form();
    DraftForm.Sent sent = DraftForm.Sent.in(form);
    return new Edit(
        SheetTask.typedIn(form),
        form.text("task"),
        sent.baseRevision(),
        sent.writer(),
        sent.edits());
  }

  private static Receipt receipt(Outcome outcome) {
    return new Receipt(outcome.kind(), outcome.attempt(), outcome.work().revision());
  }
}
