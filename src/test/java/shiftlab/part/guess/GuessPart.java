package shiftlab.part.guess;

import com.fasterxml.jackson.core.type.TypeReference;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempts;
import shiftlab.grade.GradeItem;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.marking.Credit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.AttemptRow;
import shiftlab.part.Disclosure;
import shiftlab.part.HandIn;
import shiftlab.part.Part;
import shiftlab.part.PartForm;
import shiftlab.part.PartRecord;
import shiftlab.part.PartVisit;
import shiftlab.part.Simulation;
import shiftlab.part.Submission;
import shiftlab.part.Work;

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

  @Override
  public void simulate(Simulation simulation, int place, Instant at) {
    Submission sent = simulation.by(place, this, at);
    handIn.submit(
        sent, HandIn.Source.PAGE, mark(1 + simulation.random().nextInt(30), sent.student()));
  }

  /** The first argument of {@link Work#marked} tells a repeated attempt from a new one. */
  static Work mark(int number, Student student) {
    boolean right = number == student.number();
    return Work.marked(
        String.valueOf(number), new Credit(right ? 1 : 0, 1, List.of()), new Guess(number, right));
  }
}
