package shiftlab.learn.practice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.NotationQuery;
import shiftlab.http.Page;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.learn.PublicWorksheet;
import shiftlab.learn.WayBack;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Skill;
import shiftlab.part.Holds;
import shiftlab.search.Solution;
import shiftlab.sheet.SheetTask;

/** The addresses of practice, guided mode and the mistakes' pages, and the practice worksheet. */
public final class PracticeRoutes {
  private static final int MOST_DRAWS = 10;

  private record View(PublicWorksheet worksheet, PracticeMenu menu, @Nullable String back) {}

  private PracticeRoutes() {}

  public static List<Route> routes(Holds holds) {
    String worksheet = PracticeMode.WORKSHEET.path();
    String guided = PracticeMode.GUIDED.path();
    GuidedPages guidedPages = new GuidedPages(holds);
    return new Routes()
            .get(worksheet, visit -> leadToNewTask(visit, holds, PracticeMode.WORKSHEET))
            .form(worksheet + "/{seed}", visit -> worksheet(visit, holds))
            .get(guided, visit -> leadToNewTask(visit, holds, PracticeMode.GUIDED))
            .get(guided + "/{seed}", guidedPages::show)
            .post(guided + "/{seed}", guidedPages::take)
            .get("/mistakes", MistakePages::list)
            .get("/mistakes/{id}", MistakePages::explain)
            .list()
            .stream()
            .map(
                route ->
                    new Route(
                        route.method(), route.path(), NotationQuery.following(route.handler())))
            .toList();
  }

  private static void leadToNewTask(Visit visit, Holds holds, PracticeMode mode) {
    PracticeTask task = PracticeTask.fresh(visit, mode.usualSize());
    // A short pattern can by chance be that of a graded task.
    for (int draw = 1; draw < MOST_DRAWS && holds.on(task.solve().task()).isPresent(); draw++) {
      task = PracticeTask.fresh(visit, mode.usualSize());
    }
    WayBack.remember(visit);
    visit.redirect(task.path(mode));
  }

  private static void worksheet(Visit visit, Holds holds) {
    PracticeTask task = PracticeTask.of(visit);
    Solution solution = task.solve();
    // Under another coding the task might no longer expose the mistake.
    boolean codingFixed = task.mistake() != null;
    SheetTask asked =
        new SheetTask(
            solution.task(),
            solution.coding(),
            codingFixed,
            task.notation(),
            task.skill().sections(),
            task.skill() == Skill.TRACE);
    PublicWorksheet worksheet =
        PublicWorksheet.of(
            visit, holds, task.path(PracticeMode.WORKSHEET), asked, FeedbackLevel.FULL);
    String back = WayBack.of(visit);
    View view =
        new View(
            worksheet,
            new PracticeMenu(task, PracticeMode.WORKSHEET, visit.messages()),
            back == null || back.startsWith(worksheet.path()) ? null : back);
    String title = visit.messages().get("practice.title", task.seed());
    visit.show(worksheet.on(Page.of("learn/practice/worksheet", title, view)));
  }
}
