package shiftlab.part.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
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
import shiftlab.part.AttemptRow;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;

/**
 * The page of the comparison: the student's task, the rule for counting, and the form for the three
 * counts.
 */
record CountsForm(CountsPart part, PartVisit visit) implements PartForm.Drafted {
  private static final int MAX_COUNT = 999_999;
  private static final String MESSAGES = "parts.counts";

  /** A draft stores each count under its place in this list. */
  private static final List<Search> SEARCHES = List.of(Search.NAIVE, Search.RABIN_KARP, Search.KMP);

  private record View(
      Standing standing,
      Reply reply,
      DraftForm draft,
      CountsBasis basis,
      boolean editable,
      FormView form,
      List<Field> fields) {}

  @Override
  public String warningPrefix() {
    return MESSAGES + ".warning";
  }

  @Override
  public Edit edit() {
    Map<String, String> texts = new HashMap<>();
    for (Search search : SEARCHES) {
      if (visit.form().has(Messages.idOf(search))) {
        texts.put(
            String.valueOf(SEARCHES.indexOf(search)), visit.form().text(Messages.idOf(search)));
      }
    }
    return visit.edit(texts);
  }

  /**
   * A conflict with another tab's draft does not stop a hand-in, since the student sees all three
   * numbers that they send.
   */
  @Override
  public Receipt handIn() {
    Receipt saved = save();
    FormFields fields = FormFields.of(visit.visit(), MESSAGES);
    Map<Search, Integer> given = read(fields);
    if (!fields.accepted()) {
      return saved.kind() == Receipt.Kind.SAVED ? Receipt.of(Receipt.Kind.UNREADABLE) : saved;
    }
    Form form = visit.form();
    String key = form.has("task") ? form.text("task") : basis().key();
    return part.submit(
        visit.submission(),
        key,
        form.integer("attempt").orElseGet(() -> visit.standing().next()),
        given);
  }

  @Override
  public Page page(Reply reply) {
    visit.openUnlessPosted();
    Standing standing = visit.standing();
    CountsBasis basis = basis();
    Draft stored = stored();
    boolean posted = visit.isPost();
    FormFields declared =
        reply.isUnreadable()
            ? FormFields.of(visit.visit(), MESSAGES)
            : FormFields.fresh(visit.messages(), MESSAGES);
    read(declared);
    FormView form = declared.view("my.submit");
    List<Field> fields = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (Field field : form.sections().get(0).fields()) {
      String saved = stored.revision() == 0 ? field.value() : stored.text(fields.size());
      String text =
          posted && visit.form().has(field.name()) ? visit.form().text(field.name()) : saved;
      fields.add(field.withValue(text));
      if (!text.equals(saved)) {
        conflicts.add(new Conflict(field.label(), text, saved));
      }
    }
    View view =
        new View(
            standing,
            reply,
            DraftForm.of(visit, stored, reply, () -> conflicts, () -> Gap.among(fields)),
            basis,
            standing.mayHandIn() || posted,
            form,
            fields);
    Page page = Page.of("part/counts/form", standing.title(), view);
    return view.editable() ? page.keeping("form", "save") : page;
  }

  /**
   * Declares the three fields, and returns their values. Each starts with the last attempt's count.
   */
  private Map<Search, Integer> read(FormFields fields) {
    Map<Search, Integer> counts = new EnumMap<>(Search.class);
    AttemptRow last = visit.standing().last();
    if (last != null) {
      part.counts(visit.assignment(), last.attempt())
          .counts()
          .forEach(count -> counts.put(count.search(), count.given()));
    }
    for (Search search : SEARCHES) {
      String name = Messages.idOf(search);
      fields.labelled(name, visit.messages().about("parts.search", search));
      counts.put(search, fields.integer(name, counts.get(search), 0, MAX_COUNT));
    }
    return counts;
  }

  private CountsBasis basis() {
    return part.basis(visit.assignment(), visit.student());
  }
}
