package shiftlab.moodle;

import java.util.List;
import java.util.Optional;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.db.Database;
import shiftlab.moodle.lti.Launch;
import shiftlab.security.Secrets;

/**
 * Stores which assignment each of a platform's activities opens. An activity is the item that
 * students click in the platform's course.
 */
record Activities(Database database, Assignments assignments) {
  /**
   * {@code lineItem} is the address of the activity's column of grades, or empty if it has none.
   */
  record Activity(int id, int assignmentId, String title, String lineItem) {
    boolean takesGrades() {
      return !lineItem.isEmpty();
    }
  }

  private List<Activity> where(String condition, Object... arguments) {
    return database.list(
        "SELECT * FROM lti_activity WHERE " + condition + " ORDER BY id",
        row ->
            new Activity(
                row.getInt("id"),
                row.getInt("assignment_id"),
                row.getString("title"),
                row.getString("line_item")),
        arguments);
  }

  List<Activity> of(Assignment assignment) {
    return where("assignment_id = ?", assignment.id());
  }

  List<Activity> takingGrades() {
    return where("line_item <> ''");
  }

  private Optional<Activity> known(LinkedCourse link, Launch.Resource resource) {
    return where("linked_course = ? AND resource_link = ?", link.id(), resource.id()).stream()
        .findFirst();
  }

  /** The secret by which an activity names the assignment. It is made when it is first needed. */
  String keyOf(Assignment assignment) {
    database.update(
        "UPDATE assignment SET link_token = ? WHERE id = ? AND link_token IS NULL",
        Secrets.token(),
        assignment.id());
    return database
        .find(
            "SELECT link_token FROM assignment WHERE id = ?",
            row -> row.getString("link_token"),
            assignment.id())
        .orElseThrow();
  }

  /** The assignment that the activity names. For a copied activity it is in another course. */
  Optional<Assignment> namedBy(Launch.Resource resource) {
    return database
        .find(
            "SELECT id FROM assignment WHERE link_token = ?",
            row -> row.getInt("id"),
            resource.assignmentKey())
        .flatMap(assignments::find);
  }

  /** The assignment that a launch opens. Empty until a teacher has chosen one in this course. */
  Optional<Assignment> open(LinkedCourse link, Launch.Resource resource) {
    Optional<Assignment> assignment =
        namedBy(resource)
            .filter(named -> named.course().id() == link.id())
            .or(() -> known(link, resource).map(Activity::assignmentId).flatMap(assignments::find));
    assignment.ifPresent(found -> assign(link, resource, found));
    return assignment;
  }

  /**
   * Makes the activity open this assignment. If its column of grades is a new one, what was sent to
   * the old is forgotten. If the assignment is a new one, every cell is compared anew, so that none
   * keeps a grade of the old.
   */
  void assign(LinkedCourse link, Launch.Resource resource, Assignment assignment) {
    Optional<Activity> known = known(link, resource);
    int id = known.map(Activity::id).orElse(0);
    Activity wanted = new Activity(id, assignment.id(), resource.title(), resource.lineItem());
    if (known.equals(Optional.of(wanted))) {
      return;
    }
    database.change(
        () -> {
          database.update(
              "DELETE FROM lti_activity WHERE linked_course = ? AND resource_link = ? AND line_item <> ?",
              link.id(),
              resource.id(),
              resource.lineItem());
          database.update(
              "INSERT INTO lti_activity (linked_course, resource_link, assignment_id, title, line_item) VALUES (?, ?, ?, ?, ?) ON CONFLICT (linked_course, resource_link) DO UPDATE SET title = excluded.title, assignment_id = excluded.assignment_id",
              link.id(),
              resource.id(),
              assignment.id(),
              resource.title(),
              resource.lineItem());
          database.update(
              "UPDATE lti_score SET assignment_id = ?1, state = 'HELD', wanted = '' WHERE activity_id = ?2 AND assignment_id <> ?1",
              assignment.id(),
              id);
        });
  }

  /**
   * Forgets an activity that was deleted on the platform. One that is still there returns at its
   * next launch.
   */
  void forget(Assignment assignment, int activityId) {
    database.update(
        "DELETE FROM lti_activity WHERE id = ? AND assignment_id = ?", activityId, assignment.id());
  }
}
