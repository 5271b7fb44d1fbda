package shiftlab.part;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.StaffLinks;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.grade.GradedPart;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Route;
import shiftlab.http.Tabs;
import shiftlab.marking.diagnosis.Mistake;

/**
 * A part of the lab that students hand in, such as the worksheet or the conclusion. Grades,
 * exports, merging, the report and the demo know a part only through this interface.
 *
 * <p>A new kind of part implements the methods that have no default, and gives its title under the
 * message {@code sheet.part.ID} and its task under {@code report.task.ID}.
 */
public interface Part extends GradedPart {

  /** The student's page for the part, and how its form is saved and handed in. */
  PartForm form(PartVisit visit);

  /** What one attempt holds, with no more feedback than the disclosure allows. */
  Fragment content(PartVisit visit, AttemptRow attempt, Disclosure disclosure);

  /**
   * The student's work as the JSON export has it, or empty if there is none. See {@link
   * PartRecord}.
   */
  Optional<Record> export(Assignment assignment, Student student, PartResult result);

  /**
   * For the demo: does the work of the made-up student at that place in the list, at about that
   * time.
   */
  void simulate(Simulation simulation, int place, Instant at);

  /**
   * Unless a part says otherwise, each of its attempts was {@linkplain Work#marked marked} as it
   * came in.
   */
  @Override
  default Marker marker(Assignment assignment, @Nullable Student student) {
    return new CreditMarker(assignment.grading());
  }

  /**
   * The id of the task that this part belongs to. Parts of one task share a page, a figure of
   * points in the settings, and the messages {@code sheet.task.ID} and {@code
   * report.whole-task.ID}.
   */
  default String task() {
    return id();
  }

  /** Whether the handout does not ask for it, so that the settings fold it away. */
  default boolean isExtra() {
    return false;
  }

  /** What else a solution of this part would give away. */
  enum Reveals {
    /** It has no solution to show. */
    NOTHING,
    /** The same part in any other assignment. */
    ITSELF,
    /** The search on the student's task, and so every part that is about a like task. */
    THE_TASK
  }

  default Reveals reveals() {
    return Reveals.ITSELF;
  }

  /** Whether the public explorer, which runs any search, could do this part for a student. */
  default boolean isSolvedByExplorer(Grading grading) {
    return reveals() == Reveals.THE_TASK;
  }

  /**
   * Whether a person gives all its marks. They read only the last attempt, so going back to an
   * earlier text counts as a new attempt.
   */
  default boolean isMarkedByHand() {
    return false;
  }

  /**
   * Whether a student is doing it under supervision just now, so that the public pages must solve
   * nothing.
   */
  default boolean isBeingTaken(Assignment assignment) {
    return false;
  }

  /**
   * The path below which the part's draft and attempts are. {@code above} is that of a student's
   * assignment.
   */
  default String path(String above) {
    return above + "/parts/" + id();
  }

  /** The path of the page with its form. */
  default String pagePath(String above) {
    return path(above);
  }

  /** Any routes beyond those that {@link PartRoutes} gives every part. */
  default List<Route> routes(PartVisits visits) {
    return List.of();
  }

  /** Any tabs for the staff of an assignment that has this part. */
  default List<Tabs.Tab> tabs(StaffLinks links, Grading grading) {
    return List.of();
  }

  /** What staff mark of this part by hand, for the tab Marking. */
  default List<MarkingList> markingLists(Assignment assignment, Messages messages) {
    return List.of();
  }

  /** The mistakes that an attempt surely shows, for a part other than the main one. */
  default List<Mistake> mistakesIn(Attempt attempt) {
    return List.of();
  }

  /** The page of the attempt that the path names. */
  default void showAttempt(PartVisit visit) {
    AttemptPage.show(visit, null);
  }

  /** The part on the student's page of the assignment. */
  default Fragment forStudent(PartVisit visit) {
    return new Fragment("part/standing", "tile", visit.standing());
  }

  /** The part on the staff's page of a student. */
  default Fragment forStaff(PartVisit visit) {
    return StaffSection.of(visit, null);
  }

  /** What staff should know of this part, for the top of the assignment's overview. */
  default Optional<Fragment> notice(Teaching at, List<Grade> grades) {
    return Optional.empty();
  }

  /** A button at the top of the student's pages, if the part needs them just now. */
  default Optional<Fragment> call(PartVisit visit) {
    return Optional.empty();
  }

  /**
   * The part's section of the lab report. The student's own copy must show no verdict or right
   * value.
   */
  default Fragment inReport(PartVisit visit) {
    return ReportSection.of(
        visit,
        attempt -> content(visit, attempt, visit.isStaff() ? Disclosure.ALL : Disclosure.LEAST));
  }

  /** What the part asks, for the assignment's {@linkplain TaskText#usual usual instructions}. */
  default List<String> reportTasks(Grading grading, Messages messages) {
    return List.of(messages.get("report.task." + id()));
  }

  /** The task and the coding of the attempt that the report shows, where the part records them. */
  default Optional<ServedTask> reportedTask(PartVisit visit) {
    return Optional.empty();
  }

  /** How to get an attempt's source file, for a part that takes programs. */
  default Optional<SourceFile.Reader> sourceFiles() {
    return Optional.empty();
  }

  /** Fixes whatever the part deals out besides the student's task, when they first look at it. */
  default void open(Assignment assignment, Student student) {}

  /** Lets go of what {@link #open} fixed, for the students who have handed nothing in. */
  default void redeal(Assignment assignment) {}

  /**
   * Renews whatever the part has stored that follows from an assignment's settings or special
   * terms. It is called at the start, and after they have changed.
   */
  default void refresh(Assignment assignment) {}

  /** For a part that staff open in class: lets this student begin it now. */
  default void letIn(Teaching at, Student student) {}

  /** Gives a copy of an assignment what staff have written for this part. */
  default void copy(Assignment source, Assignment copy) {}

  /**
   * Merges two students' rows in the part's own tables. Drafts and attempts are merged afterwards,
   * for every part alike.
   */
  default void merge(WorkMerger merger) {}
}
