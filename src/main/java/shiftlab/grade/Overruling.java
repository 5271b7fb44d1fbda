package shiftlab.grade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.http.Visit;
import shiftlab.marking.Points;
import shiftlab.security.Secrets;

/**
 * Gathers what would keep a mark from counting: an override of its line or of the total, or an oral
 * mark. A form lists these obstacles by {@code grade/overruling}, each with a tick that lifts it on
 * saving.
 */
public final class Overruling {
  public static final String NOT_COUNTED = "assignment.overruled.warning";

  private final Adjustments adjustments;
  private final Overrides overrides;
  private final Visit visit;
  private final Teaching at;
  private final List<Obstacle> obstacles = new ArrayList<>();

  /**
   * The name of its {@code field} is a hash of its value, so a tick never lifts an obstacle that
   * has changed since the form was shown.
   */
  public record Obstacle(
      Student student, String text, String label, String field, boolean ticked, Runnable lift) {}

  Overruling(Adjustments adjustments, Overrides overrides, Visit visit, Teaching at) {
    this.adjustments = adjustments;
    this.overrides = overrides;
    this.visit = visit;
    this.at = at;
  }

  /** Adds the student's overrides of the total, and of the lines with these ids. */
  public Overruling overrides(Student student, Collection<String> lines) {
    Grading grading = at.assignment().grading();
    for (Overrides.Entry entry : overrides.of(at.assignment(), student)) {
      String line = entry.line();
      Runnable lift = () -> adjustments.override(at, student, line, null, "");
      if (line.equals(Overrides.TOTAL)) {
        Points points = new Points(grading.scale().pointsFor(entry.share()), grading.points());
        add(student, line, "total", entry, lift, points, entry.reason());
      } else if (lines.contains(line) && grading.weight(line) > 0) {
        add(
            student,
            line,
            "part",
            entry,
            lift,
            grading.worth(line).points(entry.share()),
            entry.reason(),
            visit.messages().get("sheet.part." + line));
      }
    }
    return this;
  }

  /** The same for several students' overrides of one line, as when identical work gets one mark. */
  public void overrides(Stream<Student> students, String line) {
    students.distinct().forEach(student -> overrides(student, List.of(line)));
  }

  /**
   * Adds an obstacle that is worded under {@code assignment.overruled.KIND}, with these details.
   */
  public void add(
      Student student, String line, String kind, Object value, Runnable lift, Object... details) {
    String field = "lift-" + Secrets.hash(student.id() + line + value).substring(0, 12);
    String key = "assignment.overruled." + kind;
    obstacles.add(
        new Obstacle(
            student,
            visit.messages().get(key, details),
            visit.messages().get(key + ".lift"),
            field,
            visit.isPost() && visit.form().has(field),
            lift));
  }

  public List<Obstacle> obstacles() {
    return obstacles;
  }

  public boolean liftsAny() {
    return obstacles.stream().anyMatch(Obstacle::ticked);
  }

  /** Forgets the obstacles that turn out not to bear on what was entered. */
  public void only(Predicate<Obstacle> bearing) {
    obstacles.removeIf(bearing.negate());
  }

  /** The key of the notice after saving: the usual one, unless the mark does not count. */
  public String notice(String usual) {
    return remains() ? NOT_COUNTED : usual;
  }

  /** Whether any obstacle will still be there after saving. */
  public boolean remains() {
    return !obstacles.stream().allMatch(Obstacle::ticked);
  }

  /**
   * Saves a typed mark and lifts the ticked obstacles, and returns whether it did. Staff know what
   * they typed, so the preview comes only where something is lifted.
   */
  public boolean saveMark(Preview preview, Runnable marking) {
    List<Student> freed =
        obstacles.stream().filter(Obstacle::ticked).map(Obstacle::student).distinct().toList();
    return save(preview, freed, marking);
  }

  /** The same for a change that is previewed if it lowers the grade of any of these students. */
  public boolean save(Preview preview, List<Student> whose, Runnable change) {
    Runnable both =
        () -> {
          obstacles.stream().filter(Obstacle::ticked).forEach(one -> one.lift().run());
          change.run();
        };
    return adjustments.changeIfAllowed(preview, at.assignment(), whose, both);
  }
}
