package shiftlab.part.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.Draft;
import shiftlab.attempt.Edit;
import shiftlab.attempt.Receipt;
import shiftlab.form.Conflict;
import shiftlab.form.Field;
import shiftlab.form.Gap;
import shiftlab.http.Form;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.part.DraftForm;
import shiftlab.part.PartForm;
import shiftlab.part.PartVisit;
import shiftlab.part.Reply;
import shiftlab.part.Standing;
import shiftlab.part.counts.CountsPart;

/** The page on which a student writes the conclusion, or answers the control questions. */
record WrittenForm(WrittenPart part, PartVisit visit, Questions questions, Answers answers)
    implements PartForm.Drafted {
  private static final String FIELD = "answer-";

  private record View(
      Standing standing,
      Reply reply,
      DraftForm draft,
      int maxLength,
      @Nullable Fragment counts,
      List<Item> items) {}

  /** A question's field, and what was last handed in for it. */
  private record Item(Field field, ShownAnswer handedIn, boolean changed) {}

  /**
   * The student's last counts, beside which the conclusion is written. The visit is about the
   * counts.
   */
  private static Optional<Fragment> lastCounts(PartVisit counts) {
    return Optional.ofNullable(counts.standing().last())
        .map(last -> counts.part().content(counts, last, counts.disclosure()));
  }

  @Override
  public String warningPrefix() {
    return "parts.written.warning";
  }

  @Override
  public Receipt handIn() {
    return part.submit(visit.submission(), edit());
  }

  @Override
  public Page page(Reply reply) {
    visit.openUnlessPosted();
    Standing standing = visit.standing();
    Draft stored = stored();
    Map<String, String> unsaved = reply.isSaved() ? Map.of() : edit().texts();
    StudentAnswers work = answers.work(visit.assignment(), visit.student(), part.id());
    boolean withModel = visit.disclosure().solution();
    int last = standing.next() - 1;
    List<Item> items = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (Question question : questions.asked(visit.assignment(), part.id())) {
      String saved = stored.text(question.number());
      String text = unsaved.getOrDefault(String.valueOf(question.number()), saved);
      ShownAnswer handedIn =
          ShownAnswer.of(
              visit,
              question,
              work.answerIn(last, question.number()).orElse(null),
              withModel,
              answers);
      Answer.Text before = handedIn.text();
      items.add(
          new Item(
              field(question, text),
              handedIn,
              last > 0 && !text.equals(before == null ? "" : before.body())));
      if (!text.equals(saved)) {
        conflicts.add(new Conflict(handedIn.name(), text, saved));
      }
    }
    DraftForm draft =
        DraftForm.of(
            visit,
            stored,
            reply,
            () -> conflicts,
            () -> Gap.among(items.stream().map(Item::field).toList()));
    Fragment counts =
        part.id().equals(WrittenPart.CONCLUSION)
            ? visit.about(CountsPart.ID).flatMap(WrittenForm::lastCounts).orElse(null)
            : null;
    return Page.of(
            "part/written/form",
            standing.title(),
            new View(standing, reply, draft, Answer.MAX_LENGTH, counts, items))
        .keeping("answers", "save");
  }

  private Field field(Question question, String text) {
    Messages messages = visit.messages();
    return new Field(
        FIELD + question.number(),
        "textarea",
        question.numbered(messages),
        null,
        text,
        text.length() > Answer.MAX_LENGTH
            ? messages.get("form.too-long", Answer.MAX_LENGTH, text.length())
            : null,
        null,
        null,
        List.of());
  }

  @Override
  public Edit edit() {
    Form form = visit.form();
    Map<String, String> texts = new TreeMap<>();
    Question.numbersOf(part.id())
        .filter(number -> form.has(FIELD + number))
        .forEach(
            number ->
                texts.put(
                    String.valueOf(number),
                    form.text(FIELD + number)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .stripTrailing()));
    return visit.edit(texts);
  }
}
