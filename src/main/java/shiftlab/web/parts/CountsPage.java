package shiftlab.web.parts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import shiftlab.course.part.Counts;
import shiftlab.course.part.CountsBasis;
import shiftlab.course.part.PartAttempt;
import shiftlab.course.part.Receipt;
import shiftlab.course.work.Outcome;
import shiftlab.marking.Comparison;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.attempt.PartType;
import shiftlab.web.attempt.Reply;
import shiftlab.web.form.FormFields;
import shiftlab.web.form.FormView;
import shiftlab.web.form.Hidden;
import shiftlab.web.page.Form;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;

/** The comparison: the student's task, the rule for counting, and the form for the three counts. */
record CountsPage(PartVisit asked) implements PartType {
  private static final int MAX_COUNT = 999_999;

  private record View(
      PartStanding standing,
      ScheduleView schedule,
      Reply reply,
      CountsBasis basis,
      String coding,
      boolean carries,
      boolean editable,
      FormView form) {}

  static CountsView body(AttemptView.Reader reader, PartAttempt attempt, String path) {
    Counts counts = reader.lab().parts().attempts().counts(reader.assignment(), attempt);
    return CountsView.of(counts, reader.disclosure(), reader.messages());
  }

  @Override
  public Receipt handIn() {
    FormFields fields = FormFields.of(asked.visit(), "parts.counts");
    Map<Comparison.Search, Integer> given = read(fields);
    if (!fields.accepted()) {
      return Receipt.of(fields.submitted() ? Outcome.Kind.UNREADABLE : Outcome.Kind.SAVED, 0);
    }
    Form form = asked.visit().form();
    String key = form.has("task") ? form.text("task") : basis().key();
    int number = form.integer("attempt").orElseGet(() -> asked.standing().attempts().next());
    return asked.lab().parts().handIn().counts(asked.arrival(), key, number, given);
  }

  @Override
  public Page page(Reply reply) {
    asked.open();
    PartStanding standing = asked.standing();
    CountsBasis basis = basis();
    FormFields fields = FormFields.of(asked.visit(), "parts.counts");
    read(fields);
    fields.carry(
        List.of(
            new Hidden("student", String.valueOf(asked.student().id())),
            new Hidden("task", basis.key()),
            new Hidden("attempt", String.valueOf(standing.attempts().next()))));
    View view =
        new View(
            standing,
            asked.schedule(),
            reply,
            basis,
            CountsView.coding(basis.coding()),
            asked.assignment().grading().hasWorksheet(),
            standing.mayHandIn() || asked.visit().isPost(),
            fields.view("my.submit"));
    Page page = Page.of("parts/counts", standing.title(), view);
    return view.editable() ? view.form().on(page) : page;
  }

  /** The fields start from the last counts. */
  private Map<Comparison.Search, Integer> read(FormFields fields) {
    Map<Comparison.Search, Integer> counts = new EnumMap<>(Comparison.Search.class);
    asked
        .lab()
        .parts()
        .lastCounts(asked.assignment(), asked.student())
        .ifPresent(
            last -> last.counts().forEach(count -> counts.put(count.search(), count.given())));
    fields.section("counts", true);
    for (Comparison.Search search : Comparison.Search.values()) {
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
