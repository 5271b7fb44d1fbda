package shiftlab.learn.practice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.part.Holds;
import shiftlab.search.Task;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.OpenWorksheet;
import shiftlab.sheet.WorkView;

/** Guided mode: one cell at a time. Each post leads to the address of the place that follows. */
final class GuidedPages {
  /** Without a question the task is finished. */
  record View(
      String path,
      Task task,
      @Nullable String coding,
      GuidedPlace place,
      int cells,
      @Nullable LastStep lastStep,
      @Nullable GuidedStep question,
      WorkView work,
      Choices choices) {

    int number() {
      return place.done() + 1;
    }

    int unaided() {
      return place.done() - place.helped();
    }
  }

  record LastStep(String value, String worked) {}

  private GuidedPages() {}

  static void show(Visit visit, Holds holds) {
    PracticeTask exercise = PracticeTask.of(visit);
    GuidedWork work = GuidedWork.of(exercise);
    OpenWorksheet.refuseIfHeld(visit, holds, work.solution().task());
    List<Cell> cells = work.cells();
    GuidedPlace place = GuidedPlace.of(visit.query(), cells.size());
    Messages messages = visit.messages();
    CellHelp help = new CellHelp(work.solution(), messages);
    GuidedStep question =
        place.done() < cells.size() ? GuidedStep.of(work, place, help, messages) : null;
    boolean hashing = question != null && cells.get(place.done()).half() == Half.RABIN_KARP;
    Cell last = place.done() == 0 ? null : cells.get(place.done() - 1);
    View view =
        new View(
            place.path(exercise),
            work.solution().task(),
            hashing ? work.solution().coding().toString() : null,
            place,
            cells.size(),
            last == null ? null : new LastStep(help.value(last), help.worked(last)),
            question,
            WorkView.of(work.right(), cells.subList(0, place.done()), work.right(), messages),
            Choices.of(exercise, PracticeRoutes.GUIDED, messages));
    Page page =
        Page.of("practice/guided", messages.get("practice.guided.title", exercise.seed()), view);
    visit.show(question == null ? page : page.keeping("guided", "keep"));
  }

  static void take(Visit visit, Holds holds) {
    PracticeTask exercise = PracticeTask.of(visit);
    GuidedWork work = GuidedWork.of(exercise);
    OpenWorksheet.refuseIfHeld(visit, holds, work.solution().task());
    GuidedPlace place =
        GuidedPlace.of(visit.query(), work.cells().size()).typing(visit.form().text("answer"));
    String action = visit.form().text("action");
    if (action.equals("help")) {
      place = place.withMoreHelp();
    } else if (!action.equals("keep") && place.done() < work.cells().size()) {
      place = work.objection(place, visit.messages()).isEmpty() ? place.next() : place.refused();
    }
    visit.redirect(place.path(exercise));
  }
}
