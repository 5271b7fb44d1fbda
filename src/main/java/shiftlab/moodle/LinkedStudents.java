package shiftlab.moodle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Identity;
import shiftlab.account.Origin;
import shiftlab.account.Student;
import shiftlab.account.Students;
import shiftlab.db.Database;
import shiftlab.moodle.lti.Member;
import shiftlab.roster.PlatformUsers;
import shiftlab.roster.StoredWork;
import shiftlab.roster.matching.PersonName;

/**
 * Stores which student each of a platform's users is, and decides that at a user's first launch.
 */
record LinkedStudents(
    Database database, Students students, StoredWork work, LinkedCourses linkedCourses)
    implements PlatformUsers {

  @Override
  public @Nullable String productOf(Course course) {
    return linkedCourses.productOf(course);
  }

  /** The id of each linked user's student, by the user's id, in the order of linking. */
  Map<String, Integer> byUser(int courseId) {
    Map<String, Integer> linked = new LinkedHashMap<>();
    database
        .list(
            "SELECT user_id, student_id FROM lti_student WHERE course_id = ? ORDER BY id",
            row -> Map.entry(row.getString("user_id"), row.getInt("student_id")),
            courseId)
        .forEach(link -> linked.put(link.getKey(), link.getValue()));
    return linked;
  }

  @Override
  public Map<Integer, User> byStudent(int courseId) {
    return database.byId(
        "SELECT student_id, label FROM lti_student WHERE course_id = ?",
        row -> userOf(row.getString("label")),
        courseId);
  }

  /** The email, if there is one, is the last word of the label that {@link #link} stores. */
  private static User userOf(String label) {
    String last = label.substring(label.lastIndexOf(' ') + 1);
    return new User(label, last.contains("@") ? last.toLowerCase(Locale.ROOT) : "");
  }

  /**
   * The student of a user who has launched, who may have been removed. Empty if they are new and
   * the course is full.
   */
  Optional<Student> admit(LinkedCourse link, Member user) {
    return known(link, user)
        .map(student -> named(student, user))
        .or(() -> database.write(() -> known(link, user).or(() -> matchOrAdd(link, user))));
  }

  /** A student who was added while the platform withheld names gets their name once it comes. */
  private Student named(Student student, Member user) {
    Identity identity = student.identity();
    if (user.name().isEmpty()
        || !identity.name().equals(new Member(user.userId(), "", identity.email(), "").label())) {
      return student;
    }
    Identity named = identity.named(user.name());
    students.update(student, named);
    return student.with(named);
  }

  private Optional<Student> known(LinkedCourse link, Member user) {
    return database
        .find(
            "SELECT student_id FROM lti_student WHERE course_id = ? AND user_id = ?",
            row -> row.getInt("student_id"),
            link.id(),
            user.userId())
        .flatMap(id -> students.find(link.id(), id));
  }

  /**
   * Users can edit their name and ID on Moodle, and some platforms do not confirm an email. So a
   * user is matched only by both email and surname, and only with a student who has no work.
   * Anybody else is added as a new student, whom staff can merge.
   */
  private Optional<Student> matchOrAdd(LinkedCourse link, Member user) {
    List<Student> all = students.all(link.id());
    Set<Integer> linked = byStudent(link.id()).keySet();
    List<Student> holders = holding(all, Identity::email, user.email());
    Optional<Student> listed =
        holders.stream()
            .filter(one -> holders.size() == 1 && !linked.contains(one.id()))
            .filter(
                one -> user.name().isEmpty() || PersonName.haveOneSurname(one.name(), user.name()))
            .findFirst();
    Optional<Student> claimed = listed.filter(work::hasNone);
    // A new entry would let a removed student back in.
    if (claimed.isEmpty() && listed.filter(Student::removed).isPresent()) {
      return listed;
    }
    Optional<Student> placed =
        claimed.or(() -> students.addIfRoom(link.id(), newIdentity(user, all), Origin.PLATFORM));
    placed.ifPresent(student -> link(user, student));
    return placed;
  }

  /** Exports match by the email and the ID, so a new student takes neither if another has it. */
  private static Identity newIdentity(Member user, List<Student> all) {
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

  void link(Member user, Student student) {
    database.update(
        "INSERT INTO lti_student (course_id, user_id, student_id, label) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        student.courseId(),
        user.userId(),
        student.id(),
        user.name().isEmpty() || user.email().isEmpty()
            ? user.label()
            : user.name() + ", " + user.email());
  }

  /**
   * Deletes a teacher's entry as a student, if only the platform gave it and it has no work. Moodle
   * lists a non-editing teacher as a learner.
   */
  void deleteIfUnused(LinkedCourse link, Member teacher) {
    database.change(
        () ->
            known(link, teacher)
                .filter(student -> !student.removed() && students.originOf(student).isPlatform())
                .filter(work::hasNone)
                .ifPresent(students::delete));
  }

  /** Undoes a wrong match. Whoever is signed in as the student is signed out. */
  void unlink(Student student) {
    database.change(
        () -> {
          database.update("DELETE FROM lti_student WHERE student_id = ?", student.id());
          students.signOut(student);
        });
  }

  @Override
  public void merge(Student kept, Student absorbed) {
    for (String table : List.of("lti_student", "lti_score")) {
      database.update(
          "UPDATE " + table + " SET student_id = ? WHERE student_id = ?", kept.id(), absorbed.id());
    }
  }
}
