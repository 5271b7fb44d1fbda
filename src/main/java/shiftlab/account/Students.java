package shiftlab.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import shiftlab.db.Database;
import shiftlab.roster.Foreknown;
import shiftlab.roster.ListedLine;
import shiftlab.roster.NameIndex;
import shiftlab.roster.RosterPlan;
import shiftlab.roster.RosterPlanner;
import shiftlab.security.Secrets;

/** The students of the courses. */
public final class Students {
  public static final int MAX_IN_COURSE = 5_000;

  private final Database database;

  public Students(Database database) {
    this.database = database;
  }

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

  /** The named groups, in order. */
  public List<String> groups(int courseId) {
    return database
        .list(
            "SELECT DISTINCT group_name FROM student WHERE course_id = ? AND group_name <> '' AND NOT removed",
            row -> row.getString(1),
            courseId)
        .stream()
        .sorted(Comparator.comparing(Names::sortKey))
        .toList();
  }

  /** The sets of students who claim one number in one group. */
  public static List<List<Student>> clashes(List<Student> enrolled) {
    return enrolled.stream()
        .collect(
            Collectors.groupingBy(
                student -> student.number() + " " + student.group(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(claimants -> claimants.size() > 1)
        .toList();
  }

  /**
   * The pairs of lines in one group that may be one student who joined again. The second of each is
   * the newer, and is enrolled.
   */
  public static List<List<Student>> twins(List<Student> all) {
    List<ListedLine> lines = ListedLine.of(all.stream().map(Student::identity).toList());
    List<List<Student>> twins = new ArrayList<>();
    for (List<ListedLine> group :
        lines.stream()
            .collect(
                Collectors.groupingBy(ListedLine::group, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      NameIndex names = new NameIndex(group);
      for (ListedLine line : group) {
        Student newer = all.get(line.index());
        if (newer.hasCode() && !newer.removed()) {
          names
              .fitting(
                  line.name(),
                  other -> all.get(other.index()).id() < newer.id() && !other.contradicts(line))
              .findFirst()
              .ifPresent(other -> twins.add(List.of(all.get(other.index()), newer)));
        }
      }
    }
    return twins;
  }

  public boolean hasRoom(int courseId, int more) {
    return database.count("SELECT count(*) FROM student WHERE course_id = ?", courseId) + more
        <= MAX_IN_COURSE;
  }

  /** A line that staff add by hand. */
  public Student add(int courseId, Identity line) {
    return add(courseId, line, Origin.STAFF);
  }

  /** Empty if the course is full. */
  public Optional<Student> addIfRoom(int courseId, Identity line, Origin origin) {
    return database.write(
        () -> hasRoom(courseId, 1) ? Optional.of(add(courseId, line, origin)) : Optional.empty());
  }

  private Student add(int courseId, Identity line, Origin origin) {
    long seed = Secrets.seed();
    int id =
        database.insert(
            "INSERT INTO student (course_id, name, group_name, list_number, email, external_id, seed, origin) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            courseId,
            line.name(),
            line.group(),
            line.number(),
            line.email(),
            line.externalId(),
            seed,
            origin.stored());
    return new Student(id, courseId, line, seed, false, false);
  }

  /** The ids of the enrolled students whose lines came in this way. */
  public Set<Integer> from(int courseId, Origin origin) {
    return new HashSet<>(
        database.list(
            "SELECT id FROM student WHERE course_id = ? AND origin = ? AND NOT removed",
            row -> row.getInt(1),
            courseId,
            origin.stored()));
  }

  /** The ids of the enrolled students whose lines came from a platform, and not from staff. */
  public Set<Integer> fromPlatform(int courseId) {
    Set<Integer> ids = from(courseId, Origin.ROSTER);
    ids.addAll(from(courseId, Origin.PLATFORM));
    return ids;
  }

  /** Call it before the absorbed line is deleted. */
  public void mergeOrigins(Student kept, Student absorbed) {
    addOrigin(kept, originOf(absorbed));
  }

  private Origin originOf(Student student) {
    return database
        .find(
            "SELECT origin FROM student WHERE id = ?",
            row -> Origin.of(row.getString(1)),
            student.id())
        .orElseThrow();
  }

  private void addOrigin(Student student, Origin origin) {
    database.update(
        "UPDATE student SET origin = ? WHERE id = ?",
        Collections.min(List.of(origin, originOf(student))).stored(),
        student.id());
  }

  public void update(Student student, Identity line) {
    database.update(
        "UPDATE student SET name = ?, group_name = ?, list_number = ?, email = ?, external_id = ? WHERE id = ?",
        line.name(),
        line.group(),
        line.number(),
        line.email(),
        line.externalId(),
        student.id());
  }

  /** A removed student cannot sign in, and keeps their work. */
  public void setRemoved(Student student, boolean removed) {
    database.update("UPDATE student SET removed = ? WHERE id = ?", removed, student.id());
  }

  /** What importing the lines would do, with no doubt answered. */
  public RosterPlan plan(int courseId, List<Identity> lines) {
    return plan(courseId, lines, RosterPlan.Answers.NONE);
  }

  public RosterPlan plan(int courseId, List<Identity> lines, RosterPlan.Answers answers) {
    return plan(courseId, lines, answers, Foreknown.NOTHING);
  }

  public RosterPlan plan(
      int courseId, List<Identity> lines, RosterPlan.Answers answers, Foreknown foreknown) {
    return RosterPlanner.plan(all(courseId), lines, answers, foreknown);
  }

  /**
   * Takes an imported list's own steps, or returns false, with nothing changed, if the students
   * would be too many. Go through {@code PeopleChanges}, which looks after terms and logs.
   */
  public boolean enrol(int courseId, RosterPlan plan, Origin origin) {
    return database.write(
        () -> {
          if (!hasRoom(courseId, plan.count(RosterPlan.Effect.NEW))) {
            return false;
          }
          for (RosterPlan.Step step : plan.steps()) {
            Student known = step.known();
            if (known == null) {
              add(courseId, step.line(), origin);
              continue;
            }
            addOrigin(known, origin);
            if (step.effect() != RosterPlan.Effect.SAME) {
              update(known, step.line());
              setRemoved(known, false);
            }
          }
          return true;
        });
  }

  @Deprecated
  public boolean merge(int courseId, List<Identity> lines) {
    return database.write(() -> enrol(courseId, plan(courseId, lines), Origin.LIST));
  }
}
