package shiftlab.roster.list;

/** One name in two groups of a file, with a note of a transfer on either row. */
public record Transfer(Side first, Side second, Outcome likely) {
  /** A row that would be a student. Its note of a transfer may be empty. */
  public record Side(RosterChoices.Place place, Roster.Entry entry, String note) {}

  /** Which of the rows are students. */
  public enum Outcome {
    FIRST,
    SECOND,
    BOTH,
    /** The notes do not say, so both are kept until staff do. */
    UNKNOWN
  }
}
