package shiftlab.learn.practice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Visit;
import shiftlab.learn.HeldBack;
import shiftlab.learn.WayBack;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.part.Holds;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.SheetView;

/**
 * Guided mode, which asks for one cell at a time. Each answer is posted, and redirected to the
 * address of the progress that it has made.
 */
record GuidedPages(Holds holds) {
  /**
   * What the page shows.
   *
   * @param coding shown only while the question is about hashes
   * @param question null once the task is finished
   * @param work the cells that are done
   */
  private record View(
      String path,
      Task task,
      @Nullable Coding coding,
      GuidedProgress progress,
      int cells,
      @Nullable LastStep lastStep,
      @Nullable GuidedStep question,
      SheetView work,
      PracticeMenu menu,
      String restart,
      @Nullable String back) {}

  private record LastStep(String value, String worked) {}

  void show(Visit visit) {
    PracticeTask task = PracticeTask.of(visit);
    GuidedWork work = work(task, visit);
    show(visit, task, work, GuidedProgress.of(visit, work.cells().size()));
  }

  private static void show(
      Visit visit, PracticeTask task, GuidedWork work, GuidedProgress progress) {
    List<Cell> cells = work.cells();
    int done = progress.done();
    Messages messages = visit.messages();
    CellHelp help = new CellHelp(work.solution(), messages);
    GuidedStep question =
        done < cells.size() ? GuidedStep.of(work, progress, help, messages) : null;
    boolean hashing = question != null && question.cell().half() == Half.RABIN_KARP;
    Cell last = done == 0 ? null : cells.get(done - 1);
    View view =
        new View(
            progress.path(task),
            work.solution().task(),
            hashing ? work.solution().coding() : null,
            progress,
            cells.size(),
            last == null ? null : new LastStep(help.value(last), help.worked(last)),
            question,
            SheetView.excerpt(work.right(), cells.subList(0, done), work.right(), messages),
            new PracticeMenu(task, PracticeMode.GUIDED, messages),
            task.path(PracticeMode.GUIDED),
            WayBack.of(visit));
    Page page =
        Page.of("learn/practice/guided", messages.get("practice.guided.title", task.seed()), view);
    visit.show(question == null ? page : page.keeping("guided", "keep"));
  }

  void take(Visit visit) {
    PracticeTask task = PracticeTask.of(visit);
    GuidedWork work = work(task, visit);
    GuidedProgress progress =
        GuidedProgress.of(visit, work.cells().size()).typing(visit.form().text("answer"));
    String action = visit.form().text("action");
    if (action.equals("help")) {
      progress = progress.withMoreHelp();
    } else if (!action.equals("keep") && progress.done() < work.cells().size()) {
      progress =
          work.objection(progress, visit.messages()).isEmpty()
              ? progress.next()
              : progress.refused();
    }
    if (GuidedProgress.isKeptBy(visit)) {
      visit.redirect(progress.path(task));
    } else {
      show(visit, task, work, progress);
    }
  }

  private GuidedWork work(PracticeTask task, Visit visit) {
    GuidedWork work = GuidedWork.of(task);
    HeldBack.refuseIfHeld(holds, work.solution().task(), visit.messages());
    return work;
  }
}
