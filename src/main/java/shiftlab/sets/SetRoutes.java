package shiftlab.sets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import shiftlab.account.Guards;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.attempt.StudentTasks;
import shiftlab.grade.Grades;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;

/** The staff's pages for variant sets with their printouts and worked solutions. */
public final class SetRoutes {
  private static final String SETS = "/courses/{course}/sets";
  private static final String SET = SETS + "/{set}";
  private static final String ASSIGNMENT = "/assignments/{assignment}";

  private SetRoutes() {}

  public static List<Route> routes(
      Guards guards,
      AssignmentGuards ofAssignment,
      VariantSets sets,
      VariantChanges changes,
      StudentTasks tasks,
      Grades grades) {
    SetPages pages = new SetPages(sets, changes);
    EditPages edits = new EditPages(changes, tasks);
    PrintPages prints = new PrintPages(grades, tasks);
    SolutionPages solutions = new SolutionPages(sets);
    Function<BiConsumer<Visit, AtSet>, Consumer<Visit>> atSet =
        handler ->
            guards.staff((visit, staff) -> handler.accept(visit, AtSet.of(visit, staff, sets)));
    return new Routes()
        .get(SETS, guards.staff(pages::list))
        .form(SETS + "/generate", guards.staff(new GeneratePage(sets)::answer))
        .form(SETS + "/import", guards.staff(new SetImportPage(sets)::answer))
        .get(SET, atSet.apply(pages::show))
        .get(SET + "/export", atSet.apply(pages::export))
        .post(SET + "/copy", atSet.apply(pages::copy))
        .form(SET + "/rename", atSet.apply(pages::rename))
        .post(SET + "/delete", atSet.apply(pages::delete))
        .form(SET + "/mend", atSet.apply(edits::mend))
        .form(SET + "/add", atSet.apply(edits::add))
        .form(SET + "/variants/{number}", atSet.apply(edits::edit))
        .form(SET + "/variants/{number}/remove", atSet.apply(edits::remove))
        .get(SET + "/table", atSet.apply(prints::tableOfSet))
        .get(SET + "/key", atSet.apply(prints::keyOfSet))
        .form(ASSIGNMENT + "/print/table", ofAssignment.teaching(prints::table))
        .form(ASSIGNMENT + "/print/worksheets", ofAssignment.teaching(prints::worksheets))
        .get(ASSIGNMENT + "/print/key", ofAssignment.teaching(prints::key))
        .form(ASSIGNMENT + "/solutions", ofAssignment.teaching(solutions::ofAssignment))
        .form("/solutions", guards.instructor(solutions::ofHandout))
        .form("/solutions/own", guards.instructor(solutions::ofTypedTask))
        .list();
  }
}
