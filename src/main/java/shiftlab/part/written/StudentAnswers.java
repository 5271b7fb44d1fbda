package shiftlab.part.written;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Grading;
import shiftlab.attempt.Attempt;

/**
 * One student's answers and marks in a written part, without any text. The answers are in the order
 * of question and attempt.
 */
public record StudentAnswers(List<Answer> answers, @Nullable BigDecimal oralMark) {
  static final StudentAnswers NONE = new StudentAnswers(List.of(), null);

  /** The version of an answer that an attempt holds, if it has an answer to that question. */
  Optional<Answer> answerIn(int attempt, int question) {
    Answer held = null;
    for (Answer answer : answers) {
      if (answer.question() == question && answer.attempt() <= attempt) {
        held = answer;
      }
    }
    return Optional.ofNullable(held).filter(answer -> !answer.blank());
  }

  /** The last of an answer's earlier versions that was given a mark. */
  Optional<Answer> markedBefore(Answer answer) {
    return answers.stream()
        .filter(
            other ->
                other.question() == answer.question()
                    && other.attempt() < answer.attempt()
                    && other.mark() != null)
        .reduce((earlier, later) -> later);
  }

  /**
   * The attempts that the grade needs marks for: the last one. Where the best counts, also the last
   * that was on time, so that a late correction cannot cost the student anything.
   */
  List<Attempt> toBeMarked(List<Attempt> attempts, Grading grading, Predicate<Attempt> isLate) {
    if (attempts.isEmpty() || oralMark != null) {
      return List.of();
    }
    Attempt last = attempts.get(attempts.size() - 1);
    Attempt onTime =
        attempts.stream().filter(isLate.negate()).reduce((earlier, later) -> later).orElse(last);
    return grading.counted() == Grading.Counted.BEST && !onTime.equals(last)
        ? List.of(onTime, last)
        : List.of(last);
  }
}
