package shiftlab.grade;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;

/**
 * Applies the rules that all parts share to one student's attempts at one part: which of them are
 * late, and which one counts.
 */
public final class Counting {
  private final String part;
  private final List<GradeLine> unmarked;
  private final Grading grading;
  private final Student student;
  private final Schedule schedule;
  private final List<Overrides.Entry> overrides;

  /** {@code unmarked} are the part's lines while nothing has a mark. */
  Counting(
      String part,
      List<GradeLine> unmarked,
      Student student,
      Schedule schedule,
      List<Overrides.Entry> overrides) {
    this.part = part;
    this.unmarked = unmarked;
    this.student = student;
    this.schedule = schedule;
    this.overrides = overrides;
    grading = unmarked.get(0).grading();
  }

  public Student student() {
    return student;
  }

  /** The part's lines as they are without any attempt: unmarked, or overridden. */
  public List<GradeLine> lines() {
    return overridden(unmarked);
  }

  public boolean isLate(Attempt attempt) {
    return schedule.isLate(attempt.submittedAt());
  }

  /**
   * The result under the usual rules. {@code shares} gives what an attempt earned on the line with
   * that id, or null while it awaits a mark.
   */
  public PartResult result(
      List<Attempt> attempts, Function<Attempt, Function<String, @Nullable BigFraction>> shares) {
    List<ScoredAttempt> scored =
        attempts.stream().map(one -> scored(one, shares.apply(one), isLate(one))).toList();
    return resultCounting(counted(scored), scored);
  }

  /** Scores one attempt, for a part that has rules of its own on which attempt counts. */
  public ScoredAttempt scored(
      Attempt attempt, Function<String, @Nullable BigFraction> shares, boolean late) {
    return new ScoredAttempt(
        attempt, unmarked.stream().map(line -> line.with(shares.apply(line.id()), late)).toList());
  }

  /** The result in which that attempt counts, or none does. */
  public PartResult resultCounting(@Nullable ScoredAttempt counted, List<ScoredAttempt> attempts) {
    return new PartResult(
        part, attempts, counted, counted == null ? unmarked : counted.lines(), null, false, false);
  }

  /**
   * The best or the last, as the assignment says. In a choice of the best, an attempt that awaits
   * its mark loses to any marked one.
   */
  public @Nullable ScoredAttempt bestOrLast(List<ScoredAttempt> attempts) {
    return grading.countedOf(
        attempts, one -> one.isMarked() ? GradeLine.earned(one.lines()) : BigFraction.of(-1));
  }

  /** With overrides, the best attempt is the one that earns most once they are applied. */
  private @Nullable ScoredAttempt counted(List<ScoredAttempt> attempts) {
    ScoredAttempt own = bestOrLast(attempts);
    List<Overrides.Entry> given =
        unmarked.stream().flatMap(line -> override(line).stream()).toList();
    if (own == null || given.isEmpty() || grading.counted() == Grading.Counted.LAST) {
      return own != null && own.isMarked() ? own : null;
    }
    // The earliest wins a tie, so where overrides make attempts equal, the student's own best goes
    // first.
    List<ScoredAttempt> candidates = Stream.concat(Stream.of(own), attempts.stream()).toList();
    ScoredAttempt best =
        Objects.requireNonNull(
            grading.countedOf(candidates, one -> earnedWithOverrides(one.lines())));
    boolean worseThanNone =
        earnedWithOverrides(best.lines()).subtract(earnedWithOverrides(unmarked)).signum() < 0;
    // Late work must not lessen an override that was given before any work came.
    return worseThanNone && given.stream().anyMatch(Overrides.Entry::inAdvance) ? null : best;
  }

  private BigFraction earnedWithOverrides(List<GradeLine> lines) {
    return GradeLine.earned(overridden(lines));
  }

  List<GradeLine> overridden(List<GradeLine> lines) {
    return overrides.isEmpty()
        ? lines
        : lines.stream().map(line -> override(line).map(line::overriddenBy).orElse(line)).toList();
  }

  private Optional<Overrides.Entry> override(GradeLine line) {
    return overrides.stream().filter(entry -> entry.line().equals(line.id())).findFirst();
  }
}
