package shiftlab.web.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.course.AssignmentChanges;
import shiftlab.course.Lab;
import shiftlab.course.assignment.FurtherPart;
import shiftlab.course.grade.Change;
import shiftlab.course.part.Question;
import shiftlab.web.access.Teaching;
import shiftlab.web.form.FormFields;
import shiftlab.web.page.Language;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Visit;

/** Edits an assignment's questions and model answers. */
record QuestionsPage(Lab lab) {
  private static final int MAX_TEXT = 500;
  private static final int MAX_MODEL = 2_000;
  private static final int SPARE_PLACES = 2;

  void answer(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    List<Question> before = lab.parts().questions().all(at.assignment());
    int places = Collections.max(askedOf(before)) + SPARE_PLACES;
    FormFields fields = FormFields.of(visit, "parts.edit");
    List<Question> after = new ArrayList<>();
    for (Question question : before) {
      boolean shown =
          question.number() <= places
              || (visit.isPost() && visit.form().has("question-" + question.number()));
      after.add(shown ? read(fields, question, messages) : question);
    }
    fields.require(after.get(Question.CONCLUSION).isAsked(), "question-0", "form.required");
    fields.require(
        askedOf(after).stream().anyMatch(number -> number != Question.CONCLUSION),
        "question-1",
        "parts.edit.none");
    fields.refuseIfStale(before, after);
    if (lab.parts().attempts().anyAt(at.assignment(), FurtherPart.QUESTIONS)) {
      fields.section("regrade", false);
      boolean confirmed = fields.checkbox("regrade", false);
      fields.require(
          confirmed || askedOf(before).equals(askedOf(after)), "regrade", "parts.edit.unconfirmed");
    }
    if (fields.accepted()) {
      new AssignmentChanges(lab, at.assignment(), at.instructor())
          .ask(
              after.stream().filter(question -> !before.contains(question)).toList(),
              Change.ofSettings(byField(before, messages), byField(after, messages), ""));
      visit.redirect(at.path(), "form.saved");
      return;
    }
    visit.show(
        fields
            .view("form.save")
            .page(messages.get("parts.edit"), messages.get("parts.edit.lead", Question.MOST))
            .under(at.trail(messages)));
  }

  private static Question read(FormFields fields, Question question, Messages messages) {
    int number = question.number();
    fields.section(PartNames.ofQuestion(number, messages), null, false);
    String text =
        fields
            .labelled("question-" + number, messages.get("parts.edit.text"))
            .lines("question-" + number, PartNames.text(question, messages), MAX_TEXT)
            .strip();
    String model =
        fields
            .labelled("model-" + number, messages.get("parts.model"))
            .lines("model-" + number, PartNames.model(question, messages), MAX_MODEL)
            .strip();
    Question builtIn = new Question(number, null, null);
    return new Question(
        number,
        unlessBuiltIn(text, in -> PartNames.text(builtIn, in)),
        unlessBuiltIn(model, in -> PartNames.model(builtIn, in)));
  }

  /** Wording that was left as it came goes on following each reader's language. */
  private static @Nullable String unlessBuiltIn(String typed, Function<Messages, String> builtIn) {
    return Arrays.stream(Language.values()).map(Messages::in).map(builtIn).anyMatch(typed::equals)
        ? null
        : typed;
  }

  private static List<Integer> askedOf(List<Question> questions) {
    return questions.stream().filter(Question::isAsked).map(Question::number).toList();
  }

  private static Map<String, String> byField(List<Question> questions, Messages messages) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Question question : questions) {
      texts.put("question-" + question.number(), PartNames.text(question, messages));
      texts.put("model-" + question.number(), PartNames.model(question, messages));
    }
    return texts;
  }
}
