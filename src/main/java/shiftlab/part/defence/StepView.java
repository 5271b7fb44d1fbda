package shiftlab.part.defence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.form.Conflict;
import shiftlab.form.Field;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.typed.Reading;
import shiftlab.sheet.CellHelp;
import shiftlab.sheet.CellText;
import shiftlab.variant.Quiz;

/** A question of the defence, with the fields for its answer. */
record StepView(Scene scene, List<Field> fields, @Nullable String help, boolean locked) {
  /**
   * The name includes the go's number, so that answers which a device has kept from one go never
   * fill in another.
   */
  static String fieldName(int go, Cell cell) {
    return "go" + go + "-" + cell.name();
  }

  static List<StepView> toAnswer(int go, Sitting sitting, Messages ofPage) {
    Messages messages = ofPage.writing(sitting.notation());
    Quiz quiz = sitting.quiz();
    CellHelp help = new CellHelp(quiz.solution(), messages);
    List<StepView> steps = new ArrayList<>();
    for (Quiz.Step step : quiz.steps()) {
      Map<String, String> errors =
          sitting.mayChange(step) && sitting.read(step) instanceof Reading.Unreadable unreadable
              ? CellHelp.errors(unreadable.errors(), messages)
              : Map.of();
      List<Field> fields =
          step.cells().stream()
              .map(
                  cell ->
                      new Field(
                          fieldName(go, cell),
                          "text",
                          Scene.question(step, cell, help, messages),
                          null,
                          sitting.typed(cell),
                          errors.get(cell.name()),
                          "off",
                          CellText.inputMode(cell, sitting.notation()),
                          List.of()))
              .toList();
      steps.add(
          new StepView(
              Scene.of(quiz, step, messages),
              fields,
              help(step.cells().get(0), quiz, messages),
              !sitting.mayChange(step)));
    }
    return steps;
  }

  StepView asTypedIn(Form form) {
    return new StepView(
        scene,
        fields.stream()
            .map(
                field ->
                    form.has(field.name()) && !locked
                        ? field.withValue(form.text(field.name()))
                        : field)
            .toList(),
        help,
        locked);
  }

  List<Conflict> conflictsWith(StepView saved) {
    return IntStream.range(0, fields.size())
        .mapToObj(
            i ->
                new Conflict(
                    fields.get(i).label(), fields.get(i).value(), saved.fields.get(i).value()))
        .filter(conflict -> !conflict.here().equals(conflict.there()))
        .toList();
  }

  private static @Nullable String help(Cell first, Quiz quiz, Messages messages) {
    if (first.kind().isSet()) {
      return messages.get(
          first.kind() == Cell.Kind.SPURIOUS ? "defence.help.hits" : "defence.help.set");
    }
    return first.half() == Half.RABIN_KARP
        ? messages.get("defence.help.remainder", quiz.prime() - 1, quiz.pattern().length())
        : null;
  }
}
