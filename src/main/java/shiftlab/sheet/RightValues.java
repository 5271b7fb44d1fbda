package shiftlab.sheet;

import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.search.KmpRun;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.solution.Formulas;
import shiftlab.solution.WorkedSteps;

/**
 * The right value of each cell, and the step that gives it. Never create one for a reader who may
 * only have hints.
 */
record RightValues(Marks marks, WorkedSteps steps) {

  static RightValues of(Marks marks, Messages messages) {
    return new RightValues(marks, new WorkedSteps(marks.solution(), messages));
  }

  String value(Cell cell) {
    Solution solution = marks.solution();
    RabinKarpRun run = solution.rabinKarp();
    return switch (cell.kind()) {
      case H -> Long.toString(run.h());
      case P -> Long.toString(run.p());
      case T -> Long.toString(run.t(cell.index()));
      case HITS -> steps.shifts(run.hits());
      case SPURIOUS -> steps.shifts(run.spurious());
      case RK_SHIFTS, KMP_SHIFTS -> steps.shifts(run.shifts());
      case F ->
          Formulas.signed(steps.messages().notation().value(solution.table().f(cell.index())));
      case MATCHED -> Integer.toString(row(cell).matched());
      case BORDER -> row(cell).matched() == 0 ? "–" : Integer.toString(row(cell).border());
      case NEXT -> Integer.toString(row(cell).next());
      case POSITIONS -> steps.positions(solution.kmp());
    };
  }

  String step(Cell cell) {
    return switch (cell.kind()) {
      case H -> steps.h();
      case P -> steps.p();
      case T -> steps.t(cell.index());
      case HITS -> steps.hits();
      case SPURIOUS -> steps.spurious();
      case RK_SHIFTS, KMP_SHIFTS -> steps.occurrences();
      case F -> steps.f(cell.index());
      case MATCHED -> steps.matched(row(cell).start());
      case BORDER -> steps.border(row(cell));
      case NEXT -> steps.next(row(cell));
      case POSITIONS -> steps.positions();
    };
  }

  /** The right row for the student's start, even where the reference search skips that shift. */
  private KmpRun.Row row(Cell cell) {
    Solution solution = marks.solution();
    return KmpRun.step(solution.task(), solution.table(), marks.rowStart(cell.index()), 0);
  }
}
