package shiftlab.part.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shiftlab.assignment.ScheduleView;
import shiftlab.attempt.Draft;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.Outcome;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Field;
import shiftlab.form.FormFields;
import shiftlab.form.FormView;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.marking.Comparison.Search;
import shiftlab.part.AttemptList;
import shiftlab.part.AttemptView;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartStanding;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.solution.Formulas;

/** The comparison: the student's task, the rule for counting, and the form for the three counts. */
public record CountsForm(PartVisit asked) implements PartForm.Drafted {
  private static final int MAX_COUNT = 999_999;
  private static final String MESSAGES = "parts.counts";

  /** A draft stores each count under its place in this list. */
  private static final List<Search> SEARCHES = List.of(Search.NAIVE, Search.RABIN_KARP, Search.KMP);

  private record View(
      PartStanding standing,
      ScheduleView schedule,
      Reply reply,
      DraftForm draft,
      CountsBasis basis,
      String coding,
      boolean carries,
      boolean editable,
      FormView form,
      List<Field> fields) {}

  public static CountsView body(AttemptView.Reader reader, PartAttempt attempt, String path) {
    Counts counts = reader.lab().parts().attempts().counts(reader.assignment(), attempt);
    return CountsView.of(counts, reader.disclosure(), reader.messages());
  }

  @Override
  public Draft stored() {
    return asked.draft();
  }

  @Override
  public AttemptList attempts() {
    return asked.standing().attempts();
  }

  @Override
  public Receipt save() {
    Map<Integer, String> texts = new HashMap<>();
    Form form = asked.visit().form();
    for (Search search : SEARCHES) {
      if (form.has(Messages.idOf(search))) {
        texts.put(SEARCHES.indexOf(search), form.text(Messages.idOf(search)));
      }
    }
    DraftForm.Sent sent = DraftForm.Sent.in(form);
    DraftEdit edit = new DraftEdit(texts, sent.baseRevision(), sent.writer(), sent.edits());
    return asked.lab().parts().handIn().saveDraft(asked.arrival(), edit);
  }

  /** A stale page may hand in too: all three numbers are before the student's eyes. */
  @Override
  public Receipt handIn() {
    Receipt saved = save();
    FormFields fields = FormFields.of(asked.visit(), MESSAGES);
    Map<Search, Integer> given = read(fields);
    if (!fields.accepted()) {
      return saved.kind() == Outcome.Kind.SAVED ? Receipt.of(Outcome.Kind.UNREADABLE, 0) : saved;
    }
    Form form = asked.visit().form();
    String key = form.has("task") ? form.text("task") : basis().key();
    int number = form.integer("attempt").orElseGet(() -> attempts().next());
    return asked.lab().parts().handIn().counts(asked.arrival(), key, number, given);
  }

  @Override
  public Page page(Reply reply) {
    asked.open();
    PartStanding standing = asked.standing();
    CountsBasis basis = basis();
    Draft stored = stored();
    boolean posted = asked.visit().isPost();
    FormFields declared =
        reply.isUnreadable()
            ? FormFields.of(asked.visit(), MESSAGES)
            : FormFields.fresh(asked.messages(), MESSAGES);
    read(declared);
    FormView form = declared.view("my.submit");
    List<Field> fields = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (Field field : form.sections().get(0).fields()) {
      String saved = stored.revision() == 0 ? field.value() : stored.text(fields.size());
      String text =
          posted && asked.visit().form().has(field.name())
              ? asked.visit().form().text(field.name())
              : saved;
      fields.add(field.withValue(text));
      if (!text.equals(saved)) {
        conflicts.add(new Conflict(field.label(), text, saved));
      }
    }
    View view =
        new View(
            standing,
            asked.schedule(),
            reply,
            DraftForm.of(
                asked.visit(), asked.at(), stored, reply, () -> conflicts, () -> Gap.among(fields)),
            basis,
            Formulas.coding(basis.coding()),
            asked.assignment().grading().hasWorksheet(),
            standing.mayHandIn() || posted,
            form,
            fields);
    Page page = Page.of("parts/counts", standing.title(), view);
    return view.editable() ? page.keeping("form", "save") : page;
  }

  /** A field that was not sent has the last attempt's count. */
  private Map<Search, Integer> read(FormFields fields) {
    Map<Search, Integer> counts = new EnumMap<>(Search.class);
    asked
        .lab()
        .parts()
        .lastCounts(asked.assignment(), asked.student())
        .ifPresent(
            last -> last.counts().forEach(count -> counts.put(count.search(), count.given())));
    for (Search search : SEARCHES) {
      String name = Messages.idOf(search);
      fields.labelled(name, asked.messages().about("parts.search", search));
      counts.put(search, fields.integer(name, counts.get(search), 0, MAX_COUNT));
    }
    return counts;
  }

  private CountsBasis basis() {
    return asked.lab().parts().tasks().countsBasis(asked.assignment(), asked.student());
  }
}
