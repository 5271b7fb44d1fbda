package shiftlab.part.guess;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempts;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.Part;
import shiftlab.part.PartForm;
import shiftlab.part.PartRecord;
import shiftlab.part.PartVisit;

/**
 * A made-up kind of part, as small as one can be: the student guesses a number, which is their
 * number in the list.
 */
public record GuessPart(HandIn handIn, Attempts attempts) implements Part {
  private static final String ID = "guess";
  private static final TypeReference<Guess> GUESS = new TypeReference<>() {};

  /** What an attempt stores. */
  record Guess(int number, boolean right) {}

  private record Shown(Guess guess, boolean withVerdict) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public List<GradeItem> items() {
    return List.of(GradeItem.single(ID, 25));
  }

  @Override
  public PartForm form(PartVisit visit) {
    return new GuessForm(visit, handIn);
  }

  @Override
  public Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure) {
    Guess guess = attempts.content(visit.assignment(), attempt.attempt(), GUESS);
    return new Fragment(
        "part/guess/attempt",
        "content",
        new Shown(guess, disclosure.level() != FeedbackLevel.SCORE));
  }

  @Override
  public Optional<Record> export(Assignment assignment, Student student, PartResult result) {
    return PartRecord.of(
        result, Map.of(), ID, attempt -> attempts.content(assignment, attempt, GUESS));
  }
}
