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
import shiftlab.http.Form;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Paging;
import shiftlab.http.Visit;
import shiftlab.marking.SheetSection;
import shiftlab.variant.Numbering;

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
   * @param skipped for a set, the list numbers that have no variant of their own
   */
  private record View(
      Printout kind,
      String subject,
      @Nullable StudentFilter filter,
      long unfixed,
      boolean withheld,
      List<Numbering.Skipped> skipped,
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
    List<Numbering.Skipped> skipped = Numbering.of(at.set().content()).skipped();
    show(
        visit,
        new View(kind, at.title(), null, 0, false, skipped, paging),
        at.trail(visit.messages()));
  }

  private void ofClass(Visit visit, Teaching at, Printout kind, Function<PrintedTask, ?> item) {
    visit.awaitTurnForHeavyWork();
    if (visit.isPost()) {
      fix(visit, at, kind);
      return;
    }
    Assignment assignment = at.assignment();
    StudentFilter filter = StudentFilter.of(visit.query(), grades.groups(assignment));
    Paging<Student> students = chosen(assignment, filter, visit.query());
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
        new View(kind, subject, filter, unfixed, withheld, List.of(), paging),
        at.trail(visit.messages()));
  }

  /**
   * Fixes the tasks of a page of students, and leads to that page. The form has its own group and
   * search, which hold even if they were changed without pressing "Show". That button fixes
   * nothing.
   */
  private void fix(Visit visit, Teaching at, Printout kind) {
    Assignment assignment = at.assignment();
    Form form = visit.form();
    List<String> groups = grades.groups(assignment);
    StudentFilter shown = StudentFilter.of(visit.query(), groups);
    StudentFilter filter =
        form.has("group") || form.has("q") ? StudentFilter.of(form, groups) : shown;
    boolean changed = !filter.equals(shown);
    if (!form.has("show")) {
      tasks.handOut(assignment, chosen(assignment, filter, changed ? form : visit.query()).items());
    }
    visit.redirect(
        changed
            ? at.path() + "/print/" + Messages.idOf(kind) + filter.query(List.of())
            : visit.address());
  }

  private Paging<Student> chosen(Assignment assignment, StudentFilter filter, Form page) {
    return Paging.of(grades.students(assignment).stream().filter(filter.test()).toList(), page);
  }

  private static void show(Visit visit, View view, List<Link> trail) {
    visit.show(
        Page.of("sets/print", visit.messages().about("sets.print", view.kind()), view)
            .under(trail));
  }
}
