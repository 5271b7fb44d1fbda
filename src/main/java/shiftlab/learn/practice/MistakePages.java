package shiftlab.learn.practice;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.NotationQuery;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.learn.WayBack;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.CellText;
import shiftlab.sheet.Picture;
import shiftlab.sheet.SheetView;
import shiftlab.sheet.Wording;
import shiftlab.solution.Strip;

/** The list of the named mistakes, and a page for each with an example worked both ways. */
final class MistakePages {
  private static final long EXAMPLE_SEED = 1;

  private record Group(Skill skill, List<Wording> mistakes) {}

  private record View(
      Wording wording,
      List<Wording> otherForms,
      Example example,
      String worksheetPath,
      String guidedPath,
      String allPath,
      String conventionsPath,
      @Nullable String back) {}

  /** The coding and the table are given only where the mistake's part of the work needs them. */
  private record Example(
      Task task,
      @Nullable Coding coding,
      @Nullable Strip givenTable,
      SheetView wrong,
      SheetView right,
      Parting parting) {}

  /** The first cell in which the two ways differ. The wrong way may have left it blank. */
  private record Parting(
      String label, Picture picture, String wrong, String right, String worked) {}

  private MistakePages() {}

  static void list(Visit visit) {
    Messages messages = visit.messages();
    Map<Skill, Group> groups = new LinkedHashMap<>();
    for (Mistake mistake : Mistake.values()) {
      groups
          .computeIfAbsent(mistake.skill(), skill -> new Group(skill, new ArrayList<>()))
          .mistakes()
          .add(new Wording(mistake, "", messages));
    }
    visit.show(
        Page.of("learn/practice/mistakes", messages.get("practice.mistakes"), groups.values()));
  }

  static void explain(Visit visit) {
    Mistake mistake = PracticeTask.mistake(visit.pathText("id"));
    Messages messages = visit.messages();
    String form = visit.query().text("form");
    if (!mistake.forms().contains(form)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "practice.error.mistake");
    }
    Wording wording = new Wording(mistake, form, messages);
    PracticeTask task = PracticeTask.exposing(mistake, EXAMPLE_SEED, messages.notation());
    String all = NotationQuery.addedTo("/mistakes", messages.notation());
    View view =
        new View(
            wording,
            mistake.forms().stream()
                .filter(other -> !other.equals(form))
                .map(other -> new Wording(mistake, other, messages))
                .toList(),
            example(mistake, form, task.solve(), messages),
            task.anotherPath(PracticeMode.WORKSHEET),
            task.anotherPath(PracticeMode.GUIDED),
            all,
            NotationQuery.addedTo("/learn/conventions", messages.notation()),
            WayBack.of(visit));
    visit.show(
        Page.of("learn/practice/mistake", wording.name(), view)
            .under(List.of(new Link(messages.get("practice.mistakes"), all))));
  }

  private static Example example(
      Mistake mistake, String form, Solution solution, Messages messages) {
    Skill skill = mistake.skill();
    Sheet right = Sheet.solved(solution);
    Sheet wrong =
        SimulatedStudent.withHabit(
            solution.task(), solution.coding(), mistake.examples(form).get(0));
    Cell first =
        skill.cells(right).stream()
            .filter(cell -> !wrong.agreesWith(right, cell))
            .findFirst()
            .orElseThrow();
    CellHelp help = new CellHelp(solution, messages);
    return new Example(
        solution.task(),
        mistake.half() == Half.RABIN_KARP ? solution.coding() : null,
        skill == Skill.TRACE ? Strip.table(solution.task().pattern(), messages) : null,
        SheetView.excerpt(wrong, skill.cells(wrong), right, messages),
        SheetView.excerpt(right, skill.cells(right), right, messages),
        new Parting(
            help.label(first),
            help.picture(first),
            CellText.of(wrong, first, messages),
            help.value(first),
            help.worked(first)));
  }
}
