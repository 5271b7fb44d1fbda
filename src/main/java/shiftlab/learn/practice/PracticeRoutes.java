package shiftlab.learn.practice;

import java.util.List;
import shiftlab.http.Messages;
import shiftlab.http.Route;
import shiftlab.http.Routes;
import shiftlab.http.Visit;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Skill;
import shiftlab.part.Holds;
import shiftlab.search.Solution;
import shiftlab.sheet.OpenWorksheet;
import shiftlab.sheet.SheetTask;
import shiftlab.variant.PracticeSize;

/** Endless practice, guided mode and the pages of the mistakes. None of them stores anything. */
public final class PracticeRoutes {
  static final String WORKSHEET = "/practice";
  static final String GUIDED = "/guided";
  private static final int MOST_DRAWS = 10;

  private PracticeRoutes() {}

  public static List<Route> routes(Holds holds) {
    return new Routes()
        .get(WORKSHEET, visit -> leadToNewTask(visit, holds, WORKSHEET, PracticeSize.MEDIUM))
        .form(WORKSHEET + "/{seed}", visit -> worksheet(visit, holds))
        .get(GUIDED, visit -> leadToNewTask(visit, holds, GUIDED, PracticeSize.SMALL))
        .get(GUIDED + "/{seed}", visit -> GuidedPages.show(visit, holds))
        .post(GUIDED + "/{seed}", visit -> GuidedPages.take(visit, holds))
        .get("/mistakes", MistakePages::list)
        .get("/mistakes/{id}", MistakePages::explain)
        .list();
  }

  private static void leadToNewTask(Visit visit, Holds holds, String mode, PracticeSize usualSize) {
    PracticeTask exercise = PracticeTask.fresh(visit.query(), usualSize);
    // A short pattern can by chance be that of a graded task.
    for (int draw = 1; draw < MOST_DRAWS && holds.on(exercise.solve().task()).isPresent(); draw++) {
      exercise = PracticeTask.fresh(visit.query(), usualSize);
    }
    visit.redirect(exercise.path(mode));
  }

  private static void worksheet(Visit visit, Holds holds) {
    PracticeTask exercise = PracticeTask.of(visit);
    Solution solution = exercise.solve();
    Messages messages = visit.messages();
    // Under another coding the task might no longer expose the mistake.
    boolean codingFixed = exercise.mistake() != null;
    new OpenWorksheet(
            exercise.path(WORKSHEET),
            messages.get("practice.title", exercise.seed()),
            messages.get("practice.lead"),
            new SheetTask(
                solution.task(),
                solution.coding(),
                codingFixed,
                exercise.skill().parts(),
                exercise.skill() == Skill.TRACE),
            FeedbackLevel.FULL)
        .answerWithin(
            visit, holds::on, "practice/worksheet", Choices.of(exercise, WORKSHEET, messages));
  }
}
