package shiftlab.part.defence;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.typed.Reading;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.CellText;
import shiftlab.sheet.Lesson;
import shiftlab.sheet.Wording;
import shiftlab.variant.Quiz;

/**
 * A question of the defence with its right answer, and with the student's if it was asked in a
 * room.
 *
 * @param verdict right, wrong or blank; null at the desk
 * @param exposes for staff, the student's mistake that the question was chosen for
 * @param guess the wrong method that gives the student's answer, with its page
 * @param lesson where to learn the step, unless it was answered rightly
 */
record SolvedStep(
    Scene scene,
    List<Line> lines,
    @Nullable String verdict,
    @Nullable String exposes,
    @Nullable String guess,
    @Nullable Link mistake,
    @Nullable Lesson lesson) {
  /**
   * The right value and the way to it are null where they are held back.
   *
   * @param typedRight whether this value is right although its step is not
   */
  record Line(
      String question,
      String typed,
      boolean typedRight,
      @Nullable String value,
      @Nullable String worked) {}

  static List<SolvedStep> key(Quiz quiz, Messages messages) {
    return quiz.steps().stream()
        .map(
            step ->
                new SolvedStep(
                    Scene.of(quiz, step, messages),
                    lines(quiz, step, cell -> "", cell -> false, true, messages),
                    null,
                    exposes(step, messages),
                    null,
                    null,
                    null))
        .toList();
  }

  /**
   * A student is not told the answer to what they left unfinished, since they may yet get more
   * time. A quiz at home gets none once it has a result.
   */
  static SolvedStep of(Sitting sitting, Quiz.Step step, boolean staff, Messages messages) {
    boolean answered = sitting.hasAnswerTo(step);
    boolean right = answered && sitting.isRight(step);
    Cell first = step.cells().get(0);
    Optional<Wording> method =
        method(sitting, step).filter(unused -> answered).map(found -> Wording.of(found, messages));
    return new SolvedStep(
        Scene.of(sitting.quiz(), step, messages),
        lines(
            sitting.quiz(),
            step,
            sitting::typed,
            cell -> !right && sitting.isRight(new Quiz.Step(List.of(cell), null)),
            staff || answered || (sitting.atHome() && sitting.answered() > 0),
            messages),
        !answered ? "blank" : right ? "right" : "wrong",
        staff ? exposes(step, messages) : null,
        method
            .map(
                wording ->
                    staff
                        ? wording.name(Confidence.POSSIBLE)
                        : wording.statement(Confidence.POSSIBLE))
            .orElse(null),
        method.map(Wording::link).orElse(null),
        right
            ? null
            : method
                .map(found -> Lesson.of(found.mistake(), first))
                .orElse(Lesson.of(first))
                .in(messages.notation()));
  }

  private static Optional<Diagnosis> method(Sitting sitting, Quiz.Step step) {
    return sitting.read(step) instanceof Reading.Read read
        ? Diagnoser.ofStep(read.sheet(), step.cells())
        : Optional.empty();
  }

  private static List<Line> lines(
      Quiz quiz,
      Quiz.Step step,
      Function<Cell, String> typed,
      Predicate<Cell> typedRight,
      boolean told,
      Messages messages) {
    CellHelp help = new CellHelp(quiz.solution(), messages);
    Sheet right = Sheet.solved(quiz.solution());
    return step.cells().stream()
        .map(
            cell ->
                new Line(
                    Scene.question(step, cell, help, messages),
                    typed.apply(cell),
                    told && typedRight.test(cell),
                    told ? CellText.of(right, cell, messages) : null,
                    told ? help.worked(cell) : null))
        .toList();
  }

  private static @Nullable String exposes(Quiz.Step step, Messages messages) {
    return Optional.ofNullable(step.exposes())
        .flatMap(Mistake::byId)
        .map(mistake -> Wording.name(mistake, messages))
        .orElse(null);
  }
}
