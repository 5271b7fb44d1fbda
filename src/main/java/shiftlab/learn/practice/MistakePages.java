package shiftlab.learn.practice;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Link;
import shiftlab.http.Messages;
import shiftlab.http.Page;
import shiftlab.http.Refusal;
import shiftlab.http.Visit;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.Picture;
import shiftlab.sheet.Wording;
import shiftlab.sheet.WorkView;
import shiftlab.solution.Strip;

/** The list of the named mistakes, and a page for each with an example worked both ways. */
final class MistakePages {
  private static final long EXAMPLE_SEED = 1;
  private static final String LIST = "/mistakes";

  private record Group(String name, List<Tile> tiles) {}

  private record Tile(Link link, String question) {}

  private record View(
      String question,
      String advice,
      List<Link> otherForms,
      boolean convention,
      Example example,
      String worksheet,
      String guided) {}

  private record Example(
      Task task,
      @Nullable String coding,
      @Nullable Strip givenTable,
      WorkView wrong,
      WorkView right,
      Parting parting) {}

  /** The first cell in which the two ways differ. */
  private record Parting(String label, Picture picture, String values, String worked) {}

  private MistakePages() {}

  static void list(Visit visit) {
    Messages messages = visit.messages();
    Map<Skill, List<Tile>> tiles = new LinkedHashMap<>();
    for (Mistake mistake : Mistake.values()) {
      Wording wording = new Wording(mistake, "", messages);
      tiles
          .computeIfAbsent(mistake.skill(), unused -> new ArrayList<>())
          .add(new Tile(wording.link(), question(wording)));
    }
    List<Group> groups = new ArrayList<>();
    tiles.forEach(
        (skill, members) ->
            groups.add(new Group(messages.about("practice.group", skill), members)));
    visit.show(Page.of("practice/mistakes", messages.get("practice.mistakes"), groups));
  }

  static void explain(Visit visit) {
    Mistake mistake = PracticeTask.mistake(visit.pathText("id"));
    Messages messages = visit.messages();
    String form = visit.query().text("form");
    if (!mistake.forms().contains(form)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "practice.error.mistake");
    }
    Wording wording = new Wording(mistake, form, messages);
    PracticeTask exercise = PracticeTask.against(mistake, EXAMPLE_SEED);
    View view =
        new View(
            question(wording),
            wording.advice(),
            mistake.forms().stream()
                .filter(other -> !other.equals(form))
                .map(other -> new Wording(mistake, other, messages))
                .map(other -> new Link(question(other), other.path()))
                .toList(),
            mistake.isConvention(),
            example(mistake, form, exercise.solve(), messages),
            exercise.anotherPath(PracticeRoutes.WORKSHEET),
            exercise.anotherPath(PracticeRoutes.GUIDED));
    visit.show(
        Page.of("practice/mistake", wording.name(), view)
            .under(List.of(new Link(messages.get("practice.mistakes"), LIST))));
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
            .filter(
                cell ->
                    !Picture.text(wrong, cell, messages)
                        .equals(Picture.text(right, cell, messages)))
            .findFirst()
            .orElseThrow();
    CellHelp help = new CellHelp(solution, messages);
    String written = Picture.text(wrong, first, messages);
    String values =
        written.isEmpty()
            ? messages.get("practice.parting.missing")
            : messages.get("practice.parting.values", written, help.value(first));
    return new Example(
        solution.task(),
        mistake.half() == Half.RABIN_KARP ? solution.coding().toString() : null,
        skill == Skill.TRACE ? Strip.table(solution, 0, solution.task().m(), messages) : null,
        WorkView.of(wrong, skill.cells(wrong), right, messages),
        WorkView.of(right, skill.cells(right), right, messages),
        new Parting(help.label(first), help.picture(first), values, help.worked(first)));
  }

  private static String question(Wording wording) {
    return wording.statement(Confidence.POSSIBLE);
  }
}
