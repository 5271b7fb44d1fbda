package shiftlab.part.guess;

import java.util.List;
import java.util.Map;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.Gap;
import shiftlab.http.Page;
import shiftlab.part.DraftForm;
import shiftlab.part.HandIn;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.part.Work;

/** The student's page of the {@link GuessPart}. */
record GuessForm(PartVisit visit, HandIn handIns) implements PartForm.Drafted {
  private static final String MESSAGES = "guess";
  private static final String FIELD = "number";

  private record View(Standing standing, Reply reply, DraftForm draft, Field field) {}

  @Override
  public Edit edit() {
    return visit.edit(Map.of(FIELD, visit.form().text(FIELD)));
  }

  @Override
  public Receipt handIn() {
    FormFields fields = FormFields.of(visit.visit(), MESSAGES);
    int number = read(fields);
    return handIns.submit(
        visit.submission(),
        edit(),
        fields.accepted()
            ? GuessPart.mark(number, visit.student())
            : Work.refused(Receipt.Kind.UNREADABLE));
  }

  @Override
  public Page page(Reply reply) {
    // A draft may hold anything, so the field shows its error only after a refused hand-in.
    FormFields fields =
        reply.isUnreadable()
            ? FormFields.of(visit.visit(), MESSAGES)
            : FormFields.fresh(visit.messages(), MESSAGES);
    read(fields);
    Draft stored = stored();
    String saved = stored.texts().getOrDefault(FIELD, "");
    String typed = reply.isSaved() ? saved : visit.form().text(FIELD);
    Field field = fields.view("my.submit").sections().get(0).fields().get(0).withValue(typed);
    DraftForm draft =
        DraftForm.of(
            visit,
            stored,
            reply,
            () -> List.of(new Conflict(field.label(), typed, saved)),
            () -> Gap.among(List.of(field)));
    return Page.of(
        "part/guess/form",
        visit.standing().title(),
        new View(visit.standing(), reply, draft, field));
  }

  private static int read(FormFields fields) {
    return fields.integer(FIELD, null, 1, 99);
  }
}
