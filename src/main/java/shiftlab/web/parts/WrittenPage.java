package shiftlab.web.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Disclosure;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.part.Answer;
import shiftlab.course.part.Draft;
import shiftlab.course.part.DraftEdit;
import shiftlab.course.part.FurtherParts;
import shiftlab.course.part.PartAttempt;
import shiftlab.course.part.PartWork;
import shiftlab.course.part.Question;
import shiftlab.course.part.Receipt;
import shiftlab.web.assignment.ScheduleView;
import shiftlab.web.attempt.AttemptList;
import shiftlab.web.attempt.DraftForm;
import shiftlab.web.attempt.PartType;
import shiftlab.web.attempt.Reply;
import shiftlab.web.form.Conflict;
import shiftlab.web.form.Field;
import shiftlab.web.form.Gap;
import shiftlab.web.page.Form;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Page;

/** The conclusion or the control questions. */
record WrittenPage(PartVisit asked) implements PartType.Drafted {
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

  static List<AttemptView.Written> body(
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
        number + PartNames.text(question, messages),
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
