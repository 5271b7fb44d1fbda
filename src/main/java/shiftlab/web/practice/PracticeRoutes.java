package shiftlab.web.practice;

import java.util.List;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Skill;
import shiftlab.search.Solution;
import shiftlab.variant.PracticeSize;
import shiftlab.web.page.Messages;
import shiftlab.web.page.Route;
import shiftlab.web.page.Routes;
import shiftlab.web.page.Visit;
import shiftlab.web.sheet.OpenWorksheet;
import shiftlab.web.sheet.Worksheet;

/** Endless practice, guided mode and the pages of the mistakes. None of them stores anything. */
public final class PracticeRoutes {
  static final String WORKSHEET = "/practice";
  static final String GUIDED = "/guided";

  private PracticeRoutes() {}

  public static List<Route> routes() {
    return new Routes()
        .get(WORKSHEET, visit -> leadToNewTask(visit, WORKSHEET, PracticeSize.MEDIUM))
        .form(WORKSHEET + "/{seed}", PracticeRoutes::worksheet)
        .get(GUIDED, visit -> leadToNewTask(visit, GUIDED, PracticeSize.SMALL))
        .get(GUIDED + "/{seed}", GuidedPages::show)
        .post(GUIDED + "/{seed}", GuidedPages::take)
        .get("/mistakes", MistakePages::list)
        .get("/mistakes/{id}", MistakePages::explain)
        .list();
  }

  private static void leadToNewTask(Visit visit, String mode, PracticeSize usualSize) {
    visit.redirect(Exercise.fresh(visit.query(), usualSize).path(mode));
  }

  private static void worksheet(Visit visit) {
    Exercise exercise = Exercise.of(visit);
    Solution solution = exercise.solve();
    Messages messages = visit.messages();
    // Under another coding the task might no longer expose the mistake.
    boolean codingFixed = exercise.mistake() != null;
    new OpenWorksheet(
            exercise.path(WORKSHEET),
            messages.get("practice.title", exercise.seed()),
            messages.get("practice.lead"),
            new Worksheet(
                solution.task(),
                solution.coding(),
                codingFixed,
                exercise.skill().parts(),
                exercise.skill() == Skill.TRACE),
            FeedbackLevel.FULL)
        .answerWithin(visit, "practice/worksheet", Choices.of(exercise, WORKSHEET, messages));
  }
}
