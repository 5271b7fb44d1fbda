package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.grade.Counting;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;

/**
 * Turns the marks of answers into the result of a written part.
 *
 * @param work the students' answers, by the student's id
 */
record AnswerMarker(Assignment assignment, List<Question> asked, Map<Integer, StudentAnswers> work)
    implements GradedPart.Marker {

  @Override
  public PartResult result(List<Attempt> attempts, Counting counting) {
    StudentAnswers own = work.getOrDefault(counting.student().id(), StudentAnswers.NONE);
    PartResult result = counting.result(attempts, attempt -> line -> share(attempt, own));
    BigDecimal oral = own.oralMark();
    if (oral != null) {
      return result.withOralMark(oral, Answer.shareOf(oral));
    }
    boolean awaits =
        own.toBeMarked(attempts, assignment.grading(), counting::isLate).stream()
            .anyMatch(attempt -> !result.attempt(attempt.number()).orElseThrow().isMarked());
    return awaits ? result.awaitingMark() : result;
  }

  /**
   * The mean of the asked questions' marks, or null while one awaits its mark. A missing answer
   * earns nothing.
   */
  private @Nullable BigFraction share(Attempt attempt, StudentAnswers own) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Question question : asked) {
      Answer answer = own.answerIn(attempt.number(), question.number()).orElse(null);
      BigDecimal mark = answer == null ? BigDecimal.ZERO : answer.mark();
      if (mark == null) {
        return null;
      }
      sum = sum.add(mark);
    }
    return Answer.shareOf(sum).divide(Math.max(1, asked.size()));
  }
}
