package shiftlab.moodle;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.db.Database;
import shiftlab.moodle.Activities.Activity;
import shiftlab.moodle.lti.Fault;
import shiftlab.moodle.lti.LtiException;

/**
 * Stores the grades that platforms have and are yet to get, with a {@link Delivery} for each cell
 * of a column.
 */
record ScoreQueue(Database database, Clock clock) {
  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final String AFRESH = "tries = 0, next_try_at = 0, fault = '', detail = ''";
  private static final String DUE_AT_ONCE =
      "UPDATE lti_score SET state = 'WAITING', " + AFRESH + " WHERE assignment_id = ? AND ";
  private static final String STILL_WAITING =
      " WHERE activity_id = ? AND user_id = ? AND state = 'WAITING'";
  private static final String OF_PLATFORM =
      "activity_id IN (SELECT id FROM lti_activity JOIN lti_course ON course_id = linked_course WHERE platform_id = ?)";

  /**
   * A cell whose time has come, the address of its column, and the id of its user's student, or 0
   * if they have been unlinked.
   */
  record Due(Delivery delivery, String lineItem, int linkedStudent) {}

  record Change(
      String userId, int studentId, Delivery.State state, @Nullable PlatformScore wanted) {}

  List<Delivery> of(Activity activity) {
    return database.list(
        "SELECT * FROM lti_score WHERE activity_id = ?", Delivery::read, activity.id());
  }

  /** How many of an assignment's grades have met a fault, and are not sent yet. */
  int troubled(Assignment assignment) {
    return database.count(
        "SELECT count(*) FROM lti_score WHERE activity_id IN (SELECT id FROM lti_activity WHERE assignment_id = ?) AND fault NOT IN ('', ?)",
        assignment.id(),
        Fault.TOO_SOON.name());
  }

  /**
   * Stores the changes. A grade that returns to the one last sent is sent again, since another may
   * have reached the platform with its answer lost. Nothing is stored if the student has just been
   * deleted, or the activity has been deleted or given another assignment.
   */
  void store(int activityId, int assignmentId, List<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    String upsert =
        "INSERT INTO lti_score (activity_id, user_id, assignment_id, student_id, state, wanted)"
            + " SELECT lti_activity.id, ?, assignment_id, student.id, ?, ? FROM lti_activity, student WHERE lti_activity.id = ? AND assignment_id = ? AND student.id = ?"
            + " ON CONFLICT (activity_id, user_id) DO UPDATE SET student_id = excluded.student_id, state = excluded.state, wanted = excluded.wanted, "
            + AFRESH;
    database.change(
        () -> {
          for (Change change : changes) {
            database.update(
                upsert,
                change.userId(),
                change.state().name(),
                PlatformScore.stored(change.wanted()),
                activityId,
                assignmentId,
                change.studentId());
          }
        });
  }

  /** Makes whatever waits or was refused due at once. */
  void retry(Assignment assignment) {
    database.update(DUE_AT_ONCE + "state IN ('WAITING', 'REFUSED')", assignment.id());
  }

  /**
   * Makes every complete grade due, and the clearing of each that was sent and is gone. With {@code
   * clearOthers}, every other unconfirmed cell is cleared too.
   */
  void sendAll(Assignment assignment, boolean clearOthers) {
    database.update(
        DUE_AT_ONCE
            + "state <> 'HELD' AND (wanted <> '' OR sent <> '' OR (? AND state = 'UNCONFIRMED'))",
        assignment.id(),
        clearOthers);
  }

  boolean anyWaits() {
    return database.count("SELECT EXISTS (SELECT 1 FROM lti_score WHERE state = 'WAITING')") > 0;
  }

  Optional<Due> next(Registration registration) {
    return database.find(
        "SELECT lti_score.*, line_item, link.student_id AS linked FROM lti_score JOIN lti_activity ON lti_activity.id = activity_id"
            + " LEFT JOIN lti_student link ON link.course_id = linked_course AND link.user_id = lti_score.user_id"
            + " WHERE state = 'WAITING' AND next_try_at <= ? AND "
            + OF_PLATFORM
            + " ORDER BY next_try_at LIMIT 1",
        row -> new Due(Delivery.read(row), row.getString("line_item"), row.getInt("linked")),
        clock.millis(),
        registration.id());
  }

  /** Records a success, unless the activity has been given another assignment meanwhile. */
  void sent(Delivery cell, @Nullable Instant handedIn) {
    database.update(
        "UPDATE lti_score SET state = ?, sent = wanted, sent_at = ?, handed_in_at = ?, "
            + AFRESH
            + STILL_WAITING,
        (cell.wanted() == null ? Delivery.State.CLEARED : Delivery.State.SENT).name(),
        clock.millis(),
        (handedIn == null ? cell.handedIn() : handedIn).toEpochMilli(),
        cell.activityId(),
        cell.userId());
  }

  /**
   * Records a failure, and doubles the wait. In an outage all of the platform's due grades wait
   * together, and this one goes last.
   */
  void failed(Registration registration, Delivery cell, LtiException failure) {
    Fault fault = failure.fault();
    long now = clock.millis();
    long doubled = FIRST_WAIT.toMillis() << Math.min(cell.tries(), 20);
    long next = now + Math.min(LONGEST_WAIT.toMillis(), doubled);
    String failing =
        "UPDATE lti_score SET tries = tries + 1, state = ?, next_try_at = ?, fault = ?, detail = ?";
    String state = (fault.isFinal() ? Delivery.State.REFUSED : Delivery.State.WAITING).name();
    database.change(
        () -> {
          database.update(
              failing + STILL_WAITING,
              state,
              next,
              fault.name(),
              failure.detail(),
              cell.activityId(),
              cell.userId());
          if (fault.isOutage()) {
            database.update(
                failing + " WHERE state = 'WAITING' AND next_try_at <= ? AND " + OF_PLATFORM,
                state,
                next - 1,
                fault.name(),
                failure.detail(),
                now,
                registration.id());
          }
        });
  }
}
