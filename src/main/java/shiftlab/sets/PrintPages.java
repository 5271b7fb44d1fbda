package shiftlab.sets;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.account.StudentFilter;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Teaching;
import shiftlab.attempt.StudentTasks;
import shiftlab.grade.Grades;
import shiftlab.http.Link;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.SheetSection;

/**
 * The pages to print on A4: the table of variants, blank worksheets and the answer key. A page that
 * goes to students is shown only once their tasks are fixed, so that the paper stays true.
 */
record PrintPages(Grades grades, StudentTasks tasks) {
  /** What can be printed. Each has a template of its name, which is given the items of a page. */
  private enum Printout {
    TABLE,
    WORKSHEETS,
    KEY
  }

  /**
   * What the page shows.
   *
   * @param filter null for a set, which has no students
   * @param unfixed how many students on this page have a task that may still change
   * @param withheld whether their tasks must be fixed first
   */
  private record View(
      Printout kind,
      String subject,
      @Nullable StudentFilter filter,
      long unfixed,
      boolean withheld,
      Paging<?> paging) {}

  void tableOfSet(Visit visit, AtSet at) {
    ofSet(visit, at, Printout.TABLE, task -> task);
  }

  void keyOfSet(Visit visit, AtSet at) {
    ofSet(visit, at, Printout.KEY, task -> task.key(visit.messages()));
  }

  void table(Visit visit, Teaching at) {
    ofClass(visit, at, Printout.TABLE, task -> task);
  }

  void worksheets(Visit visit, Teaching at) {
    Set<SheetSection> asked = at.assignment().grading().sheetSections();
    ofClass(visit, at, Printout.WORKSHEETS, task -> task.blank(asked, visit.messages()));
  }

  void key(Visit visit, Teaching at) {
    ofClass(visit, at, Printout.KEY, task -> task.key(visit.messages()));
  }

  private static void ofSet(Visit visit, AtSet at, Printout kind, Function<PrintedTask, ?> item) {
    Paging<?> paging =
        Paging.of(at.set().content().variants(), visit.query()).map(PrintedTask::of).map(item);
    show(visit, new View(kind, at.title(), null, 0, false, paging), at.trail(visit.messages()));
  }

  /** A post fixes the tasks of the students on the page. */
  private void ofClass(Visit visit, Teaching at, Printout kind, Function<PrintedTask, ?> item) {
    visit.awaitTurnForHeavyWork();
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    Paging<Student> students =
        Paging.of(
            grades.students(assignment).stream().filter(filter.test()).toList(), visit.query());
    if (visit.isPost()) {
      tasks.handOut(assignment, students.items());
      visit.redirect(visit.address());
      return;
    }
    Set<Integer> fixed = tasks.variants(assignment).keySet();
    long unfixed =
        students.items().stream().filter(student -> !fixed.contains(student.id())).count();
    boolean withheld = kind != Printout.KEY && unfixed > 0;
    Paging<?> paging =
        withheld
            ? students
            : students
                .map(student -> new PrintedTask(student, tasks.taskOf(assignment, student)))
                .map(item);
    String subject = at.course().title() + " · " + assignment.title();
    show(
        visit,
        new View(kind, subject, filter, unfixed, withheld, paging),
        at.trail(visit.messages()));
  }

  private static void show(Visit visit, View view, List<Link> trail) {
    visit.show(
        Page.of("sets/print", visit.messages().about("sets.print", view.kind()), view)
            .under(trail));
  }
}
