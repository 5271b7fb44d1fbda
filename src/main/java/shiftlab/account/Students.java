package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shiftlab.db.Database;
import shiftlab.security.Secrets;

/**
 * Stores the students of the courses. A student who has been removed is still stored, but is no
 * longer "enrolled".
 */
public record Students(Database database) {
  public static final int MAX_IN_COURSE = 5_000;

  static Student read(ResultSet row) throws SQLException {
    return new Student(
        row.getInt("id"),
        row.getInt("course_id"),
        new Identity(
            row.getString("name"),
            row.getString("group_name"),
            row.getInt("list_number"),
            row.getString("email"),
            row.getString("external_id")),
        row.getLong("seed"),
        row.getString("code_hash") != null,
        row.getBoolean("removed"));
  }

  public Optional<Student> find(int courseId, int id) {
    return database.find(
        "SELECT * FROM student WHERE course_id = ? AND id = ?", Students::read, courseId, id);
  }

  /** Everyone, the removed too, by group and list number. */
  public List<Student> all(int courseId) {
    Map<String, String> groupKeys = new HashMap<>();
    return database
        .list(
            "SELECT * FROM student WHERE course_id = ? ORDER BY list_number, id",
            Students::read,
            courseId)
        .stream()
        .sorted(
            Comparator.comparing(
                student ->
                    groupKeys.computeIfAbsent(
                        student.group(), group -> Names.sortKey(group) + " " + group)))
        .toList();
  }

  public List<Student> enrolled(int courseId) {
    return all(courseId).stream().filter(student -> !student.removed()).toList();
  }

  /** The enrolled students who have no access code yet, the oldest first. */
  public List<Student> withoutCode(int courseId) {
    return database.list(
        "SELECT * FROM student WHERE course_id = ? AND code_hash IS NULL AND NOT removed ORDER BY id",
        Students::read,
        courseId);
  }

  /** The named groups, in order. */
  public List<String> groups(int courseId) {
    return database
        .list(
            "SELECT DISTINCT group_name FROM student WHERE course_id = ? AND group_name <> '' AND NOT removed",
            row -> row.getString("group_name"),
            courseId)
        .stream()
        .sorted(Comparator.comparing(Names::sortKey))
        .toList();
  }

  public boolean hasRoom(int courseId, int more) {
    return database.count("SELECT count(*) FROM student WHERE course_id = ?", courseId) + more
        <= MAX_IN_COURSE;
  }

  /** Adds a student as if staff had typed them in. */
  public Student add(int courseId, Identity identity) {
    return add(courseId, identity, Origin.STAFF);
  }

  /** Empty if the course is full. */
  public Optional<Student> addIfRoom(int courseId, Identity identity, Origin origin) {
    return database.write(
        () ->
            hasRoom(courseId, 1) ? Optional.of(add(courseId, identity, origin)) : Optional.empty());
  }

  public Student add(int courseId, Identity identity, Origin origin) {
    long seed = Secrets.seed();
    int id =
        database.insert(
            "INSERT INTO student (course_id, name, group_name, list_number, email, external_id, seed, origin) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            courseId,
            identity.name(),
            identity.group(),
            identity.number(),
            identity.email(),
            identity.externalId(),
            seed,
            origin.stored());
    return new Student(id, courseId, identity, seed, false, false);
  }

  /** The ids of the enrolled students who came in this way. */
  public Set<Integer> from(int courseId, Origin origin) {
    return new HashSet<>(
        database.list(
            "SELECT id FROM student WHERE course_id = ? AND origin = ? AND NOT removed",
            row -> row.getInt("id"),
            courseId,
            origin.stored()));
  }

  /** The ids of the enrolled students whom only a platform has named. */
  public Set<Integer> fromPlatform(int courseId) {
    Set<Integer> ids = from(courseId, Origin.ROSTER);
    ids.addAll(from(courseId, Origin.PLATFORM));
    return ids;
  }

  /** Unknown for a student who has just been deleted. */
  public Origin originOf(Student student) {
    return database
        .find(
            "SELECT origin FROM student WHERE id = ?",
            row -> Origin.of(row.getString("origin")),
            student.id())
        .orElse(Origin.UNKNOWN);
  }

  /** Records that the student has also come in this way. */
  public void addOrigin(Student student, Origin origin) {
    database.update(
        "UPDATE student SET origin = ? WHERE id = ?",
        Collections.min(List.of(origin, originOf(student))).stored(),
        student.id());
  }

  /**
   * To change a group, go through the roster's {@code RosterChanges}, which also looks after
   * special terms and the log.
   */
  public void update(Student student, Identity identity) {
    database.update(
        "UPDATE student SET name = ?, group_name = ?, list_number = ?, email = ?, external_id = ? WHERE id = ?",
        identity.name(),
        identity.group(),
        identity.number(),
        identity.email(),
        identity.externalId(),
        student.id());
  }

  /** A removed student cannot sign in, and keeps their work. */
  public void setRemoved(Student student, boolean removed) {
    database.update("UPDATE student SET removed = ? WHERE id = ?", removed, student.id());
  }

  public void signOut(Student student) {
    database.update("DELETE FROM session WHERE student_id = ?", student.id());
  }

  /** Deletes the student, and with them every row that refers to them. */
  public void delete(Student student) {
    database.update("DELETE FROM student WHERE id = ?", student.id());
  }

  /**
   * The last step of making one student of two. Call it inside the transaction that has passed the
   * absorbed one's work on. It fails if any table still has a row of theirs.
   */
  public void merge(Student kept, Student absorbed, Identity identity) {
    database.update(
        "UPDATE session SET student_id = ? WHERE student_id = ?", kept.id(), absorbed.id());
    for (String table : database.tablesWith("student_id")) {
      if (database.count("SELECT count(*) FROM " + table + " WHERE student_id = ?", absorbed.id())
          > 0) {
        throw new IllegalStateException("Merging would delete rows of " + table);
      }
    }
    addOrigin(kept, originOf(absorbed));
    delete(absorbed);
    update(kept, identity);
    setRemoved(kept, kept.removed() && absorbed.removed());
  }
}
