package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.security.Secrets;

/**
 * Stores the courses, who teaches each, its invitations for colleagues and its join link for
 * students.
 */
public record Courses(Database database, Instructors instructors, Clock clock) {
  public static final Duration INVITATION_KEPT = Duration.ofDays(7);

  static Course read(ResultSet row) throws SQLException {
    return new Course(
        row.getInt("id"),
        row.getString("title"),
        Zones.named(row.getString("time_zone")).orElseThrow(),
        row.getString("join_token"),
        row.getBoolean("made_up"),
        row.getBoolean("archived"),
        Stored.integerOrNull(row, "rehearsed"));
  }

  public Course create(Instructor founder, String title, ZoneId zone, boolean madeUp) {
    return database.write(
        () -> {
          int id =
              database.insert(
                  "INSERT INTO course (title, time_zone, made_up) VALUES (?, ?, ?)",
                  title,
                  Zones.nameOf(zone),
                  madeUp);
          addStaff(id, founder);
          return get(id);
        });
  }

  /** The instructor's course that has this title, whatever its letter case. */
  public Optional<Course> titled(Instructor instructor, String title) {
    return taughtBy(instructor).stream()
        .filter(known -> known.title().equalsIgnoreCase(title))
        .findFirst();
  }

  /** Creates the course, unless the first click of a double click has done so. */
  public Course findOrCreate(Instructor founder, String title, ZoneId zone) {
    return database.write(
        () -> titled(founder, title).orElseGet(() -> create(founder, title, zone, false)));
  }

  /** Makes the site's first account with its course. Empty if there is an account already. */
  Optional<Instructor> setUp(Instructors.Application application, String title, ZoneId zone) {

    return database.write(
        () -> {
          Optional<Instructor> first =
              instructors.all().isEmpty() ? instructors.add(application) : Optional.empty();
          first.ifPresent(founder -> create(founder, title, zone, false));
          return first;
        });
  }

  /** Makes an account by an invitation. Empty if that is no longer good, or the login is taken. */
  Optional<Instructor> admit(String token, Instructors.Application application) {
    return database.write(
        () ->
            byInvitation(token)
                .flatMap(course -> instructors.add(application))
                .filter(added -> accept(token, added).isPresent()));
  }

  public Course get(int id) {
    return database.find("SELECT * FROM course WHERE id = ?", Courses::read, id).orElseThrow();
  }

  public List<Course> all() {
    return database.list("SELECT * FROM course WHERE rehearsed IS NULL ORDER BY id", Courses::read);
  }

  public List<Course> taughtBy(Instructor instructor) {
    return database.list(
        "SELECT course.* FROM course JOIN course_staff ON id = course_id WHERE instructor_id = ? ORDER BY id DESC",
        Courses::read,
        instructor.id());
  }

  /** Those of the instructor's courses that are not archived. */
  public List<Course> current(Instructor instructor) {
    return taughtBy(instructor).stream().filter(course -> !course.archived()).toList();
  }

  public Optional<Course> taughtBy(Instructor instructor, int courseId) {
    return taughtBy(instructor).stream().filter(course -> course.id() == courseId).findFirst();
  }

  public void update(Course course, String title, ZoneId zone) {
    database.update(
        "UPDATE course SET title = ?, time_zone = ? WHERE id = ?",
        title,
        Zones.nameOf(zone),
        course.id());
  }

  public void setArchived(Course course, boolean archived) {
    database.update("UPDATE course SET archived = ? WHERE id = ?", archived, course.id());
  }

  /** A link that is closed and opened again is a new link. */
  public void setJoinOpen(Course course, boolean open) {
    if (open) {
      database.update(
          "UPDATE course SET join_token = coalesce(join_token, ?) WHERE id = ?",
          Secrets.token(),
          course.id());
    } else {
      database.update("UPDATE course SET join_token = NULL WHERE id = ?", course.id());
    }
  }

  public Optional<Course> byJoinToken(String token) {
    return database.find(
        "SELECT * FROM course WHERE join_token = ? AND NOT archived", Courses::read, token);
  }

  /** In the order in which they came to the course. */
  public List<Instructor> staff(Course course) {
    return database.list(
        "SELECT instructor.* FROM instructor JOIN course_staff ON id = instructor_id WHERE course_id = ? ORDER BY seniority",
        Instructors::read,
        course.id());
  }

  /**
   * The instructor whom no colleague can remove: whoever made the course, or after them the one who
   * has been in it longest. A teacher from a platform is passed over, since they may be only an
   * assistant there, and come back with their next launch anyway.
   */
  public Optional<Instructor> head(Course course) {
    return staff(course).stream().filter(member -> !member.fromPlatform()).findFirst();
  }

  /**
   * Whether the instructor may delete or disconnect the course, and invite others to it. A teacher
   * from a platform may be only an assistant there, so they may do that only if no colleague has an
   * account with a password.
   */
  public boolean isOwner(Instructor member, Course course) {
    return !member.fromPlatform() || staff(course).stream().allMatch(Instructor::fromPlatform);
  }

  /**
   * Removes an instructor, unless they are the last. All open invitations end, since the one who
   * leaves may hold some, and so does their {@link Rehearsal}.
   */
  public void removeStaff(Course course, int instructorId) {
    database.change(
        () -> {
          if (staff(course).size() > 1) {
            database.update(
                "DELETE FROM course_staff WHERE course_id = ? AND instructor_id = ?",
                course.id(),
                instructorId);
            database.update("DELETE FROM invitation WHERE course_id = ?", course.id());
            database.update(
                "DELETE FROM course WHERE rehearsed IN (SELECT id FROM assignment WHERE course_id = ?)"
                    + " AND rehearsed_in IN (SELECT token_hash FROM session WHERE instructor_id = ?)",
                course.id(),
                instructorId);
          }
        });
  }

  /** Returns a token that lets one colleague in. */
  public String invite(Course course) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO invitation (token_hash, course_id, expires_at) VALUES (?, ?, ?)",
        Secrets.hash(token),
        course.id(),
        clock.millis() + INVITATION_KEPT.toMillis());
    return token;
  }

  Optional<Course> byInvitation(String token) {
    return database.find(
        "SELECT course.* FROM course JOIN invitation ON id = course_id WHERE token_hash = ? AND expires_at > ?",
        Courses::read,
        Secrets.hash(token),
        clock.millis());
  }

  /** Uses the invitation up. Empty if it is no longer good. */
  public Optional<Course> accept(String token, Instructor colleague) {
    return database.write(
        () -> {
          Optional<Course> course = byInvitation(token);
          course.ifPresent(found -> addStaff(found.id(), colleague));
          database.update("DELETE FROM invitation WHERE token_hash = ?", Secrets.hash(token));
          return course;
        });
  }

  public void addStaff(int courseId, Instructor instructor) {
    database.update(
        "INSERT INTO course_staff (course_id, instructor_id, seniority)"
            + " VALUES (?, ?, (SELECT coalesce(max(seniority), 0) + 1 FROM course_staff)) ON CONFLICT DO NOTHING",
        courseId,
        instructor.id());
  }
}
