package shiftlab.part.defence;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.search.Solution;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.Picture;
import shiftlab.solution.Strip;
import shiftlab.variant.Quiz;

/**
 * The heading and pictures above a question of the defence. They are those of guided practice,
 * without anything that would give an answer away.
 */
record Scene(String heading, List<Picture> pictures) {
  static Scene of(Quiz quiz, Quiz.Step step, Messages messages) {
    Solution solution = quiz.solution();
    // The rows keep their right starts, although the shifts that lead to them may be asked for.
    Marks givens =
        new Marks(quiz.givens(), solution, Map.of(), Marks.solved(solution).rowStarts(), true);
    Cell named =
        step.cells().stream().filter(cell -> cell.kind() != Kind.H).findFirst().orElseThrow();
    Function<Kind, Picture> picture =
        kind -> Picture.of(new Cell(kind, named.index()), givens, messages);
    List<Picture> pictures =
        switch (named.kind()) {
          case MATCHED ->
              List.of(picture.apply(Kind.MATCHED), picture.apply(Kind.BORDER).seriesAlone());
          case BORDER ->
              List.of(picture.apply(Kind.NEXT), picture.apply(Kind.BORDER).seriesAlone());
          case KMP_SHIFTS ->
              List.of(
                  new Picture(
                      List.of(Strip.alignment(solution.task(), 0, 0, -1, messages)),
                      List.of(),
                      List.of()));
          default -> List.of(picture.apply(named.kind()));
        };
    String topic = step.resumes() ? "resumed" : named.kind().section().id();
    return new Scene(
        (quiz.steps().indexOf(step) + 1) + ". " + messages.get("defence.step." + topic), pictures);
  }

  /** The usual words for a resumed row would give away the shift that it starts at. */
  static String question(Quiz.Step step, Cell cell, CellHelp help, Messages messages) {
    return step.resumes() && cell.kind() == Kind.MATCHED
        ? messages.get("defence.question.resumed")
        : help.question(cell);
  }
}
