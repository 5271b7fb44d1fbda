package shiftlab.moodle;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import shiftlab.db.Stored;
import shiftlab.moodle.lti.Fault;

/**
 * One student's cell in a platform's column of grades, and how far its sending has got.
 *
 * @param wanted the grade here, or null while there is no complete one
 * @param sent the last grade that the platform took, at {@code sentAt}, or null if it took none
 * @param handedIn the time of handing in that the platform was last told
 * @param tries how often sending this grade has failed
 * @param fault why it failed the last time
 */
record Delivery(
    int activityId,
    String userId,
    int assignmentId,
    int studentId,
    State state,
    @Nullable PlatformScore wanted,
    @Nullable PlatformScore sent,
    Instant sentAt,
    Instant handedIn,
    int tries,
    Instant nextTry,
    @Nullable Fault fault,
    String detail) {

  /** The names are stored. They are in the order in which staff need to see them. */
  enum State {
    REFUSED,
    WAITING,
    /** The grade came from a backup, so the platform may have a newer one. */
    UNCONFIRMED,
    /**
     * Nothing is sent. Unless the student has been removed, the next comparison decides the cell
     * anew.
     */
    HELD,
    CLEARED,
    SENT
  }

  static Delivery read(ResultSet row) throws SQLException {
    String fault = row.getString("fault");
    return new Delivery(
        row.getInt("activity_id"),
        row.getString("user_id"),
        row.getInt("assignment_id"),
        row.getInt("student_id"),
        State.valueOf(row.getString("state")),
        PlatformScore.fromStored(row.getString("wanted")),
        PlatformScore.fromStored(row.getString("sent")),
        Stored.instant(row, "sent_at"),
        Stored.instant(row, "handed_in_at"),
        row.getInt("tries"),
        Stored.instant(row, "next_try_at"),
        fault.isEmpty() ? null : Fault.valueOf(fault),
        row.getString("detail"));
  }
}
