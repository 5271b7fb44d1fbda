package shiftlab.moodle;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Instructors;
import shiftlab.db.Database;
import shiftlab.moodle.lti.Launch;
import shiftlab.moodle.lti.Member;

/**
 * Stores which course here stands for which course on a platform, and the accounts of its teachers.
 * A course is linked to only one, so a copy of the platform's course can never write into the old
 * course here.
 */
public record LinkedCourses(
    Database database, Instructors instructors, Courses courses, Platforms platforms) {

  private List<LinkedCourse> where(String condition, Object... arguments) {
    return database.snapshot(
        () -> database.list("SELECT * FROM lti_course WHERE " + condition, this::read, arguments));
  }

  private LinkedCourse read(ResultSet row) throws SQLException {
    return new LinkedCourse(
        courses.get(row.getInt("course_id")),
        platforms.find(row.getInt("platform_id")).orElseThrow(),
        new Launch.Context(
            row.getString("deployment"),
            row.getString("context"),
            row.getString("title"),
            row.getString("roster_url")));
  }

  public Optional<LinkedCourse> of(Course course) {
    return where("course_id = ?", course.id()).stream().findFirst();
  }

  /** What the course's platform is called. Null if the course is not linked. */
  public @Nullable String productOf(Course course) {
    return of(course).map(link -> link.registration().product()).orElse(null);
  }

  List<LinkedCourse> on(Registration registration) {
    return where("platform_id = ?", registration.id());
  }

  Optional<LinkedCourse> find(Registration registration, Launch.Context context) {
    return where(
            "platform_id = ? AND deployment = ? AND context = ?",
            registration.id(),
            context.deployment(),
            context.id())
        .stream()
        .findFirst();
  }

  /** Keeps up with the title and the roster's address that a launch has brought. */
  void refresh(LinkedCourse link, Launch.Context context) {
    if (!link.context().equals(context)) {
      database.update(
          "UPDATE lti_course SET title = ?, roster_url = ? WHERE course_id = ?",
          context.title(),
          context.rosterUrl(),
          link.id());
    }
  }

  /** Does nothing if either course is linked already. */
  void connect(Course course, Registration registration, Launch.Context context) {
    database.update(
        "INSERT INTO lti_course (course_id, platform_id, deployment, context, title, roster_url)"
            + " VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
        course.id(),
        registration.id(),
        context.deployment(),
        context.id(),
        context.title(),
        context.rosterUrl());
  }

  /** Makes a course for a teacher's launch, unless a colleague or a first click has done so. */
  LinkedCourse findOrCreate(Registration registration, Launch launch, String title, ZoneId zone) {
    return database.write(
        () ->
            find(registration, launch.context())
                .orElseGet(
                    () -> {
                      Instructor founder = instructors.addFromPlatform(launch.user().label());
                      Course course = courses.create(founder, title, zone, false);
                      connect(course, registration, launch.context());
                      LinkedCourse link = of(course).orElseThrow();
                      remember(link, launch.user(), founder);
                      return link;
                    }));
  }

  /**
   * The account of a teacher who has launched. It is for this course alone, and is never one that
   * somebody signs in to with a password, whatever the name or the email.
   */
  Instructor teacher(LinkedCourse link, Member user) {
    return database.write(
        () -> {
          Optional<Instructor> known =
              database.find(
                  "SELECT id, login, name FROM instructor JOIN lti_teacher ON id = instructor_id WHERE course_id = ? AND user_id = ?",
                  Instructors::read,
                  link.id(),
                  user.userId());
          Instructor account = known.orElseGet(() -> instructors.addFromPlatform(user.label()));
          remember(link, user, account);
          courses.addStaff(link.id(), account);
          return instructors.rename(account, user.label());
        });
  }

  /** The users who have launched as teachers, and have not been removed from the staff since. */
  Set<String> teacherIds(LinkedCourse link) {
    return Set.copyOf(
        database.list(
            "SELECT user_id FROM lti_teacher JOIN course_staff USING (course_id, instructor_id) WHERE course_id = ?",
            row -> row.getString("user_id"),
            link.id()));
  }

  private void remember(LinkedCourse link, Member user, Instructor account) {
    database.update(
        "INSERT INTO lti_teacher (course_id, user_id, instructor_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        link.id(),
        user.userId(),
        account.id());
  }

  /**
   * Work and grades stay. The platform's teachers lose their way in, so a course that has no other
   * staff passes to whoever registered the platform.
   */
  void disconnect(LinkedCourse link) {
    database.change(
        () -> {
          List<Instructor> staff = courses.staff(link.course());
          if (staff.stream().allMatch(Instructor::fromPlatform)) {
            courses.addStaff(link.id(), link.registration().registrar());
          }
          staff.stream()
              .filter(Instructor::fromPlatform)
              .forEach(teacher -> courses.removeStaff(link.course(), teacher.id()));
          database.update("DELETE FROM lti_course WHERE course_id = ?", link.id());
          instructors.forgetUnusedFromPlatforms();
        });
  }

  /** Deletes the platform. Its courses are disconnected, and keep their students and work. */
  void removePlatform(Registration registration) {
    database.change(
        () -> {
          on(registration).forEach(this::disconnect);
          platforms.delete(registration);
        });
  }
}
