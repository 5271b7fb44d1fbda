package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Diagnosis;

/**
 * The card that explains one mistake, however many cells it touched.
 *
 * @param finding null for a slip and for an unknown method
 * @param others further diagnoses that would give the same cells
 * @param points what the mistake cost, if anything
 * @param onward the cells to redo after the first one
 */
record Note(
    int number,
    String name,
    @Nullable Finding finding,
    boolean unknownMethod,
    List<Finding> others,
    @Nullable String points,
    Step step,
    List<String> onward,
    Lesson lesson) {

  /** A diagnosis with its words. */
  record Finding(Diagnosis diagnosis, Wording wording) {
    static Finding of(Diagnosis diagnosis, Messages messages) {
      return new Finding(diagnosis, Wording.of(diagnosis, messages));
    }

    String statement() {
      return wording.statement(diagnosis.confidence());
    }
  }

  /**
   * The first cell of the mistake, and how to redo it.
   *
   * @param was what the student wrote there
   * @param picture null for a row that the trace lacks
   * @param redo the hint, which has no right value
   * @param worked the step with its right value, under full feedback only
   * @param replay also under full feedback only, and for the first mistake of each half
   */
  record Step(
      String cell,
      String label,
      String was,
      String inputMode,
      @Nullable Picture picture,
      String redo,
      Edits.Basis basis,
      @Nullable String worked,
      @Nullable Replay replay) {
    /** The hint without a formula at its end, which is shown on a line of its own. */
    String words() {
      return redo.endsWith("= ?") ? redo.substring(0, redo.lastIndexOf(": ") + 2) : redo;
    }

    String formula() {
      return redo.substring(words().length());
    }
  }

  int next() {
    return number + 1;
  }

  int previous() {
    return number - 1;
  }

  /** Where to go once the first cell is retyped. */
  String nextCell() {
    return onward.isEmpty() ? step.cell() : onward.get(0);
  }

  /** The names of all its cells, for {@code notes.js}. */
  String cells() {
    return (step.cell() + " " + String.join(" ", onward)).strip();
  }
}
