package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import shiftlab.db.Database;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;

/**
 * Stores the {@linkplain Rehearsal rehearsals}, one for a session. The database deletes one
 * together with that session, or with the assignment that it tries. The copy may then linger in a
 * cache, where nothing can reach it.
 *
 * <p>Its course and its student have ids below zero, because the backups take a missing id above
 * zero for someone who has been erased.
 */
public record Rehearsals(Database database, SignedIn signedIn) {
  static boolean isHidden(int courseId) {
    return courseId < 0;
  }

  /**
   * Makes the hidden course, in place of any that the session had. Call it inside the transaction
   * that copies the assignment there.
   */
  public Course begin(Visit visit, Staff staff, int assignmentId, int changes, Identity madeUp) {
    String session = signedIn.sessionKeys(visit).get(staff.instructor().id());
    if (session == null) {
      throw new Guards.NotInCourse();
    }
    database.update("DELETE FROM course WHERE rehearsed_in = ?", session);
    // It mirrors the id that the copy is about to get, and so is never given out twice.
    int id = -1 - database.count("SELECT seq FROM sqlite_sequence WHERE name = 'assignment'");
    database.update(
        "INSERT INTO course (id, title, time_zone, made_up, rehearsed, rehearsed_in, rehearsed_changes) VALUES (?, ?, ?, FALSE, ?, ?, ?)",
        id,
        staff.course().title(),
        Zones.nameOf(staff.course().zone()),
        assignmentId,
        session,
        changes);
    database.update(
        "INSERT INTO student (id, course_id, name, group_name, list_number, email, external_id, seed) VALUES (?1, ?1, ?2, ?3, ?4, '', '', ?5)",
        id,
        madeUp.name(),
        madeUp.group(),
        madeUp.number(),
        Secrets.seed());
    return signedIn.courses().get(id);
  }

  /** Those of the browser's sessions, the latest session's first. */
  public List<Rehearsal> of(Visit visit) {
    return signedIn.sessionKeys(visit).values().stream()
        .flatMap(session -> find(session).stream())
        .toList();
  }

  private Optional<Rehearsal> find(String session) {
    return database.snapshot(
        () ->
            database.find(
                "SELECT course.*, instructor_id FROM course JOIN session ON token_hash = rehearsed_in WHERE token_hash = ?",
                this::read,
                session));
  }

  private Rehearsal read(ResultSet row) throws SQLException {
    Course course = Courses.read(row);
    return new Rehearsal(
        database
            .find(
                "SELECT * FROM instructor WHERE id = ?",
                Instructors::read,
                row.getInt("instructor_id"))
            .orElseThrow(),
        course,
        new Students(database).all(course.id()).get(0),
        row.getInt("rehearsed_changes"));
  }

  public void end(Rehearsal rehearsal) {
    database.update("DELETE FROM course WHERE id = ?", rehearsal.course().id());
  }
}
