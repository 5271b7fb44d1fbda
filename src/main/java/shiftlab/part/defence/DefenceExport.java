package shiftlab.part.defence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import shiftlab.json.NotationJson;
import shiftlab.variant.Quiz;

/** An attempt at the defence as the JSON export has it. Just one of the two components is set. */
record DefenceExport(@Nullable InRoom room, @Nullable DeskMark desk) {
  /** A go in a room. Its task is worked under the alphabetical coding. */
  record InRoom(
      String begunAt,
      String text,
      String pattern,
      int prime,
      NotationJson notation,
      List<Asked> questions) {}

  /**
   * One question: what was typed, by the cells' names, and the id of the mistake that it was chosen
   * to expose.
   */
  record Asked(Map<String, String> typed, boolean right, @Nullable String exposes) {}

  static DefenceExport of(DefenceAttempt attempt) {
    Sitting sitting = attempt.sitting();
    return new DefenceExport(sitting == null ? null : inRoom(sitting), attempt.desk());
  }

  private static InRoom inRoom(Sitting sitting) {
    Quiz quiz = sitting.quiz();
    List<Asked> questions = new ArrayList<>();
    for (Quiz.Step step : quiz.steps()) {
      Map<String, String> typed = new LinkedHashMap<>();
      step.cells().forEach(cell -> typed.put(cell.name(), sitting.typed(cell)));
      questions.add(new Asked(typed, sitting.isRight(step), step.exposes()));
    }
    return new InRoom(
        Instant.ofEpochMilli(sitting.begunAt()).toString(),
        quiz.text(),
        quiz.pattern(),
        quiz.prime(),
        NotationJson.of(sitting.notation()),
        questions);
  }
}
