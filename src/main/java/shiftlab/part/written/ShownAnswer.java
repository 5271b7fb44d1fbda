package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.Points;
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
      PartVisit visit, int attempt, Questions questions, Answers answers) {
    String part = visit.part().id();
    StudentAnswers work = answers.work(visit.assignment(), visit.student(), part);
    boolean withModel = visit.disclosure().solution();
    return questions.asked(visit.assignment(), part).stream()
        .map(
            question ->
                of(
                    visit,
                    question,
                    work.answerIn(attempt, question.number()).orElse(null),
                    withModel,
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
        QuestionWording.ofQuestion(question.number(), messages),
        QuestionWording.text(question, messages),
        answer == null ? null : answers.text(visit.assignment(), answer),
        mark == null ? null : new Points(mark, Answer.TOP_MARK),
        withModel ? QuestionWording.model(question, messages) : "",
        answer != null && visit.isStaff() ? MarkingQueue.pathOf(visit.assignment(), answer) : null);
  }
}
