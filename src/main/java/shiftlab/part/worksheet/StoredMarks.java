package shiftlab.part.worksheet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.db.Database;
import shiftlab.grade.GradeLine;
import shiftlab.grade.GradedPart;
import shiftlab.grade.Overrides;
import shiftlab.marking.Half;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;

/**
 * Reads and renews the {@link MarkCopy} of each worksheet. An attempt is marked again only when its
 * assignment's settings change, or when staff regrade; a new version of the rules moves no points.
 */
record StoredMarks(
    Database database, Attempts attempts, HandedInSheets sheets, Overrides overrides) {
  private static final Map<String, SheetSection> SECTIONS =
      Stream.of(SheetSection.values())
          .collect(Collectors.toMap(SheetSection::id, section -> section));

  /** What an attempt earns, given its student's lines of the grade with their overrides. */
  interface Scores {
    Score of(Attempt attempt, List<GradeLine> lines);
  }

  /**
   * The scheme for a student with these lines. Work that is overridden to full points supports its
   * answers.
   */
  static Scheme scheme(Scheme usual, List<GradeLine> lines) {
    Set<Half> vouched =
        lines.stream()
            .filter(GradeLine::overridden)
            .flatMap(line -> vouchedBy(line.id(), line.share()))
            .collect(Collectors.toSet());
    return vouched.isEmpty() ? usual : usual.vouchingFor(vouched);
  }

  private static Stream<Half> vouchedBy(String line, @Nullable BigFraction override) {
    return Stream.of(Half.values())
        .filter(half -> half.work().id().equals(line) && BigFraction.ONE.equals(override));
  }

  /** Under the assignment's settings as given, which a preview may have changed. */
  Scores scores(Assignment assignment) {
    String key = MarkCopy.key(assignment.grading());
    return scores(assignment, copy -> copy.holdsUnder(key));
  }

  /** As they would be after a {@link #regrade}. */
  Scores regraded(Assignment assignment) {
    String key = MarkCopy.key(assignment.grading());
    return scores(assignment, copy -> copy.markedUnder().equals(key));
  }

  private Scores scores(Assignment assignment, Predicate<MarkCopy> holds) {
    Scheme usual = assignment.grading().scheme();
    return (attempt, lines) -> {
      MarkCopy copy = MarkCopy.parse(attempt.credit());
      return (holds.test(copy) ? copy : marked(assignment, attempt)).score(scheme(usual, lines));
    };
  }

  static GradedPart.Marker marker(Scores scores) {
    return (attempts, counting) -> {
      List<GradeLine> lines = counting.lines();
      return counting.result(attempts, attempt -> byLine(scores.of(attempt, lines)));
    };
  }

  private static Function<String, @Nullable BigFraction> byLine(Score score) {
    return line -> score.share(Objects.requireNonNull(SECTIONS.get(line)));
  }

  /** Tells the attempts that keep points which today's rules would not give. */
  static Predicate<Attempt> fromEarlierRules(Assignment assignment) {
    String key = MarkCopy.key(assignment.grading());
    return attempt -> MarkCopy.parse(attempt.credit()).isFromEarlierRules(key);
  }

  /**
   * Renews what other settings or an earlier version have stored. Grades and diagnoses are right
   * without this, but are then worked out for every request.
   */
  void refresh(Assignment assignment) {
    String key = MarkCopy.key(assignment.grading());
    Predicate<Attempt> outdated =
        attempt -> {
          MarkCopy copy = MarkCopy.parse(attempt.credit());
          return !copy.holdsUnder(key) || copy.currentDigest().isEmpty();
        };
    if (sheets.attempts(assignment).stream().noneMatch(outdated)) {
      return;
    }
    Map<Integer, List<Overrides.Entry>> given = overrides.of(assignment);
    Map<Attempt, MarkCopy> copies =
        copies(
            assignment,
            outdated,
            attempt ->
                renewed(assignment, attempt, given.getOrDefault(attempt.studentId(), List.of())));
    database.change(() -> store(assignment, copies));
  }

  /** An attempt that earns the same under today's rules counts as marked by them. */
  private MarkCopy renewed(Assignment assignment, Attempt attempt, List<Overrides.Entry> given) {
    MarkCopy old = MarkCopy.parse(attempt.credit());
    MarkCopy fresh = marked(assignment, attempt);
    Scheme scheme = assignment.grading().scheme();
    Scheme vouched =
        scheme.vouchingFor(
            given.stream()
                .flatMap(one -> vouchedBy(one.line(), one.share()))
                .collect(Collectors.toSet()));
    boolean same =
        Stream.of(scheme, vouched).allMatch(each -> old.score(each).equals(fresh.score(each)));
    return same || !old.holdsUnder(fresh.markedUnder()) ? fresh : old.withDigestOf(fresh);
  }

  /**
   * Marks the attempts from earlier rules under today's. {@code logging} runs in the same
   * transaction.
   */
  void regrade(Assignment assignment, Runnable logging) {
    Map<Attempt, MarkCopy> copies =
        copies(assignment, fromEarlierRules(assignment), attempt -> marked(assignment, attempt));
    database.change(
        () -> {
          store(assignment, copies);
          logging.run();
        });
  }

  /** Worked out before the transaction, so that students' saves do not wait for the marking. */
  private Map<Attempt, MarkCopy> copies(
      Assignment assignment, Predicate<Attempt> chosen, Function<Attempt, MarkCopy> copy) {
    return database.snapshot(
        () ->
            sheets.attempts(assignment).stream()
                .filter(chosen)
                .collect(Collectors.toMap(attempt -> attempt, copy)));
  }

  private void store(Assignment assignment, Map<Attempt, MarkCopy> copies) {
    copies.forEach((attempt, copy) -> attempts.setCredit(assignment, attempt, copy.text()));
  }

  private MarkCopy marked(Assignment assignment, Attempt attempt) {
    return MarkCopy.of(assignment.grading(), sheets.of(assignment, attempt).marks());
  }
}
