package shiftlab.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.part.LabTask;
import shiftlab.part.Parts;

/** What a new assignment's form can start from. Each gives points to the tasks that it asks for. */
enum StartingPoint {
  WORKSHEET,
  WHOLE_LAB;

  private Map<String, Integer> points() {
    return switch (this) {
      case WORKSHEET -> Map.of("rabin-karp", 50, "kmp", 50);
      case WHOLE_LAB ->
          Map.of(
              "rabin-karp",
              2,
              "kmp",
              2,
              "program",
              2,
              "comparison",
              1,
              "questions",
              1,
              "defence",
              2);
    };
  }

  Grading grading(Parts parts) {
    Grading usual = Grading.DEFAULT;
    List<Weighting.Share> shares =
        LabTask.of(parts).stream()
            .map(
                task ->
                    Weighting.Share.in(usual, task)
                        .withPoints(BigFraction.of(points().getOrDefault(task.id(), 0))))
            .toList();
    int total = points().values().stream().mapToInt(Integer::intValue).sum();
    return usual
        .with(Weighting.of(shares).orElseThrow(), usual.defenceRequired())
        .with(Scale.outOf(BigDecimal.valueOf(total)));
  }
}
