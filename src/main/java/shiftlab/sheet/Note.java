package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Diagnosis;

/**
 * One mistake, however many cells it touched. {@code others} are further diagnoses that would give
 * the same cells, and {@code onward} the cells to redo after the first one.
 */
record Note(
    int number,
    String name,
    @Nullable Finding finding,
    boolean unknownMethod,
    List<Finding> others,
    @Nullable String points,
    Step step,
    List<String> onward) {

  /** A diagnosis in the reader's language. */
  record Finding(String id, String confidence, String path, String statement, String advice) {
    static Finding of(Diagnosis diagnosis, Messages messages) {
      Wording wording = Wording.of(diagnosis, messages);
      return new Finding(
          diagnosis.mistake().id(),
          diagnosis.confidence().id(),
          wording.path(),
          wording.statement(diagnosis.confidence()),
          wording.advice());
    }
  }

  /**
   * The first cell of the mistake, and how to redo it. The step is outdated once a cell that it
   * rests on has been retyped. Only full feedback has the worked step and the replay.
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
    /** A formula that ends the step stands on a line of its own. */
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

  String cells() {
    return (step.cell() + " " + String.join(" ", onward)).strip();
  }
}
