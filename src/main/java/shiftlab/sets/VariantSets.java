package shiftlab.sets;

import com.fasterxml.jackson.core.type.TypeReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.assignment.Settings;
import shiftlab.db.Database;
import shiftlab.db.Stored;
import shiftlab.db.TableCache;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.sets.KnownSet.Source;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

/** Stores the variant sets that assignments can use. Those in use are kept in memory. */
public final class VariantSets {

  public static final int MAX_PER_COURSE = 50;

  private static final TypeReference<List<Row>> ROWS = new TypeReference<>() {};
  private static final String IS_USED = "CAST(id AS TEXT) IN (SELECT set_id FROM assignment)";
  private static final String IS_OFFERED =
      "(course_id = ? OR source = 'FILE' OR CAST(id AS TEXT) IN (SELECT set_id FROM assignment WHERE course_id = ?))";

  private final VariantSet handout = VariantSet.handout();
  private final Database database;
  private final TableCache<Map<String, VariantSet>> used;

  private record Row(int number, String text, String pattern, int prime) {}

  public VariantSets(Database database) {
    this.database = database;
    used = database.cache(this::loadUsed, "variant_set", "assignment", "course");
  }

  public VariantSet handout() {
    return handout;
  }

  /** It is asked on every public worksheet, so for a set in use it must not read the disk. */
  public Optional<VariantSet> find(String id) {
    if (id.equals(Settings.Tasks.HANDOUT)) {
      return Optional.of(handout);
    }
    if (!isStoredId(id)) {
      return Optional.empty();
    }
    return Optional.ofNullable(used.get().get(id))
        .or(
            () ->
                database.find(
                    "SELECT * FROM variant_set WHERE id = ?",
                    VariantSets::content,
                    Integer.parseInt(id)));
  }

  /** The set, if this course may use it. */
  public Optional<KnownSet> find(Course course, String id) {
    if (id.equals(Settings.Tasks.HANDOUT)) {
      return Optional.of(new KnownSet(Settings.Tasks.HANDOUT, Source.HANDOUT, "", handout));
    }
    return isStoredId(id)
        ? database.find(
            "SELECT * FROM variant_set WHERE id = ? AND " + IS_OFFERED,
            VariantSets::known,
            Integer.parseInt(id),
            course.id(),
            course.id())
        : Optional.empty();
  }

  /** The handout's set, then the others from the oldest. They are read one at a time. */
  public Stream<KnownSet> offered(Course course) {
    List<String> stored =
        database.list(
            "SELECT id FROM variant_set WHERE " + IS_OFFERED + " ORDER BY id",
            row -> row.getString("id"),
            course.id(),
            course.id());
    return Stream.concat(Stream.of(Settings.Tasks.HANDOUT), stored.stream())
        .flatMap(id -> find(course, id).stream());
  }

  /**
   * Returns the new set's id, or nothing if the course has too many. A title that is taken gets a
   * number, and a double click finds the set that its first click made.
   */
  public Optional<String> add(Course course, String title, String origin, VariantSet content) {
    return database.write(
        () -> {
          Map<String, String> ids = idsByTitle(course);
          String free = title;
          for (int copy = 2; ids.containsKey(free); copy++) {
            Optional<String> same =
                Optional.ofNullable(ids.get(free))
                    .filter(id -> find(id).orElseThrow().variants().equals(content.variants()));
            if (same.isPresent()) {
              return same;
            }
            free = KnownSet.fitted(title, " (" + copy + ")");
          }
          return ids.size() >= MAX_PER_COURSE
              ? Optional.empty()
              : Optional.of(insert(course.id(), new KnownSet(free, Source.OWN, origin, content)));
        });
  }

  /** Returns false if another of the course's sets has that title. */
  boolean rename(Course course, KnownSet set, String title) {
    return database.write(
        () ->
            idsByTitle(course).getOrDefault(title, set.id()).equals(set.id())
                && database.update(
                        "UPDATE variant_set SET title = ? WHERE id = ?",
                        title,
                        Integer.parseInt(set.id()))
                    > 0);
  }

