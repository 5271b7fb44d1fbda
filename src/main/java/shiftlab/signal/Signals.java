package shiftlab.signal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.account.Students;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.StudentTasks;
import shiftlab.db.Database;
import shiftlab.grade.Grades;
import shiftlab.part.FurtherParts;
import shiftlab.part.worksheet.HandedInSheets;

/** Works out an assignment's signals from the work as it stands. None is stored. */
public final class Signals {
  private final Database database;
  private final List<Detector> detectors;

  /** Finds the signals of some kinds. */
  interface Detector {
    List<Signal> in(Assignment assignment);
  }

  public Signals(
      Database database,
      Students students,
      StudentTasks works,
      HandedInSheets submissions,
      FurtherParts parts,
      Grades grades) {
    Sources sources = new Sources(database, students, works, submissions, parts, grades);
    detectors = List.of(new SheetSignals(sources), new TextSignals(sources));
    this.database = database;
  }

  /** By the student's id. A student without signals has no entry. */
  public Map<Integer, List<Signal>> of(Assignment assignment) {
    return database.snapshot(
        () ->
            detectors.stream()
                .flatMap(detector -> detector.in(assignment).stream())
                .collect(Collectors.groupingBy(Signal::studentId)));
  }
}
