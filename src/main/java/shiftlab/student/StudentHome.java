package shiftlab.student;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Course;
import shiftlab.account.Courses;
import shiftlab.account.Guards;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Assignments;
import shiftlab.assignment.Schedule;
import shiftlab.assignment.Studying;
import shiftlab.grade.GradeLine;
import shiftlab.grade.Grades;
import shiftlab.grade.Overrides;
import shiftlab.http.Fragment;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.PartRoutes;
import shiftlab.part.PartVisit;
import shiftlab.part.PartVisits;
import shiftlab.part.Standing;
import shiftlab.part.TaskText;

/** A student's list of assignments, and the page of each. */
public record StudentHome(
    Guards guards,
    PartVisits visits,
    Courses courses,
    Assignments assignments,
    Grades grades,
    Overrides overrides) {

  private record Home(
      Course course, Student student, List<Tile> assignments, List<Fragment> calls) {}

  /**
   * {@code toHandIn} counts the further parts that hold no work and no mark. {@code awaited} is
   * worded here, since one assignment may have a defence and the next a quiz.
   */
  private record Tile(Standing main, long toHandIn, String awaited) {}

  /** The parts of one task, which share a tile. */
  private record Shared(Standing first, List<Standing> all) {}

  private record Overview(
      Standing main,
      TaskText task,
      @Nullable String sum,
      boolean offersReport,
      List<Fragment> calls,
      @Nullable Fragment mainPart,
      List<Fragment> furtherParts,
      String comment,
      List<String> overrides) {}

  public List<Route> routes() {
    return new Routes()
        .get("/my", guards.student(this::list))
        .get(PartRoutes.OWN, visits.own(this::assignment))
        .list();
  }

  private void list(Visit visit, Student student) {
    List<PartVisit> own =
        assignments.of(student.courseId()).stream()
            .filter(assignment -> grades.takesPart(assignment, student))
            .map(assignment -> visits.of(visit, new Studying(student, assignment)))
            .toList();
    Home view =
        new Home(
            courses.get(student.courseId()),
            student,
            own.stream()
                .map(
                    main ->
                        new Tile(
                            main.standing(),
                            toHandIn(main),
                            main.messages().get("defence.awaited.mine")))
                .toList(),
            own.stream().flatMap(main -> calls(main).stream()).toList());
    visit.show(Page.of("student/list", visit.messages().get("site.nav.my"), view));
  }

  private static long toHandIn(PartVisit main) {
    return main.others().stream()
        .filter(other -> other.part().followsSchedule(main.assignment().grading()))
        .map(other -> other.standing().line())
        .filter(line -> line.share() == null && !line.awaitsMark())
        .count();
  }

  private static List<Fragment> calls(PartVisit main) {
    return main.others().stream().flatMap(other -> other.part().call(other).stream()).toList();
  }

  private void assignment(PartVisit main) {
    Assignment assignment = main.assignment();
    Standing standing = main.standing();
    Overview view =
        new Overview(
            standing,
            TaskText.of(assignment.settings(), visits.parts(), main.messages()),
            GradeSum.of(main.grade(), visits.parts().itemsIn(assignment.grading()), main.messages())
                .orElse(null),
            main.at().schedule().at(main.now()) != Schedule.Phase.SCHEDULED
                && !assignment.grading().isQuizAlone(),
            calls(main),
            standing.isAsked() ? main.part().forStudent(main) : null,
            tiles(main),
            overrides.comment(assignment, main.student()),
            overrides(main));
    main.visit()
        .show(
            Page.of("student/assignment", assignment.title(), view)
                .under(main.trail().subList(0, 1)));
  }

  /**
   * A sentence on each override. Those of lines that are switched off count for nothing, and are
   * left out.
   */
  private List<String> overrides(PartVisit main) {
    Messages messages = main.messages();
    List<String> sentences = new ArrayList<>();
    for (Overrides.Entry given : overrides.of(main.assignment(), main.student())) {
      GradeLine line = main.grade().line(given.line()).orElse(null);
      if (given.line().equals(Overrides.TOTAL)) {
        sentences.add(messages.get("my.override", given.reason()));
      } else if (line != null) {
        sentences.add(
            messages.get(
                "my.override.part",
                messages.get("sheet.part." + line.id()),
                line.worth().points(given.share()),
                given.reason()));
        if (line.late()) {
          sentences.add(messages.get("my.override.part.late", line.points().earned()));
        }
      }
    }
    return sentences;
  }

  private static List<Fragment> tiles(PartVisit main) {
    List<Fragment> tiles = new ArrayList<>();
    for (PartVisit other : main.others()) {
      List<Standing> all = other.onSamePage().stream().map(PartVisit::standing).toList();
      if (all.size() == 1) {
        tiles.add(other.part().forStudent(other));
      } else if (all.get(0).part().equals(other.part())) {
        tiles.add(new Fragment("part/standing", "shared-tile", new Shared(all.get(0), all)));
      }
    }
    return tiles;
  }
}
