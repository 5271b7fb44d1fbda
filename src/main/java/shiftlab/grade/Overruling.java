package shiftlab.grade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.http.Messages;
import shiftlab.http.Visit;
import shiftlab.security.Secrets;

/**
 * What would keep a mark from counting: an override of its part or of the total, or an oral mark. A
 * form lists these by {@code grade/overruling}, each with a tick that lifts it on saving.
 */
public final class Overruling {
  public static final String NOT_COUNTED = "assignment.overruled.warning";

  private final Adjustments adjustments;
  private final Overrides overrides;
  private final Visit visit;
  private final Teaching at;
  private final List<Obstacle> obstacles = new ArrayList<>();

  /** The field's name follows the value, so a tick never lifts one that has changed since. */
  public record Obstacle(
      Student student,
      String part,
      String text,
      String label,
      String field,
      boolean ticked,
      Runnable lift) {}

  Overruling(Adjustments adjustments, Overrides overrides, Visit visit, Teaching at) {
    this.adjustments = adjustments;
    this.overrides = overrides;
    this.visit = visit;
    this.at = at;
  }

  /** Adds the student's overrides of the total, and of the parts with these ids. */
  public Overruling overrides(Student student, Collection<String> parts) {
    Messages messages = visit.messages();
    Grading grading = at.assignment().grading();

    for (Overrides.Entry entry : overrides.of(at.assignment(), student)) {
      String part = entry.part();
      Runnable lift = () -> adjustments.override(at, student, part, null, "");
      if (part.equals(Overrides.TOTAL)) {
        String points = messages.outOf(grading.scale().pointsFor(entry.share()), grading.points());
        add(student, part, "total", entry, lift, points, entry.reason());
      } else if (parts.contains(part) && grading.weight(part) > 0) {
        String points = messages.outOf(grading.worth(part), entry.share());
        String name = messages.get("sheet.part." + part);
        add(student, part, "part", entry, lift, points, entry.reason(), name);
      }
    }
    return this;
  }

  /**
   * Adds an obstacle that is worded under {@code assignment.overruled.KIND}, with these details.
   */
  public void add(
      Student student, String part, String kind, Object value, Runnable lift, Object... details) {
    String field = "lift-" + Secrets.hash(student.id() + part + value).substring(0, 12);
    String key = "assignment.overruled." + kind;
    obstacles.add(
        new Obstacle(
            student,
            part,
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

  public boolean remains() {
    return !obstacles.stream().allMatch(Obstacle::ticked);
  }

  /**
   * Saves a typed mark and lifts what is ticked, and returns whether it did. A typed number is its
   * own result, so only the lifting is previewed.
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
