package shiftlab.part;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.attempt.PartAttempt;
import shiftlab.part.written.Answer;
import shiftlab.part.written.OralMark;

/** One student's attempts and marks in the further parts, in order and without any text. */
public record PartWork(List<PartAttempt> attempts, List<Answer> answers, List<OralMark> oral) {
  public static final PartWork NONE = new PartWork(List.of(), List.of(), List.of());

  public List<PartAttempt> attemptsAt(FurtherPart part) {
    return attempts.stream().filter(attempt -> attempt.part() == part).toList();
  }

  public @Nullable BigDecimal oralMark(FurtherPart part) {
    return oral.stream()
        .filter(mark -> mark.part() == part)
        .map(OralMark::mark)
        .findFirst()
        .orElse(null);
  }

  /** The version of an answer that an attempt holds, if it has an answer to that question. */
  public Optional<Answer> answerIn(int attempt, int question) {
    Answer held = null;
    for (Answer answer : answers) {
      if (answer.question() == question && answer.attempt() <= attempt) {
        held = answer;
      }
    }
    return Optional.ofNullable(held).filter(answer -> !answer.blank());
  }

  /** The last of an answer's earlier versions that was given a mark. */
  public Optional<Answer> markedBefore(Answer answer) {
    return answers.stream()
        .filter(
            other ->
                other.question() == answer.question()
                    && other.attempt() < answer.attempt()
                    && other.mark() != null)
        .reduce((earlier, later) -> later);
  }
}
