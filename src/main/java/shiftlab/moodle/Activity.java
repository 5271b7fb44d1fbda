package shiftlab.moodle;

/** An activity on a platform that opens an assignment. Without a line item it takes no grades. */
public record Activity(int id, int assignmentId, String title, String lineItem) {
  public boolean takesGrades() {
    return !lineItem.isEmpty();
  }
}
