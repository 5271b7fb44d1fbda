package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import shiftlab.db.Database;
import shiftlab.security.Secrets;

/** Courses, their staff, and the links that lead into them. */
public final class Courses {
  public static final Duration INVITATION_KEPT = Duration.ofDays(7);

  private final Database database;
  private final Clock clock;

  public Courses(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  private static Course read(ResultSet row) throws SQLException {
    return new Course(
        row.getInt("id"),
        row.getString("title"),
        Zones.named(row.getString("time_zone")).orElseThrow(),
        row.getString("join_token"),
        row.getBoolean("made_up"));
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

  /** A double click finds the course that its first click made. */
  public Course findOrCreate(Instructor founder, String title, ZoneId zone) {
    return database.write(
        () -> titled(founder, title).orElseGet(() -> create(founder, title, zone, false)));
  }

  /** Makes the site's first account with its course. Empty if there is an account already. */
  public Optional<Instructor> setUp(
      Instructors.Application application, String title, ZoneId zone) {
    Instructors accounts = new Instructors(database);
    return database.write(
        () -> {
          Optional<Instructor> first =
              accounts.all().isEmpty() ? accounts.add(application) : Optional.empty();
          first.ifPresent(founder -> create(founder, title, zone, false));
          return first;
        });
  }

  /** Makes an account by an invitation. Empty if that is no longer good, or the login is taken. */
  public Optional<Instructor> admit(String token, Instructors.Application application) {
    return database.write(
        () ->
            byInvitation(token)
                .flatMap(course -> new Instructors(database).add(application))
                .filter(added -> accept(token, added).isPresent()));
  }

  public Course get(int id) {
    return database.find("SELECT * FROM course WHERE id = ?", Courses::read, id).orElseThrow();
  }

  public List<Course> all() {
    return database.list("SELECT * FROM course ORDER BY id", Courses::read);
  }

  public List<Course> taughtBy(Instructor instructor) {
    return database.list(
        "SELECT course.* FROM course JOIN course_staff ON id = course_id WHERE instructor_id = ? ORDER BY id DESC",
        Courses::read,
        instructor.id());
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
    return database.find("SELECT * FROM course WHERE join_token = ?", Courses::read, token);
  }

  public List<Instructor> staff(Course course) {
    return database.list(
        "SELECT instructor.* FROM instructor JOIN course_staff ON id = instructor_id WHERE course_id = ? ORDER BY id",
        Instructors::read,
        course.id());
  }

  /**
   * A platform's teacher, who may be an assistant, owns a course only if no colleague has a
   * password.
   */
  public boolean isOwner(Instructor member, Course course) {
    return !member.fromPlatform() || staff(course).stream().allMatch(Instructor::fromPlatform);
  }

  /** The last instructor stays. Open invitations end, since the one who leaves may hold some. */
  public void removeStaff(Course course, int instructorId) {
    database.change(
        () -> {
          if (staff(course).size() > 1) {
            database.update(
                "DELETE FROM course_staff WHERE course_id = ? AND instructor_id = ?",
                course.id(),
                instructorId);
            database.update("DELETE FROM invitation WHERE course_id = ?", course.id());
          }
        });
  }

  /** Returns a token that lets one colleague in. */
  public String invite(Course course) {
    String token = Secrets.token();
    database.update(
        "INSERT INTO invitation VALUES (?, ?, ?)",
        Secrets.hash(token),
        course.id(),
        clock.millis() + INVITATION_KEPT.toMillis());
    return token;
  }

  public Optional<Course> byInvitation(String token) {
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
        "INSERT INTO course_staff VALUES (?, ?) ON CONFLICT DO NOTHING", courseId, instructor.id());
  }
}
