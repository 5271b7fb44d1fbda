package shiftlab.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Courses;
import shiftlab.account.Instructor;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Grade;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Overrides;
import shiftlab.grade.PartResult;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.part.Part;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.Parts;
import shiftlab.part.TaskText;
import shiftlab.search.Task;
import shiftlab.solution.Formulas;

/**
 * The lab report. The student's copy holds their own work and no verdict or right value, so it is
 * the same at every level of feedback. The staff's copy adds the marks.
 */
public record ReportPages(PartVisits visits, Parts parts, Courses courses, Overrides overrides) {

  private record View(
      Assignment assignment,
      Student student,
      String checker,
      int year,
      TaskText task,
      @Nullable Given given,
      List<Fragment> sections,
      @Nullable Marked marks) {}

  /** The coding is empty while the student has yet to choose it. */
  private record Given(int variant, Task task, String coding, boolean replaced) {}

  /** {@code reasons} are those of the overrides that count. */
  private record Marked(
      Grade grade, List<MarkedLine> lines, List<String> reasons, String comment) {}

  private record MarkedLine(GradeLine line, boolean oral, boolean defence) {}

  public List<Route> routes() {
    return new Routes()
        .get(PartRoutes.OWN + "/report", visits.own(this::show))
        .get(PartRoutes.BY_STAFF + "/report", visits.byStaff(parts.main(), this::show))
        .list();
  }

  private void show(PartVisit main) {
    Messages messages = main.messages();
    Assignment assignment = main.assignment();
    if (assignment.grading().isQuizAlone()) {
      throw Refusal.notFound();
    }
    Teaching staff = main.staff();
    if (staff == null) {
      main.at().requireOpened(main.now(), messages);
    }
    main.visit().awaitTurnForHeavyWork();
    List<PartVisit> shown = inOrder(assignment.grading()).map(main::about).toList();
    View view =
        new View(
            assignment,
            main.student(),
            staff == null ? onlyInstructor(assignment) : staff.instructor().name(),
            assignment.local(main.now()).getYear(),
            TaskText.of(assignment.settings(), parts, messages),
            parts.usesTask(assignment.grading())
                ? given(staff == null ? main.open() : main.task(), shown)
                : null,
            shown.stream().map(one -> one.part().inReport(one)).toList(),
            staff == null ? null : marks(main));
    // Browsers name the PDF after the title.
    main.show(
        Page.of(
            "report/report", messages.get("report.title") + " — " + main.student().name(), view));
  }

  /** In the order of the lab, but with the parts of one kind together, such as all programs. */
  private Stream<Part> inOrder(Grading grading) {
    List<Class<?>> kinds = parts.all().stream().<Class<?>>map(Part::getClass).toList();
    return parts.askedBy(grading).stream()
        .sorted(Comparator.comparingInt(part -> kinds.indexOf(part.getClass())));
  }

  /**
   * The name to print as the checker. It is empty in a course with several instructors, and the
   * student types it in.
   */
  private String onlyInstructor(Assignment assignment) {
    List<Instructor> staff = courses.staff(assignment.course());
    return staff.size() == 1 ? staff.get(0).name() : "";
  }

  /** The task that the reported work was done for, which may not be the present one. */
  private static Given given(ServedTask present, List<PartVisit> shown) {
    ServedTask served =
        shown.stream()
            .flatMap(one -> one.part().reportedTask(one).stream())
            .findFirst()
            .orElse(present);
    return new Given(
        served.variant(),
        served.task(),
        served.codingFixed() ? Formulas.coding(served.coding().byLetter()) : "",
        !served.task().equals(present.task()));
  }

  private Marked marks(PartVisit main) {
    Grade grade = main.grade();
    List<MarkedLine> lines =
        parts.askedBy(grade.grading()).stream()
            .map(main::about)
            .flatMap(
                one -> {
                  PartResult result = one.standing().result();
                  return result.lines().stream()
                      .map(
                          line ->
                              new MarkedLine(
                                  line, result.oralMark() != null, one.part().isDefence()));
                })
            .toList();
    List<String> reasons =
        overrides.of(main.assignment(), main.student()).stream()
            .filter(one -> one.line().equals(Overrides.TOTAL) || grade.line(one.line()).isPresent())
            .map(Overrides.Entry::reason)
            .distinct()
            .toList();
    return new Marked(grade, lines, reasons, overrides.comment(main.assignment(), main.student()));
  }
}
