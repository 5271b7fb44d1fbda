package shiftlab.grade;

/** How far a student's work has got. */
public enum Progress {
  NOT_STARTED,
  STARTED,
  INCOMPLETE,
  GRADED,
  EXCUSED;

  public static Progress of(Grade grade) {
    if (grade.excused()) {
      return EXCUSED;
    }
    if (grade.incomplete()) {
      return INCOMPLETE;
    }
    if (grade.share() != null) {
      return GRADED;
    }
    return grade.opened() ? STARTED : NOT_STARTED;
  }
}
