package shiftlab.part.defence;

import java.util.List;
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
    Marks givens = Marks.of(quiz.givens(), solution);
    CellHelp help = new CellHelp(solution, messages);
    Cell first = step.cells().get(0);
    Cell last = step.cells().get(step.cells().size() - 1);
    List<Picture> pictures =
        switch (last.kind()) {
          case NEXT ->
              List.of(
                  help.picture(first),
                  Picture.of(new Cell(Kind.BORDER, last.index()), givens, messages).seriesAlone());
          case POSITIONS ->
              List.of(
                  new Picture(
                      List.of(Strip.alignment(solution.task(), 0, 0, -1, messages)),
                      List.of(),
                      List.of()));
          case RK_SHIFTS -> List.of(Picture.of(first, givens, messages));
          default -> List.of(Picture.of(last, givens, messages));
        };
    Cell named = first.kind() == Kind.H ? last : first;
    return new Scene(
        (quiz.steps().indexOf(step) + 1)
            + ". "
            + messages.get("defence.step." + named.kind().section().id()),
        pictures);
  }
}
