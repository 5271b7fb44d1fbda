package shiftlab.sets;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.StudentFilter;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.SheetSection;

/** Pages for A4. What goes to students is shown only once their tasks are fixed. */
record PrintPages(Lab lab) {

  /** {@code unfixed} counts the students on this page whose task may still change. */
  private record View(
      String kind,
      String subject,
      @Nullable StudentFilter filter,
      int unfixed,
      boolean withheld,
      Paging<?> paging) {}

  void tableOfSet(Visit visit, AtSet at) {
    ofSet(visit, at, "table", task -> task);
  }

  void keyOfSet(Visit visit, AtSet at) {
    ofSet(visit, at, "key", task -> task.key(visit.messages()));
  }

  void table(Visit visit, Teaching at) {
    ofClass(visit, at, "table", true, task -> task);
  }

  void worksheets(Visit visit, Teaching at) {
    Set<SheetSection> parts = at.assignment().grading().askedParts();
    ofClass(visit, at, "worksheets", true, task -> task.blank(parts, visit.messages()));
  }

  void key(Visit visit, Teaching at) {
    ofClass(visit, at, "key", false, task -> task.key(visit.messages()));
  }

  private static void ofSet(
      Visit visit, AtSet at, String kind, Function<PrintedTask, Object> item) {
    Paging<Object> paging =
        Paging.of(at.set().content().variants(), visit.query()).map(PrintedTask::of).map(item);
    show(visit, new View(kind, at.title(), null, 0, false, paging), at.trail(visit.messages()));
  }

  private void ofClass(
      Visit visit,
      Teaching at,
      String kind,
      boolean forStudents,
      Function<PrintedTask, Object> item) {
    visit.awaitTurnForHeavyWork();
    Assignment assignment = at.assignment();
    ClassPage page = ClassPage.of(lab, visit, at);
    if (visit.isPost()) {
      lab.tasks().handOut(assignment, page.students().items());
      visit.redirect(visit.address());
      return;
    }
    Set<Integer> fixed = lab.tasks().variants(assignment).keySet();
    int unfixed =
        (int)
            page.students().items().stream()
                .filter(student -> !fixed.contains(student.id()))
                .count();
    boolean withheld = forStudents && unfixed > 0;
    Paging<?> paging =
        withheld
            ? page.students()
            : page.students()
                .map(student -> new PrintedTask(student, lab.tasks().taskOf(assignment, student)))
                .map(item);
    show(
        visit,
        new View(
            kind,
            at.course().title() + " · " + assignment.title(),
            page.filter(),
            unfixed,
            withheld,
            paging),
        at.trail(visit.messages()));
  }

  private static void show(Visit visit, View view, List<Link> trail) {
    visit.show(
        Page.of("sets/print", visit.messages().get("sets.print." + view.kind()), view)
            .under(trail));
  }
}
