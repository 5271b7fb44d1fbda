package shiftlab.learn.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.learn.practice.GuidedWork.Objection;
import shiftlab.marking.Cell;
import shiftlab.search.Letters;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.CellText;
import shiftlab.sheet.Picture;
import shiftlab.solution.Formulas;
import shiftlab.solution.WorkedSteps;

/**
 * The one cell that guided mode asks for.
 *
 * @param help the stages of help that have been asked for
 * @param moreHelp the words of the button that asks for the next stage, if there is one
 * @param objection why the last answer was refused
 */
record GuidedStep(
    Cell cell,
    String text,
    Picture picture,
    String answer,
    String inputMode,
    List<Help> help,
    @Nullable String moreHelp,
    @Nullable Objection objection) {

  record Help(String heading, String text) {}

  private static final List<String> STAGES = List.of("rule", "numbers", "value");

  static GuidedStep of(GuidedWork work, GuidedProgress progress, CellHelp help, Messages messages) {
    Cell cell = work.cells().get(progress.done());
    List<String> texts =
        List.of(
            messages.get("practice.rule." + rule(cell)),
            withNumbers(cell, work.solution(), help, messages),
            help.worked(cell));
    List<Help> given = new ArrayList<>();
    for (int stage = 0; stage < progress.help(); stage++) {
      given.add(
          new Help(
              messages.get("practice.help." + STAGES.get(stage), help.value(cell)),
              texts.get(stage)));
    }
    return new GuidedStep(
        cell,
        help.question(cell),
        help.picture(cell),
        progress.answer(),
        CellText.inputMode(cell, messages.notation()),
        given,
        progress.help() < STAGES.size()
            ? messages.get("practice.ask." + STAGES.get(progress.help()))
            : null,
        progress.checked() ? work.objection(progress, messages).orElse(null) : null);
  }

  @Nullable String invalid() {
    return objection == null ? null : "true";
  }

  int maxLength() {
    return GuidedProgress.MAX_ANSWER_LENGTH;
  }

  /** The first hash and the first border have nothing before them to build on. */
  private static String rule(Cell cell) {
    return switch (cell.name()) {
      case "t.0" -> "first-window";
      case "f.1" -> "first-prefix";
      default -> cell.kind().id();
    };
  }

  /**
   * The second stage of help: the step with the right earlier values put in, but not its result.
   */
  private static String withNumbers(
      Cell cell, Solution solution, CellHelp help, Messages messages) {
    WorkedSteps steps = new WorkedSteps(solution, messages);
    RabinKarpRun run = solution.rabinKarp();
    Task task = solution.task();
    return switch (cell.kind()) {
      case HITS ->
          messages.get(
              "practice.numbers.hits",
              run.p(),
              listed(
                  run.windows(),
                  window -> Formulas.hashName(window.shift()) + " = " + window.hash()));
      case SPURIOUS ->
          messages.get(
              "practice.numbers.spurious",
              task.pattern(),
              listed(
                  run.hits(),
                  shift -> "S = " + shift + ": " + task.text().slice(shift + 1, shift + task.m())));
      case RK_SHIFTS ->
          messages.get(
              "practice.numbers.rkShifts", steps.shifts(run.hits()), steps.shifts(run.spurious()));
      case KMP_SHIFTS ->
          messages.get(
              "practice.numbers.kmpShifts",
              task.m(),
              listed(
                  solution.kmp().rows(), row -> "S = " + row.start() + ": k = " + row.matched()));
      case POSITIONS ->
          messages.get(
              "practice.numbers.positions",
              listed(
                  run.shifts(),
                  shift -> messages.notation().firstIndex() == 0 ? "" + shift : shift + " + 1"));
      case T -> cell.index() == 0 ? help.withNumbers(cell) : roll(cell.index(), solution, messages);
      case NEXT ->
          Formulas.nextShift(solution.kmp().rows().get(cell.index() - 1), messages) + " = ?";
      default -> help.withNumbers(cell);
    };
  }

  private static String roll(int shift, Solution solution, Messages messages) {
    Letters text = solution.task().text();
    RabinKarpRun run = solution.rabinKarp();
    return messages.get(
        "practice.numbers.t",
        Formulas.letter("T", text, shift, messages),
        Formulas.letter("T", text, shift + solution.task().m(), messages),
        Formulas.roll(solution.hashing(), shift, "" + run.t(shift - 1), "" + run.h()));
  }

  /** Lines break between the items, never inside one. */
  private static <T> String listed(List<T> items, Function<T, String> text) {
    return items.stream()
        .map(item -> text.apply(item).replace(' ', '\u00A0'))
        .collect(Collectors.joining("; "));
  }
}
