package shiftlab.part.guess;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.http.Page;
import shiftlab.marking.Credit;
import shiftlab.part.DraftForm;
import shiftlab.part.HandIn;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.part.Work;

/** The student's page of the {@link GuessPart}. */
record GuessForm(PartVisit visit, HandIn handIns) implements PartForm.Drafted {
  private static final String FIELD = "number";

  private record View(Standing standing, Reply reply, DraftForm draft, String typed) {}

  @Override
  public Receipt handIn() {
    OptionalInt typed = visit.form().integer(FIELD);
    return handIns.submit(
        visit.submission(),
        edit(),
        typed.isPresent() ? mark(typed.getAsInt()) : Work.refused(Receipt.Kind.UNREADABLE));
  }

  @Override
  public Page page(Reply reply) {
    Draft stored = stored();
    String typed =
        reply.isSaved() ? stored.texts().getOrDefault(FIELD, "") : visit.form().text(FIELD);
    DraftForm draft = DraftForm.of(visit, stored, reply, List::of, List::of);
    return Page.of(
        "part/guess/form",
        visit.standing().title(),
        new View(visit.standing(), reply, draft, typed));
  }

  private Work mark(int number) {
    boolean right = number == visit.student().number();
    return Work.marked(
        String.valueOf(number),
        new Credit(right ? 1 : 0, 1, List.of()),
        new GuessPart.Guess(number, right));
  }

  @Override
  public Edit edit() {
    return visit.edit(Map.of(FIELD, visit.form().text(FIELD)));
  }
}
