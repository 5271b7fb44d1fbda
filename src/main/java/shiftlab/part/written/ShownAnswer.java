package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Points;
import shiftlab.part.Disclosure;
import shiftlab.part.PartVisit;

/**
 * A question with one student's answer, for the fragments of {@code part/written/answers}.
 *
 * @param text null where the question was left unanswered
 * @param model empty unless the reader may see it
 * @param markingPath where staff mark this answer; null for a student
 */
record ShownAnswer(
    String name,
    String question,
    Answer.@Nullable Text text,
    @Nullable Points mark,
    String model,
    @Nullable String markingPath) {

  /** The answers to the questions that the visit's part asks, as they stood in an attempt. */
  static List<ShownAnswer> inAttempt(
      PartVisit visit, int attempt, Disclosure disclosure, Questions questions, Answers answers) {
    String part = visit.part().id();
    StudentAnswers work = answers.work(visit.assignment(), visit.student(), part);

    return questions.asked(visit.assignment(), part).stream()
        .map(
            question ->
                of(
                    visit,
                    question,
                    work.answerIn(attempt, question.number()).orElse(null),
                    disclosure.solution(),
                    answers))
        .toList();
  }

  static ShownAnswer of(
      PartVisit visit,
      Question question,
      @Nullable Answer answer,
      boolean withModel,
      Answers answers) {
    Messages messages = visit.messages();
    BigDecimal mark = answer == null ? null : answer.mark();
    return new ShownAnswer(
        question.name(messages),
        question.textIn(messages),
        answer == null ? null : answers.text(visit.assignment(), answer),
        mark == null ? null : new Points(mark, Answer.TOP_MARK),
        withModel ? question.modelIn(messages) : "",
        answer != null && visit.isStaff() ? MarkingQueue.pathOf(visit.assignment(), answer) : null);
  }
}