  /**
   * Returns false if the set is no longer as it was read. Go through {@link VariantChanges}, which
   * tells the assignments' logs.
   */
  boolean replace(KnownSet set, VariantSet next) {
    return database.update(
            "UPDATE variant_set SET variants = ?, origin = '' WHERE id = ? AND source = 'OWN' AND variants = ?",
            stored(next),
            Integer.parseInt(set.id()),
            stored(set.content()))
        > 0;
  }

  /** Returns whether the set went. */
  boolean deleteIfUnused(KnownSet set) {
    return database.update(
            "DELETE FROM variant_set WHERE id = ? AND source = 'OWN' AND NOT " + IS_USED,
            Integer.parseInt(set.id()))
        > 0;
  }

  /**
   * Makes these the sets from files. A changed file is a new set, so no assignment's tasks follow
   * it. Returns the names of the files that have now changed or gone under an assignment.
   */
  public List<String> loadFiles(List<KnownSet> files) {
    return database.write(
        () -> {
          Set<String> before =
              new HashSet<>(
                  database.list(
                      "SELECT id FROM variant_set WHERE source = 'FILE'",
                      row -> row.getString("id")));
          database.update("UPDATE variant_set SET source = 'FORMER_FILE' WHERE source = 'FILE'");
          for (KnownSet file : files) {
            int known =
                database.update(
                    "UPDATE variant_set SET source = 'FILE', title = ? WHERE course_id IS NULL AND origin = ? AND radix = ? AND variants = ?",
                    file.title(),
                    file.origin(),
                    file.content().radix(),
                    stored(file.content()));
            if (known == 0) {
              insert(null, file);
            }
          }
          database.update(
              "DELETE FROM variant_set WHERE source = 'FORMER_FILE' AND NOT " + IS_USED);
          return database
              .list(
                  "SELECT * FROM variant_set WHERE source = 'FORMER_FILE' ORDER BY id",
                  VariantSets::known)
              .stream()
              .filter(set -> before.contains(set.id()))
              .map(KnownSet::origin)
              .toList();
        });
  }

  private String insert(@Nullable Integer courseId, KnownSet set) {
    return String.valueOf(
        database.insert(
            "INSERT INTO variant_set (course_id, source, title, origin, radix, variants) VALUES (?, ?, ?, ?, ?, ?)",
            courseId,
            set.source().name(),
            set.title(),
            set.origin(),
            set.content().radix(),
            stored(set.content())));
  }

  private Map<String, String> idsByTitle(Course course) {
    return database
        .list(
            "SELECT title, id FROM variant_set WHERE course_id = ?",
            row -> Map.entry(row.getString("title"), row.getString("id")),
            course.id())
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private Map<String, VariantSet> loadUsed() {
    return database
        .list("SELECT * FROM variant_set WHERE " + IS_USED, VariantSets::content)
        .stream()
        .collect(Collectors.toUnmodifiableMap(VariantSet::id, set -> set));
  }

  private static boolean isStoredId(String id) {
    return id.matches("[1-9]\\d{0,8}");
  }

  private static String stored(VariantSet set) {
    return Stored.json(
        set.variants().stream()
            .map(
                variant ->
                    new Row(
                        variant.number(),
                        variant.task().text().toString(),
                        variant.task().pattern().toString(),
                        variant.task().prime()))
            .toList());
  }

  private static KnownSet known(ResultSet row) throws SQLException {
    return new KnownSet(
        row.getString("title"),
        Source.valueOf(row.getString("source")),
        row.getString("origin"),
        content(row));
  }

  private static VariantSet content(ResultSet row) throws SQLException {
    int radix = row.getInt("radix");
    return new VariantSet(
        row.getString("id"),
        radix,
        Stored.parse(row.getString("variants"), ROWS).stream()
            .map(
                one ->
                    new Variant(
                        one.number(),
                        new Task(
                            Letters.of(one.text()), Letters.of(one.pattern()), one.prime(), radix)))
            .toList());
  }
}
