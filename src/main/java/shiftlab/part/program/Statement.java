package shiftlab.part.program;

import java.util.List;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.sandbox.ProgramLanguage;

/** What the statement of an exercise shows. */
record Statement(Exercise exercise, CaseFile sample) {
  /** Each has a starting file, whether or not this server can run it. */
  List<ProgramLanguage> languages() {
    return List.of(ProgramLanguage.values());
  }
}
