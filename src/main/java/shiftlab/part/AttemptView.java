package shiftlab.part;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.PartAttempt;
import shiftlab.http.Messages;
import shiftlab.part.written.Answer;
import shiftlab.part.written.MarkingQueue;
import shiftlab.part.written.Question;
import shiftlab.part.written.QuestionWording;

/** What one attempt holds, for the fragment {@code parts/attempt-body :: body}. */
public record AttemptView(AttemptList.Row attempt, String fragment, Object body) {

  /** The text is null where the question was left unanswered. */
  public record Written(
      String name,
      String question,
      @Nullable String text,
      @Nullable String mark,
      String note,
      String model,
      @Nullable String markingPath) {}

  /** Reads the attempts of one student for one reader. */
  public record Reader(
      Lab lab,
      Assignment assignment,
      Student student,
      Disclosure disclosure,
      boolean staff,
      Messages messages) {
    public static Reader forStaff(
        Lab lab, Assignment assignment, Student student, Messages messages) {
      return new Reader(lab, assignment, student, Disclosure.ALL, true, messages);
    }

    public AttemptView read(PartStanding standing, int number) {
      AttemptList.Row row = standing.attempts().row(number);
      PartAttempt attempt =
          lab.parts().work(assignment, student).attemptsAt(standing.part()).get(number - 1);
      PartKind kind = PartKind.of(standing.part());
      return new AttemptView(row, kind.fragment(), kind.body().read(this, attempt, row.path()));
    }

    /** The answers of a written part as they stood in an attempt. */
    public List<Written> answers(FurtherPart part, int attempt) {
      PartWork work = lab.parts().work(assignment, student);
      return lab.parts().questions().asked(assignment, part).stream()
          .map(
              question -> written(question, work.answerIn(attempt, question.number()).orElse(null)))
          .toList();
    }

    public Written written(Question question, @Nullable Answer answer) {
      String name = QuestionWording.ofQuestion(question.number(), messages);
      String asked = QuestionWording.text(question, messages);
      String model = disclosure.solution() ? QuestionWording.model(question, messages) : "";
      if (answer == null) {
        return new Written(name, asked, null, null, "", model, null);
      }
      Answer.Text text = lab.parts().answers().text(assignment, answer);
      BigDecimal mark = answer.mark();
      return new Written(
          name,
          asked,
          text.body(),
          mark == null ? null : messages.outOf(mark, Answer.TOP_MARK),
          text.note(),
          model,
          staff ? MarkingQueue.pathOf(assignment, answer) : null);
    }
  }
}
