package shiftlab.web.student;

import java.util.List;
import shiftlab.course.Lab;
import shiftlab.course.part.Receipt;
import shiftlab.course.store.StorageException;
import shiftlab.course.work.Attempt;
import shiftlab.course.work.Edit;
import shiftlab.course.work.Outcome;
import shiftlab.course.work.ServedTask;
import shiftlab.course.work.Work;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.web.access.Studying;
import shiftlab.web.attempt.DraftForm;
import shiftlab.web.attempt.PartType;
import shiftlab.web.attempt.Reply;
import shiftlab.web.form.Conflict;
import shiftlab.web.page.Form;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;
import shiftlab.web.page.Visit;
import shiftlab.web.sheet.Difference;
import shiftlab.web.sheet.SheetState;
import shiftlab.web.sheet.SheetView;
import shiftlab.web.sheet.Worksheet;

/** The worksheet that a student saves and hands in. */
record GradedSheetPage(Lab lab, Visit visit, Studying at) implements PartType.Drafted {
  private record View(
      Standing standing,
      ServedTask served,
      boolean newTask,
      Reply reply,
      DraftForm draft,
      SheetView sheet) {}

  @Override
  public Receipt save() {
    return receipt(lab.works().save(at.assignment(), at.student(), edit()));
  }

  @Override
  public Receipt handIn() {
    return receipt(lab.handIn().submit(at.assignment(), at.student(), edit()));
  }

  @Override
  public Page page(Reply reply) {
    Messages messages = visit.messages();
    Work work = work();
    TypedSheet typed = reply.isSaved() ? work.draft() : edit().typed();
    SheetState state =
        reply.isUnreadable() && work.served().read(typed) instanceof Reading.Unreadable unreadable
            ? new SheetState.Unreadable(unreadable.errors())
            : new SheetState.Unchecked();
    Worksheet worksheet = GradedSheets.worksheet(at.assignment(), work.served());
    Standing standing = Standing.of(lab, at, messages);
    int rows = visit.isPost() ? visit.form().integer("rows").orElse(0) : 0;
    View view =
        new View(
            standing,
            work.served(),
            isNew(work.served(), standing.grade().attempts()),
            reply,
            DraftForm.of(
                visit,
                at,
                work,
                reply,
                () ->
                    Difference.between(worksheet, typed, work.draft(), messages).stream()
                        .map(cell -> new Conflict(cell.label(), cell.here(), cell.there()))
                        .toList()),
            standing.attempts().takesWork()
                ? SheetView.editable(worksheet, typed, state, rows, messages)
                : SheetView.handedIn(worksheet, typed, state, messages));
    return Page.of("student/sheet", messages.get("open.variant", work.served().variant()), view)
        .keeping("sheet", "save");
  }

  /** The draft outlives a change of task, and must not be taken for work on the new one. */
  private static boolean isNew(ServedTask served, List<Attempt> attempts) {
    return !attempts.isEmpty()
        && attempts.stream().noneMatch(one -> one.variant() == served.variant());
  }

  /** The task can be shown even while it cannot be stored: dealing it again gives the same one. */
  private Work work() {
    try {
      return lab.works().open(at.assignment(), at.student());
    } catch (StorageException e) {
      return new Work(
          lab.works().taskOf(at.assignment(), at.student()), TypedSheet.EMPTY, 0, "", 0);
    }
  }

  private Edit edit() {
    Form form = visit.form();
    DraftForm.Sent sent = DraftForm.Sent.in(form);
    return new Edit(
        TypedSheet.from(form.fields()),
        form.text("task"),
        sent.baseRevision(),
        sent.writer(),
        sent.edits());
  }

  private static Receipt receipt(Outcome outcome) {
    return new Receipt(outcome.kind(), outcome.attempt(), outcome.work().revision());
  }
}
