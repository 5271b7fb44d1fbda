package shiftlab.course.platform;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.course.store.Stored;
import shiftlab.lti.Fault;

/**
 * One student's cell in a platform's column.
 *
 * @param wanted the grade here, or null while there is no complete one
 * @param sent the last grade that the platform took, at {@code sentAt}
 * @param tries how often sending this grade has failed, the last time for that fault
 */
public record Delivery(
    int activityId,
    int memberId,
    int assignmentId,
    int studentId,
    State state,
    @Nullable Points wanted,
    @Nullable Points sent,
    Instant sentAt,
    int tries,
    Instant nextTry,
    @Nullable Fault fault,
    String detail) {

  /** The names are stored. They are in the order in which staff need to see them. */
  public enum State {
    REFUSED,
    WAITING,
    /** There is no complete grade any more, and the platform keeps what it has. */
    HELD,
    SENT
  }

  static Delivery read(ResultSet row) throws SQLException {
    String fault = row.getString("fault");
    return new Delivery(
        row.getInt("activity_id"),
        row.getInt("member_id"),
        row.getInt("assignment_id"),
        row.getInt("student_id"),
        State.valueOf(row.getString("state")),
        Points.fromStored(row.getString("wanted")),
        Points.fromStored(row.getString("sent")),
        Stored.instant(row, "sent_at"),
        row.getInt("tries"),
        Stored.instant(row, "next_try_at"),
        fault.isEmpty() ? null : Fault.valueOf(fault),
        row.getString("detail"));
  }
}
