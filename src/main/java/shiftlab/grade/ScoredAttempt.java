package shiftlab.grade;

import java.util.List;
import shiftlab.attempt.Attempt;

/** An attempt with what it earned on each line of its part, before any override. */
public record ScoredAttempt(Attempt attempt, List<GradeLine> lines) {
  public int number() {
    return attempt.number();
  }

  public GradeLine total() {
    return GradeLine.sum(attempt.part(), lines);
  }

  public boolean late() {
    return lines.get(0).late();
  }

  public boolean isMarked() {
    return lines.stream().allMatch(line -> line.share() != null);
  }
}
