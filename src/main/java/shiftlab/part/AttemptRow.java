package shiftlab.part;

import java.time.ZonedDateTime;
import shiftlab.attempt.Attempt;
import shiftlab.grade.ScoredAttempt;

/** One attempt in the list of a {@link Standing}. */
public record AttemptRow(Standing standing, ScoredAttempt scored) {
  public Attempt attempt() {
    return scored.attempt();
  }

  public int number() {
    return scored.number();
  }

  public String path() {
    return standing.attemptsPath() + number();
  }

  ZonedDateTime when() {
    return standing.assignment().local(attempt().submittedAt());
  }

  boolean counts() {
    return scored.equals(standing.result().counted());
  }

  /** A go at the defence is listed from its start, with the time of its end. */
  boolean running() {
    return attempt().submittedAt().isAfter(standing.now());
  }

  /** Whether it was made for another variant than the grade's. */
  boolean ofOtherVariant() {
    return attempt().variant() != 0 && attempt().variant() != standing.grade().variant();
  }
}
