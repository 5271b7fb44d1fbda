package shiftlab.part.written;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.db.Database;
import shiftlab.form.FormFields;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.grade.GradedPart;
import shiftlab.grade.Grades;
import shiftlab.grade.Preview;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.http.Visit;

/** Edits an assignment's questions and model answers. */
record QuestionsPage(
    Database database, Questions questions, Answers answers, Grades grades, ChangeLog log) {
  private static final int MAX_TEXT = 500;
  private static final int MAX_MODEL = 2_000;
  private static final int SPARE_PLACES = 2;

  void answer(Visit visit, Teaching at) {
    Messages messages = visit.messages();
    List<Question> before = questions.all(at.assignment());
    int places = Collections.max(askedOf(before)) + SPARE_PLACES;
    FormFields fields = FormFields.editing(visit, "parts.edit");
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
    if (fields.accepted()) {
      Preview preview = new Preview(visit, messages.get("parts.edit"), at.trail(messages));
      if (!askedOf(before).equals(askedOf(after))) {
        visit.awaitTurnForHeavyWork();
        if (!preview.allows(
            grades.movesUnder(
                at.assignment(), WrittenPart.QUESTIONS, markerAsking(at.assignment(), after)))) {
          return;
        }
      }
      database.change(
          () -> {
            Change.ofSettings(byField(before, messages), byField(after, messages), "")
                .forEach(change -> log.record(at.assignment(), null, at.instructor(), change));
            after.stream()
                .filter(question -> !before.contains(question))
                .forEach(question -> questions.set(at.assignment(), question));
          });
      visit.redirect(at.path(), "form.saved");
      return;
    }
    visit.show(
        fields
            .view("form.save")
            .page(messages.get("parts.edit"), messages.get("parts.edit.lead", Question.MOST))
            .under(at.trail(messages)));
  }

  private GradedPart.Marker markerAsking(Assignment assignment, List<Question> all) {
    return new AnswerMarker(
        assignment,
        all.stream()
            .filter(question -> question.isAsked() && question.part().equals(WrittenPart.QUESTIONS))
            .toList(),
        answers.work(assignment, WrittenPart.QUESTIONS, null));
  }

  private static Question read(FormFields fields, Question question, Messages messages) {
    int number = question.number();
    fields.section(question.name(messages), null, false);
    Question builtIn = new Question(number, null, null);
    fields.labelled("question-" + number, messages.get("parts.edit.text"));
    fields.labelled("model-" + number, messages.get("parts.model"));
    return new Question(
        number,
        wording(
            fields,
            "question-" + number,
            question.textIn(messages),
            MAX_TEXT,
            inEachLanguage(builtIn::textIn, messages)),
        wording(
            fields,
            "model-" + number,
            question.modelIn(messages),
            MAX_MODEL,
            inEachLanguage(builtIn::modelIn, messages)));
  }

  private static Function<Language, String> inEachLanguage(
      Function<Messages, String> text, Messages messages) {
    return language -> text.apply(messages.translated(language));
  }

  /** Declares the field of a question or a model answer, and returns what to store of it. */
  private static @Nullable String wording(
      FormFields fields,
      String name,
      String initial,
      int maxLength,
      Function<Language, String> builtIn) {
    fields
        .merge()
        .spelling(
            name,
            text ->
                Objects.requireNonNullElse(
                    unlessBuiltIn(text.replace("\r\n", "\n").strip(), builtIn),
                    builtIn.apply(Language.EN)));
    return unlessBuiltIn(fields.lines(name, initial, maxLength).strip(), builtIn);
  }

  /**
   * Null for the built-in wording of any language, so that each reader goes on getting it in their
   * own.
   */
  private static @Nullable String unlessBuiltIn(String typed, Function<Language, String> builtIn) {
    return Arrays.stream(Language.values()).map(builtIn).anyMatch(typed::equals) ? null : typed;
  }

  private static List<Integer> askedOf(List<Question> all) {
    return all.stream().filter(Question::isAsked).map(Question::number).toList();
  }

  private static Map<String, String> byField(List<Question> all, Messages messages) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Question question : all) {
      texts.put("question-" + question.number(), question.textIn(messages));
      texts.put("model-" + question.number(), question.modelIn(messages));
    }
    return texts;
  }
}
