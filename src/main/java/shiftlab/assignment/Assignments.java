package shiftlab.assignment;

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
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.db.TableCache;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.cost.Marking;
import shiftlab.search.Notation;

/**
 * The assignments. Nearly every request needs one and they seldom change, so they are kept in
 * memory; only the serving process writes them.
 */
public final class Assignments {
  private static final TypeReference<Map<String, Integer>> WEIGHTS = new TypeReference<>() {};
  private static final TypeReference<List<String>> GROUPS = new TypeReference<>() {};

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
  private final Allowances allowances;
  private final TableCache<Map<Integer, Assignment>> cache;

  public Assignments(Database database, Courses courses) {
    this.database = database;
    this.courses = courses;
    allowances = new Allowances(database);
    cache = database.cache(this::load, "assignment", "allowance", "course", "student");
  }

  public Optional<Assignment> find(int id) {
    return Optional.ofNullable(cache.get().get(id));
  }

  /**
   * Of every course, oldest first. The copies in which staff view one as a student are left out.
   */
  public Collection<Assignment> all() {
    return cache.get().values().stream().filter(one -> !one.course().isRehearsal()).toList();
  }

  public List<Assignment> of(int courseId) {
    return cache.get().values().stream()
        .filter(assignment -> assignment.course().id() == courseId)
        .toList();
  }

  /** Those that are scheduled or open for anyone. */
  public Stream<Assignment> running(Instant now) {
    return all().stream().filter(one -> !one.course().archived() && one.isRunning(now));
  }

  /**
   * An assignment with just these settings and an id above that one, such as the first half of a
   * double click has made.
   */
  public Optional<Assignment> twin(Course course, Settings settings, int above) {
    return of(course.id()).stream()
        .filter(known -> known.id() > above && known.settings().equals(settings))
        .findFirst();
  }

  /** A double click finds the assignment that its first click made. */
  public Assignment findOrCreate(Course course, Settings settings) {
    return database.write(
        () -> twin(course, settings, 0).orElseGet(() -> create(course, settings)));
  }

  public Assignment create(Course course, Settings settings) {
    Map<String, @Nullable Object> columns = columns(settings);
    columns.put("course_id", course.id());
    int id =
        database.insert(
            "INSERT INTO assignment ("
                + String.join(", ", columns.keySet())
                + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1)
                + ")",
            columns.values().toArray());
    return new Assignment(id, course, settings, false, List.of());
  }

  public void update(Assignment assignment, Settings settings) {
    Map<String, @Nullable Object> columns = columns(settings);
    database.update(
        "UPDATE assignment SET " + String.join(" = ?, ", columns.keySet()) + " = ? WHERE id = ?",
        Stream.concat(columns.values().stream(), Stream.of(assignment.id())).toArray());
  }

  public void setReleased(Assignment assignment, boolean released) {
    database.update("UPDATE assignment SET released = ? WHERE id = ?", released, assignment.id());
  }

  /** Replaces what this student or group had. Terms that give nothing take that away. */
  public void allow(Assignment assignment, Allowance allowance) {
    allowances.replace(assignment, allowance);
  }

  /** Passes each group's terms, and its place in the assignment, on to its new name. */
  public void renameGroups(Assignment assignment, Map<String, String> newNames) {
    Assignment renamed = assignment.renamed(newNames);
    database.change(
        () -> {
          update(assignment, renamed.settings());
          allowances.replaceAll(renamed);
        });
  }

  /** Only an assignment that holds no work and no marks can go. Returns whether it did. */
  public boolean deleteIfUnused(Assignment assignment) {
    return database.update("DELETE FROM assignment WHERE id = ?" + UNUSED, assignment.id()) > 0;
  }

  /** The settings by column. */
  private static Map<String, @Nullable Object> columns(Settings settings) {
    Schedule schedule = settings.schedule();
    Settings.Rules rules = settings.rules();
    Grading grading = settings.grading();
    BigDecimal passMark = grading.scale().passMark();
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    columns.put("title", settings.title());
    columns.put("instructions", settings.instructions());
    columns.put("set_id", settings.tasks().setId());
    columns.put("coding", settings.tasks().coding().name());
    columns.put("notation", settings.tasks().notation().id());
    columns.put("programs", settings.tasks().programs().name());
    columns.put("opens_at", schedule.opens().toEpochMilli());
    columns.put("due_at", schedule.due().toEpochMilli());
    columns.put("closes_at", schedule.closes().toEpochMilli());
    columns.put("attempts", rules.attempts());
    columns.put("feedback", rules.feedback().name());
    columns.put("solutions", rules.solutions().name());
    columns.put("explorer_allowed", rules.explorerAllowed());
    columns.put("weights", Stored.json(new TreeMap<>(grading.weights())));
    columns.put("slip_penalty", grading.slipPenalty().toPlainString());
    columns.put("late_factor", grading.lateFactor().toPlainString());
    columns.put("points", grading.points().toPlainString());
    columns.put("rounding", grading.scale().rounding().name());
    columns.put("pass_mark", passMark == null ? null : passMark.toPlainString());
    columns.put("counted", grading.counted().name());
    columns.put("marking", grading.marking().name());
    columns.put("defence_required", grading.defenceRequired());
    columns.put("defence_at_home", grading.quiz());
    columns.put("only_groups", Stored.json(settings.groups()));
    return columns;
  }

  private Map<Integer, Assignment> load() {
    Map<Integer, Assignment> byId = new LinkedHashMap<>();
    database
        .list("SELECT * FROM assignment ORDER BY id", this::read)
        .forEach(assignment -> byId.put(assignment.id(), assignment));
    return Collections.unmodifiableMap(byId);
  }

  private Assignment read(ResultSet row) throws SQLException {
    String passMark = row.getString("pass_mark");
    Settings settings =
        new Settings(
            row.getString("title"),
            row.getString("instructions"),
            new Settings.Tasks(
                row.getString("set_id"),
                Settings.CodingMode.valueOf(row.getString("coding")),
                Notation.byId(row.getString("notation")),
                Settings.Programs.valueOf(row.getString("programs"))),
            Schedule.read(row),
            new Settings.Rules(
                row.getInt("attempts"),
                FeedbackLevel.valueOf(row.getString("feedback")),
                Settings.Solutions.valueOf(row.getString("solutions")),
                row.getBoolean("explorer_allowed")),
            new Grading(
                Stored.parse(row.getString("weights"), WEIGHTS),
                new BigDecimal(row.getString("slip_penalty")),
                new BigDecimal(row.getString("late_factor")),
                new Scale(
                    new BigDecimal(row.getString("points")),
                    Scale.Rounding.valueOf(row.getString("rounding")),
                    passMark == null ? null : new BigDecimal(passMark)),
                Grading.Counted.valueOf(row.getString("counted")),
                Marking.valueOf(row.getString("marking")),
                row.getBoolean("defence_required"),
                row.getBoolean("defence_at_home")),
            Stored.parse(row.getString("only_groups"), GROUPS));
    int id = row.getInt("id");
    return allowances.withFarthest(
        new Assignment(
            id,
            courses.get(row.getInt("course_id")),
            settings,
            row.getBoolean("released"),
            allowances.of(id)));
  }
}
