package shiftlab.course.assignment;

import com.fasterxml.jackson.core.type.TypeReference;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shiftlab.course.people.Course;
import shiftlab.course.people.Courses;
import shiftlab.course.store.Database;
import shiftlab.course.store.Kept;
import shiftlab.course.store.Stored;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.cost.Marking;

/**
 * The assignments. Nearly every request needs one and they seldom change, so they are kept in
 * memory; only the serving process writes them.
 */
public final class Assignments {
  private static final TypeReference<Map<String, Integer>> WEIGHTS = new TypeReference<>() {};
  private static final List<String> SETTINGS =
      List.of(
          "title",
          "set_id",
          "coding",
          "opens_at",
          "due_at",
          "closes_at",
          "attempts",
          "feedback",
          "solutions",
          "explorer_allowed",
          "weights",
          "slip_penalty",
          "late_factor",
          "points",
          "counted",
          "marking");

  /** Whatever a student saves or hands in gives them a row in {@code work}. */
  private static final String UNUSED =
      Stream.of("work", "oral_mark", "override", "comment")
          .map(
              table ->
                  " AND NOT EXISTS (SELECT 1 FROM "
                      + table
                      + " WHERE assignment_id = assignment.id)")
          .collect(Collectors.joining());

  private final Database database;
  private final Courses courses;
  private final Kept<Map<Integer, Assignment>> kept;

  public Assignments(Database database, Courses courses) {
    this.database = database;
    this.courses = courses;
    kept = database.keep(this::load, "assignment", "allowance", "course", "student");
  }

  public Optional<Assignment> find(int id) {
    return Optional.ofNullable(kept.get().get(id));
  }

  /** Of every course, oldest first. */
  public Collection<Assignment> all() {
    return kept.get().values();
  }

  public List<Assignment> of(int courseId) {
    return all().stream().filter(assignment -> assignment.course().id() == courseId).toList();
  }

  /** Those that are scheduled or open for anyone. */
  public Stream<Assignment> running(Instant now) {
    return all().stream().filter(assignment -> assignment.isRunning(now));
  }

  public Assignment create(Course course, Settings settings) {
    int id =
        database.insert(
            "INSERT INTO assignment ("
                + String.join(", ", SETTINGS)
                + ", course_id) VALUES ("
                + "?, ".repeat(SETTINGS.size())
                + "?)",
            values(settings, course.id()));
    return new Assignment(id, course, settings, false, List.of());
  }

  public void update(Assignment assignment, Settings settings) {
    database.update(
        "UPDATE assignment SET " + String.join(" = ?, ", SETTINGS) + " = ? WHERE id = ?",
        values(settings, assignment.id()));
  }

  public void setReleased(Assignment assignment, boolean released) {
    database.update("UPDATE assignment SET released = ? WHERE id = ?", released, assignment.id());
  }

  /** Replaces what this student or group had. With no days and no attempts it takes that away. */
  public void allow(Assignment assignment, Allowance allowance) {
    Integer studentId = allowance.studentId();
    String group = allowance.group();
    int days = allowance.extraDays();
    int attempts = allowance.extraAttempts();
    database.change(
        () -> {
          database.update(
              "DELETE FROM allowance WHERE assignment_id = ? AND (student_id = ? OR group_name = ?)",
              assignment.id(),
              studentId,
              group);
          if (days > 0 || attempts > 0) {
            database.update(
                "INSERT INTO allowance (assignment_id, student_id, group_name, extra_days, extra_attempts) VALUES (?, ?, ?, ?, ?)",
                assignment.id(),
                studentId,
                group,
                days,
                attempts);
          }
        });
  }

  /** Only an assignment that holds no work and no marks can go. Returns whether it did. */
  public boolean deleteIfUnused(Assignment assignment) {
    return database.update("DELETE FROM assignment WHERE id = ?" + UNUSED, assignment.id()) > 0;
  }

  private static Object[] values(Settings settings, int id) {
    Schedule schedule = settings.schedule();
    Settings.Rules rules = settings.rules();
    Grading grading = settings.grading();
    return new Object[] {
      settings.title(),
      settings.tasks().setId(),
      settings.tasks().coding().name(),
      schedule.opens().toEpochMilli(),
      schedule.due().toEpochMilli(),
      schedule.closes().toEpochMilli(),
      rules.attempts(),
      rules.feedback().name(),
      rules.solutions().name(),
      rules.explorerAllowed(),
      Stored.json(new TreeMap<>(grading.weights())),
      grading.slipPenalty().toPlainString(),
      grading.lateFactor().toPlainString(),
      grading.points().toPlainString(),
      grading.counted().name(),
      grading.marking().name(),
      id
    };
  }

  private Map<Integer, Assignment> load() {
    Map<Integer, Assignment> byId = new LinkedHashMap<>();
    database
        .list("SELECT * FROM assignment ORDER BY id", this::read)
        .forEach(assignment -> byId.put(assignment.id(), assignment));
    return Collections.unmodifiableMap(byId);
  }

  private Assignment read(ResultSet row) throws SQLException {
    Settings settings =
        new Settings(
            row.getString("title"),
            new Settings.Tasks(
                row.getString("set_id"), Settings.CodingMode.valueOf(row.getString("coding"))),
            new Schedule(
                Stored.instant(row, "opens_at"),
                Stored.instant(row, "due_at"),
                Stored.instant(row, "closes_at")),
            new Settings.Rules(
                row.getInt("attempts"),
                FeedbackLevel.valueOf(row.getString("feedback")),
                Settings.Solutions.valueOf(row.getString("solutions")),
                row.getBoolean("explorer_allowed")),
            new Grading(
                Stored.parse(row.getString("weights"), WEIGHTS),
                new BigDecimal(row.getString("slip_penalty")),
                new BigDecimal(row.getString("late_factor")),
                new BigDecimal(row.getString("points")),
                Grading.Counted.valueOf(row.getString("counted")),
                Marking.valueOf(row.getString("marking"))));
    int id = row.getInt("id");
    return new Assignment(
        id,
        courses.get(row.getInt("course_id")),
        settings,
        row.getBoolean("released"),
        database.list(
            "SELECT * FROM allowance WHERE assignment_id = ? ORDER BY id",
            Assignments::readAllowance,
            id),
        database.count(
            "SELECT coalesce(max(extra_days), 0) FROM allowance WHERE assignment_id = ? AND EXISTS (SELECT 1 FROM student"
                + " WHERE course_id = ? AND NOT removed AND (student.id = student_id OR student.group_name = allowance.group_name))",
            id,
            row.getInt("course_id")));
  }

  private static Allowance readAllowance(ResultSet row) throws SQLException {
    return new Allowance(
        Stored.integerOrNull(row, "student_id"),
        row.getString("group_name"),
        row.getInt("extra_days"),
        row.getInt("extra_attempts"));
  }
}
