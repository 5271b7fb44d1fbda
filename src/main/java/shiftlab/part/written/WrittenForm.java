package shiftlab.part.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.ScheduleView;
import shiftlab.attempt.Draft;
import shiftlab.attempt.DraftEdit;
import shiftlab.attempt.PartAttempt;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Field;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.part.AttemptList;
import shiftlab.part.AttemptView;
import shiftlab.part.Disclosure;
import shiftlab.part.DraftForm;
import shiftlab.part.FurtherPart;
import shiftlab.part.FurtherParts;
import shiftlab.part.PartForm;
import shiftlab.part.PartStanding;
import shiftlab.part.PartVisit;
import shiftlab.part.PartWork;
import shiftlab.part.Reply;
import shiftlab.part.counts.CountsView;

/** The conclusion or the control questions. */
public record WrittenForm(PartVisit asked) implements PartForm.Drafted {
  private static final String FIELD = "answer-";

  private record View(
      PartStanding standing,
      ScheduleView schedule,
      Reply reply,
      DraftForm draft,
      int maxLength,
      @Nullable CountsView counts,
      List<Item> items) {}

  /** A question, and what was last handed in for it. */
  private record Item(Field field, AttemptView.Written handedIn, boolean changed) {}

  public static List<AttemptView.Written> body(
      AttemptView.Reader reader, PartAttempt attempt, String path) {
    return reader.answers(attempt.part(), attempt.number());
  }

  @Override
  public AttemptList attempts() {
    return asked.standing().attempts();
  }

  @Override
  public Receipt save() {
    return asked.lab().parts().handIn().saveDraft(asked.arrival(), edit());
  }

  @Override
  public Draft stored() {
    return asked.draft();
  }

  @Override
  public Receipt handIn() {
    return asked.lab().parts().handIn().answers(asked.arrival(), edit());
  }

  @Override
  public Page page(Reply reply) {
    asked.open();
    FurtherParts parts = asked.lab().parts();
    PartStanding standing = asked.standing();
    Draft stored = stored();
    Map<Integer, String> unsaved = reply.isSaved() ? Map.of() : edit().texts();
    PartWork work = parts.work(asked.assignment(), asked.student());
    AttemptView.Reader reader = asked.reader(standing);
    int last = standing.tries().size();
    List<Item> items = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (Question question : parts.questions().asked(asked.assignment(), asked.part())) {
      String saved = stored.text(question.number());
      String text = unsaved.getOrDefault(question.number(), saved);
      AttemptView.Written handedIn =
          reader.written(question, work.answerIn(last, question.number()).orElse(null));
      boolean changed = last > 0 && !text.equals(Objects.requireNonNullElse(handedIn.text(), ""));
      items.add(new Item(field(question, text), handedIn, changed));
      if (!text.equals(saved)) {
        conflicts.add(new Conflict(handedIn.name(), text, saved));
      }
    }
    DraftForm draft =
        DraftForm.of(
            asked.visit(),
            asked.at(),
            stored,
            reply,
            () -> conflicts,
            () -> Gap.among(items.stream().map(Item::field).toList()));
    View view =
        new View(standing, asked.schedule(), reply, draft, Answer.MAX_LENGTH, counts(), items);
    return Page.of("parts/written", standing.title(), view).keeping("answers", "save");
  }

  private Field field(Question question, String text) {
    Messages messages = asked.messages();
    String number = question.number() == Question.CONCLUSION ? "" : question.number() + ". ";
    return new Field(
        FIELD + question.number(),
        "textarea",
        number + QuestionWording.text(question, messages),
        null,
        text,
        text.length() > Answer.MAX_LENGTH
            ? messages.get("form.too-long", Answer.MAX_LENGTH, text.length())
            : null,
        null,
        null,
        List.of());
  }

  /** The conclusion is written beside the student's own counts. */
  private @Nullable CountsView counts() {
    if (asked.part() != FurtherPart.CONCLUSION
        || !asked.assignment().grading().asks(FurtherPart.COMPARISON)) {
      return null;
    }
    Disclosure disclosure = asked.reader(asked.standingIn(FurtherPart.COMPARISON)).disclosure();
    return asked
        .lab()
        .parts()
        .lastCounts(asked.assignment(), asked.student())
        .map(counts -> CountsView.of(counts, disclosure, asked.messages()))
        .orElse(null);
  }

  private DraftEdit edit() {
    Form form = asked.visit().form();
    Map<Integer, String> texts = new TreeMap<>();
    for (int number = 0; number <= Question.MOST; number++) {
      if (Question.partOf(number) == asked.part() && form.has(FIELD + number)) {
        texts.put(
            number,
            form.text(FIELD + number).replace("\r\n", "\n").replace('\r', '\n').stripTrailing());
      }
    }
    DraftForm.Sent sent = DraftForm.Sent.in(form);
    return new DraftEdit(texts, sent.baseRevision(), sent.writer(), sent.edits());
  }
}
