package shiftlab.sets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.assignment.AssignmentGuards;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;

/** The staff's pages for variant sets with their printouts and worked solutions. */
public final class SetRoutes {
  private static final String SETS = "/courses/{course}/sets";
  private static final String SET = SETS + "/{set}";
  private static final String ASSIGNMENT = "/assignments/{assignment}";

  private SetRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards, AssignmentGuards ofAssignment) {
    SetPages sets = new SetPages(lab);
    EditPages edits = new EditPages(lab);
    PrintPages prints = new PrintPages(lab.grades(), lab.tasks());
    SolutionPages solutions = new SolutionPages(lab);
    Function<BiConsumer<Visit, AtSet>, Consumer<Visit>> atSet =
        handler ->
            guards.staff(
                (visit, staff) ->
                    handler.accept(
                        visit, AtSet.of(lab, staff, visit.pathText("set"), visit.messages())));
    return new Routes()
        .get(SETS, guards.staff(sets::list))
        .form(SETS + "/generate", guards.staff(new GeneratePage(lab)::answer))
        .form(SETS + "/import", guards.staff(new SetImportPage(lab)::answer))
        .get(SET, atSet.apply(new HealthPage(lab)::show))
        .get(SET + "/export", atSet.apply(sets::export))
        .post(SET + "/copy", atSet.apply(sets::copy))
        .form(SET + "/rename", atSet.apply(sets::rename))
        .post(SET + "/delete", atSet.apply(sets::delete))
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
