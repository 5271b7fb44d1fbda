package shiftlab.moodle;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.db.Database;
import shiftlab.moodle.lti.Member;
import shiftlab.roster.EmptyLines;

/** Which student each of a platform's users is. */
public final class LinkedStudents {
  private final Lab lab;
  private final Database database;

  record Tie(int id, String userId, int studentId) {}

  public LinkedStudents(Lab lab) {
    this.lab = lab;
    database = lab.database();
  }

  List<Tie> in(Course course) {
    return database.list(
        "SELECT id, user_id, student_id FROM lti_student WHERE course_id = ? ORDER BY id",
        row -> new Tie(row.getInt(1), row.getString(2), row.getInt(3)),
        course.id());
  }

  /** Whom the line is linked to, if anyone. */
  public Optional<String> userOf(Student student) {
    return database.find(
        "SELECT label FROM lti_student WHERE student_id = ?",
        row -> row.getString(1),
        student.id());
  }

  /**
   * By the id of each linked line, the email that its user had then, in lower case. The line itself
   * lacks it if another line has it.
   */
  public Map<Integer, String> emailsOnPlatform(int courseId) {
    return database.byId(
        "SELECT student_id, label FROM lti_student WHERE course_id = ?",
        row -> emailIn(row.getString(2)),
        courseId);
  }

  private static String emailIn(String label) {
    String last = label.substring(label.lastIndexOf(' ') + 1);
    return last.contains("@") ? last.toLowerCase(Locale.ROOT) : "";
  }

  public Set<Integer> studentIds(Course course) {
    return in(course).stream().map(Tie::studentId).collect(Collectors.toSet());
  }

  /**
   * The line of a student who has launched, which may be a removed one. Empty if there is no room.
   */
  public Optional<Student> admit(LinkedCourse link, Member user) {
    return known(link, user)
        .map(student -> named(student, user))
        .or(() -> database.write(() -> known(link, user).or(() -> place(link, user))));
  }

  /** A line that was made while the platform withheld names gets its name once that comes. */
  private Student named(Student student, Member user) {
    Identity line = student.identity();
    if (user.name().isEmpty()
        || !line.name().equals(new Member(user.userId(), "", line.email(), "").label())) {
      return student;
    }
    Identity named =
        new Identity(user.name(), line.group(), line.number(), line.email(), line.externalId());
    lab.students().update(student, named);
    return student.with(named);
  }

  private Optional<Student> known(LinkedCourse link, Member user) {
    return database
        .find(
            "SELECT student_id FROM lti_student WHERE course_id = ? AND user_id = ?",
            row -> row.getInt(1),
            link.id(),
            user.userId())
        .flatMap(id -> lab.students().find(link.id(), id));
  }

  /**
   * Students can edit their name and ID on Moodle, and some platforms do not confirm an email. So
   * only an email with its surname finds a line, and only an empty one. Anybody else gets a new
   * line, which staff can merge.
   */
  private Optional<Student> place(LinkedCourse link, Member user) {
    List<Student> all = lab.students().all(link.id());
    Set<Integer> linked = studentIds(link.course());
    List<Student> holders = holding(all, Identity::email, user.email());
    Optional<Student> listed =
        holders.stream()
            .filter(one -> holders.size() == 1 && !linked.contains(one.id()))
            .filter(one -> user.name().isEmpty() || one.identity().mayBeCalled(user.name()))
            .findFirst();
    Optional<Student> claimed = listed.filter(new EmptyLines(database)::isEmpty);
    // A new line would let a removed student back in.
    if (claimed.isEmpty() && listed.filter(Student::removed).isPresent()) {
      return listed;
    }
    Optional<Student> line =
        claimed.or(() -> lab.students().addIfRoom(link.id(), newLine(user, all), Origin.PLATFORM));
    line.ifPresent(student -> tie(link, user, student));
    return line;
  }

  /** Exports match by the email and the ID, so no line takes one that another has. */
  private static Identity newLine(Member user, List<Student> all) {
    int last =
        all.stream().filter(one -> one.group().isEmpty()).mapToInt(Student::number).max().orElse(0);
    return new Identity(
        user.label(),
        "",
        Math.min(Identity.MAX_NUMBER, last + 1),
        holding(all, Identity::email, user.email()).isEmpty() ? user.email() : "",
        holding(all, Identity::externalId, user.externalId()).isEmpty() ? user.externalId() : "");
  }

  private static List<Student> holding(
      List<Student> all, Function<Identity, String> key, String value) {
    return all.stream()
        .filter(one -> !value.isEmpty() && key.apply(one.identity()).equalsIgnoreCase(value))
        .toList();
  }

  void tie(LinkedCourse link, Member user, Student student) {
    database.update(
        "INSERT INTO lti_student (course_id, user_id, student_id, label) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        link.id(),
        user.userId(),
        student.id(),
        user.name().isEmpty() || user.email().isEmpty()
            ? user.label()
            : user.name() + ", " + user.email());
  }

  /**
   * Moodle lists a non-editing teacher as a learner. Their line is deleted if it is empty and only
   * the platform gave it.
   */
  public void removeEmptyLine(LinkedCourse link, Member teacher) {
    database.change(
        () ->
            known(link, teacher)
                .filter(line -> lab.students().fromPlatform(link.id()).contains(line.id()))
                .filter(new EmptyLines(database)::isEmpty)
                .ifPresent(line -> database.update("DELETE FROM student WHERE id = ?", line.id())));
  }

  /** For a wrong match. Whoever is signed in as the student is signed out. */
  public void untie(Student student) {
    database.change(
        () -> {
          database.update("DELETE FROM lti_student WHERE student_id = ?", student.id());
          database.update("DELETE FROM session WHERE student_id = ?", student.id());
        });
  }
}
