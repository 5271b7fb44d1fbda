package shiftlab.part.program;

import shiftlab.grade.Adjustments;
import shiftlab.part.HandIn;
import shiftlab.part.StudentSignals;
import shiftlab.security.Throttle;

/** What the parts that take a program share. */
record ProgramContext(
    HandIn handIn,
    ProgramRuns runs,
    RunQueue queue,
    ProgramRunner runner,
    Throttle samples,
    SourceQueues sources,
    SourceMarks marks,
    Adjustments adjustments,
    StudentSignals signals) {
  /** How often a student may try the sample in one window of the throttle. */
  static final int MOST_SAMPLES = 10;
}
