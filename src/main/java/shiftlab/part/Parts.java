package shiftlab.part;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import shiftlab.assignment.Grading;
import shiftlab.grade.GradeItem;

/** The parts of the lab, in its order. {@code app} adds them once, before any request. */
public final class Parts {
  private final List<Part> all = new ArrayList<>();

  public void add(Part... parts) {
    all.addAll(List.of(parts));
  }

  public List<Part> all() {
    return Collections.unmodifiableList(all);
  }

  /**
   * The first part. Pages show it in full, and the gradebook and the exports count its attempts.
   */
  public Part main() {
    return all.get(0);
  }

  public Optional<Part> byId(String id) {
    return all.stream().filter(part -> part.id().equals(id)).findFirst();
  }

  /** Those that are switched on. */
  public List<Part> askedBy(Grading grading) {
    return all.stream().filter(part -> part.isAskedBy(grading)).toList();
  }

  /** Those that are switched on, except the main one. */
  public List<Part> furtherIn(Grading grading) {
    return askedBy(grading).stream().filter(part -> !part.equals(main())).toList();
  }

  /** Whether any part that is switched on passes the test. */
  public boolean anyIn(Grading grading, Predicate<Part> test) {
    return all.stream().anyMatch(part -> test.test(part) && part.isAskedBy(grading));
  }

  /** Whether any part that is switched on is about the student's variant. */
  public boolean usesTask(Grading grading) {
    return anyIn(grading, part -> part.reveals() == Part.Reveals.THE_TASK);
  }

  /** All that an assignment can switch on. */
  public List<GradeItem> items() {
    return all.stream().flatMap(part -> part.items().stream()).toList();
  }

  public List<GradeItem> itemsIn(Grading grading) {
    return items().stream().filter(item -> item.weightIn(grading) > 0).toList();
  }
}
