package shiftlab.course.people;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import shiftlab.course.store.Database;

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

  public Student add(int courseId, Identity line) {
    long seed = Secrets.seed();
    int id =
        database.insert(
            "INSERT INTO student (course_id, name, group_name, list_number, email, external_id, seed) VALUES (?, ?, ?, ?, ?, ?, ?)",
            courseId,
            line.name(),
            line.group(),
            line.number(),
            line.email(),
            line.externalId(),
            seed);
    return new Student(id, courseId, line, seed, false, false);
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
    return RosterPlanner.plan(all(courseId), lines, answers);
  }

  /**
   * Takes a plan's own steps, or returns false, with nothing changed, if the students would be too
   * many. Go through {@code PeopleChanges}, which looks after terms and logs.
   */
  public boolean enrol(int courseId, RosterPlan plan) {
    return database.write(
        () -> {
          if (!hasRoom(courseId, plan.count(RosterPlan.Effect.NEW))) {
            return false;
          }
          for (RosterPlan.Step step : plan.steps()) {
            Student known = step.known();
            if (known == null) {
              add(courseId, step.line());
            } else if (step.effect() != RosterPlan.Effect.SAME) {
              update(known, step.line());
              setRemoved(known, false);
            }
          }
          return true;
        });
  }

  @Deprecated
  public boolean merge(int courseId, List<Identity> lines) {
    return database.write(() -> enrol(courseId, plan(courseId, lines)));
  }
}
