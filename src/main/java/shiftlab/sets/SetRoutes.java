package shiftlab.sets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import shiftlab.account.Guards;
import shiftlab.app.Lab;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.part.worksheet.PaperPages;

/** The staff's pages for variant sets and for work on paper. */
public final class SetRoutes {
  private static final String SETS = "/courses/{course}/sets";
  private static final String SET = SETS + "/{set}";
  private static final String ASSIGNMENT = "/assignments/{assignment}";

  private SetRoutes() {}

  public static List<Route> routes(Lab lab, Guards guards) {
    SetPages sets = new SetPages(lab);
    EditPages edits = new EditPages(lab);
    PrintPages prints = new PrintPages(lab);
    PaperPages paper = new PaperPages(lab);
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
        .form(ASSIGNMENT + "/print/table", guards.teaching(prints::table))
        .form(ASSIGNMENT + "/print/worksheets", guards.teaching(prints::worksheets))
        .get(ASSIGNMENT + "/print/key", guards.teaching(prints::key))
        .get(ASSIGNMENT + "/paper", guards.teaching(paper::list))
        .form(ASSIGNMENT + "/students/{student}/paper", guards.about(paper::enter))
        .form(
            ASSIGNMENT + "/students/{student}/paper/{attempt}/withdraw",
            guards.about(paper::withdraw))
        .list();
  }
}
