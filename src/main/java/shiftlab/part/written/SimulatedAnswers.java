package shiftlab.part.written;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import shiftlab.attempt.Edit;
import shiftlab.part.Simulation;
import shiftlab.part.Submission;

/** Writes a made-up student's answers, and marks them if staff have got that far, for the demo. */
record SimulatedAnswers(WrittenPart part, HandMarks marks, Simulation simulation) {
  /** For each question's made-up answers, from the best to the poorest. */
  private static final List<Integer> MARKS = List.of(10, 8, 5, 1);

  /** How often each of the short answers is given. They are too short to raise a signal. */
  private static final List<Integer> DRAWS = List.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 3);

  void write(int place, Instant at, List<Question> asked) {
    Submission sent = simulation.by(place, part, at);
    Map<Integer, Integer> ranks = new TreeMap<>();
    Map<String, String> texts = new HashMap<>();
    for (Question question : asked) {
      int rank =
          simulation.shares(place) ? 0 : DRAWS.get(simulation.random().nextInt(DRAWS.size()));
      ranks.put(question.number(), rank);
      texts.put(
          String.valueOf(question.number()),
          simulation.text("answer." + question.number() + "." + rank));
    }
    part.submit(sent, Edit.unconditional(texts));
    if (simulation.isMarked(place)) {
      ranks.forEach(
          (question, rank) ->
              marks.mark(
                  simulation.staff(),
                  sent.student(),
                  question,
                  1,
                  BigDecimal.valueOf(MARKS.get(rank)),
                  note(question, rank)));
    }
  }

  private String note(int question, int rank) {
    return switch (rank) {
      case 0 -> "";
      case 1 -> simulation.text(question % 2 == 1 ? "note.example" : "note.cost");
      case 2 -> simulation.text("note.why");
      default -> simulation.text("note.reread");
    };
  }
}
