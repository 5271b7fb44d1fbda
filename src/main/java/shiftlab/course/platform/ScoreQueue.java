package shiftlab.course.platform;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.course.Lab;
import shiftlab.course.assignment.Assignment;
import shiftlab.course.store.Database;
import shiftlab.lti.Fault;
import shiftlab.lti.LtiException;

/**
 * The grades that platforms have and are yet to get. Nothing is put in at a hand-in or a mark: the
 * queue is compared with the grades instead, so no kind of change and no kill can slip past it.
 */
public final class ScoreQueue {
  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final String AFRESH = "tries = 0, next_try_at = 0, fault = '', detail = ''";
  private static final String CELL = " WHERE activity_id = ? AND member_id = ?";
  private static final String OF_PLATFORM =
      "activity_id IN (SELECT id FROM lti_activity JOIN lti_course ON course_id = linked_course WHERE platform_id = ?)";

  private final Lab lab;
  private final Database database;

  /** A grade whose time has come, with where it goes. */
  record Due(Delivery delivery, String userId, String lineItem) {}

  public ScoreQueue(Lab lab) {
    this.lab = lab;
    database = lab.database();
  }

  public List<Delivery> of(Activity activity) {
    return database.list(
        "SELECT * FROM lti_score WHERE activity_id = ?", Delivery::read, activity.id());
  }

  /** How many of an assignment's grades have met a fault, and are not sent yet. */
  public int troubled(Assignment assignment) {
    return database.count(
        "SELECT count(*) FROM lti_score WHERE activity_id IN (SELECT id FROM lti_activity WHERE assignment_id = ?) AND fault NOT IN ('', ?)",
        assignment.id(),
        Fault.TOO_SOON.name());
  }

  /** Brings a column's cells into line with the grades. */
  void compare(Activity activity, Assignment assignment) {
    record Changed(int memberId, @Nullable Points points) {}
    List<Changed> changes =
        database.snapshot(
            () -> {
              Map<Integer, Points> grades = new HashMap<>();
              lab.grades()
                  .of(assignment)
                  .forEach(grade -> grades.put(grade.student().id(), Points.of(grade)));
              Map<Integer, Points> queued = new HashMap<>();
              of(activity).forEach(cell -> queued.put(cell.memberId(), cell.wanted()));
              return new LinkedStudents(lab)
                  .in(assignment.course()).stream()
                      .map(tie -> new Changed(tie.id(), grades.get(tie.studentId())))
                      .filter(cell -> !Objects.equals(cell.points(), queued.get(cell.memberId())))
                      .toList();
            });
    if (!changes.isEmpty()) {
      database.change(
          () -> changes.forEach(cell -> want(activity.id(), cell.memberId(), cell.points())));
    }
  }

  /**
   * A grade that returns to the one last sent is sent again, since another may have arrived without
   * our hearing of it. If the activity or the student has just gone, nothing is stored.
   */
  void want(int activityId, int memberId, @Nullable Points points) {
    database.update(
        "INSERT INTO lti_score (activity_id, member_id, assignment_id, student_id, state, wanted)"
            + " SELECT lti_activity.id, lti_student.id, assignment_id, student_id, ?, ? FROM lti_activity, lti_student WHERE lti_activity.id = ? AND lti_student.id = ?"
            + " ON CONFLICT (activity_id, member_id) DO UPDATE SET state = excluded.state, wanted = excluded.wanted, "
            + AFRESH,
        (points == null ? Delivery.State.HELD : Delivery.State.WAITING).name(),
        Points.stored(points),
        activityId,
        memberId);
  }

  /** Makes the grades that are not sent, or with {@code all} every complete one, due at once. */
  public void sendAgain(Assignment assignment, boolean all) {
    database.update(
        "UPDATE lti_score SET state = 'WAITING', "
            + AFRESH
            + " WHERE assignment_id = ? AND wanted <> '' AND (? OR state <> 'SENT')",
        assignment.id(),
        all);
  }

  boolean anyWaits() {
    return database.count("SELECT EXISTS (SELECT 1 FROM lti_score WHERE state = 'WAITING')") > 0;
  }

  Optional<Due> next(Registration registration) {
    return database.find(
        "SELECT lti_score.*, user_id, line_item FROM lti_score JOIN lti_student ON lti_student.id = member_id JOIN lti_activity ON lti_activity.id = activity_id"
            + " WHERE state = 'WAITING' AND next_try_at <= ? AND "
            + OF_PLATFORM
            + " ORDER BY next_try_at LIMIT 1",
        row -> new Due(Delivery.read(row), row.getString("user_id"), row.getString("line_item")),
        lab.clock().millis(),
        registration.id());
  }

  /** A grade that has changed meanwhile goes on waiting. */
  void sent(Delivery cell, Points points) {
    database.update(
        "UPDATE lti_score SET state = CASE wanted WHEN ?1 THEN 'SENT' ELSE state END, sent = ?1, sent_at = ?2, "
            + AFRESH
            + " WHERE activity_id = ?3 AND member_id = ?4",
        Points.stored(points),
        lab.clock().millis(),
        cell.activityId(),
        cell.memberId());
  }

  /** In an outage all of the platform's due grades wait together, and this one goes last. */
  void failed(Registration registration, Delivery cell, LtiException failure) {
    Fault fault = failure.fault();
    long now = lab.clock().millis();
    long next =
        now
            + Math.min(
                LONGEST_WAIT.toMillis(), FIRST_WAIT.toMillis() << Math.min(cell.tries(), 20));
    String failing =
        "UPDATE lti_score SET tries = tries + 1, state = ?, next_try_at = ?, fault = ?, detail = ?";
    String state = (fault.isFinal() ? Delivery.State.REFUSED : Delivery.State.WAITING).name();
    database.change(
        () -> {
          database.update(
              failing + CELL + " AND wanted = ?",
              state,
              next,
              fault.name(),
              failure.detail(),
              cell.activityId(),
              cell.memberId(),
              Points.stored(cell.wanted()));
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
