package shiftlab.grade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.PartAttempt;
import shiftlab.grade.PartResult.Scored;
import shiftlab.marking.Credit;
import shiftlab.marking.SheetSection;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartWork;
import shiftlab.part.written.Answer;
import shiftlab.part.written.Question;

/** The one place where the attempts and marks at every part become a grade. */
final class Grader {
  private final Assignment assignment;
  private final Grading grading;
  private final List<Question> asked;
  private final Map<Credit, BigFraction> shares = new HashMap<>();

  Grader(Assignment assignment, List<Question> questions) {
    this.assignment = assignment;
    grading = assignment.grading();
    asked = questions.stream().filter(Question::isAsked).toList();
  }

  Grade grade(
      Student student,
      int variant,
      boolean opened,
      List<Attempt> attempts,
      PartWork further,
      List<Overrides.Entry> overrides) {
    Counting counting = new Counting(grading, assignment.scheduleFor(student), overrides);
    Attempt counted = counting.counted(attempts, attempt -> sheetLines(attempt, counting));
    List<GradeLine> lines = sheetLines(counted, counting);
    PartResult defence = null;
    for (FurtherPart part : grading.furtherParts()) {
      PartResult result = result(part, further, counting);
      lines.add(result.grade(grading.weight(part.id())));
      if (part == FurtherPart.DEFENCE) {
        defence = result;
      }
    }
    List<GradeLine> parts = counting.overridden(lines);
    Optional<BigFraction> total = counting.override(Overrides.TOTAL).map(Overrides.Entry::share);
    BigFraction share =
        parts.stream().allMatch(part -> part.share() == null)
            ? null
            : counting.earned(parts).divide(parts.stream().mapToInt(GradeLine::weight).sum());
    return new Grade(
        student,
        counted == null ? variant : counted.variant(),
        opened,
        attempts,
        counted,
        parts,
        total.orElse(share),
        total.isPresent(),
        grading.scale(),
        defence == null ? null : Defence.of(defence, parts, grading.defenceRequired()));
  }

  PartResult result(FurtherPart part, PartWork work, Counting counting) {
    if (part == FurtherPart.DEFENCE) {
      return defence(work);
    }
    List<Scored> attempts =
        work.attemptsAt(part).stream()
            .map(attempt -> new Scored(attempt, share(attempt, work), counting.isLate(attempt)))
            .toList();
    BigDecimal oral = work.oralMark(part);
    Function<@Nullable PartAttempt, @Nullable Scored> scored =
        one -> one == null ? null : attempts.get(one.number() - 1);
    PartAttempt counted =
        counting.counted(
            work.attemptsAt(part),
            one -> List.of(PartResult.line(part, 1, scored.apply(one), false)));
    boolean awaitsMark =
        part.isWritten()
            && toBeMarked(part, work, counting.schedule()).stream()
                .anyMatch(number -> attempts.get(number - 1).share() == null);
    return new PartResult(
        part, attempts, oral == null ? scored.apply(counted) : null, oral, awaitsMark);
  }

  /**
   * The instructor sets its time, so it is never late. A mark from the desk replaces all before it,
   * and the assignment's rule chooses between that and later goes.
   */
  private PartResult defence(PartWork work) {
    List<Scored> attempts = new ArrayList<>();
    List<Scored> standing = new ArrayList<>();
    for (PartAttempt attempt : work.attemptsAt(FurtherPart.DEFENCE)) {
      Scored scored =
          new Scored(attempt, attempt.credit() == null ? null : share(attempt, work), false);
      attempts.add(scored);
      if (attempt.byStaff()) {
        standing.clear();
      }
      if (scored.share() != null) {
        standing.add(scored);
      }
    }
    Scored counted = grading.countedOf(standing, one -> Objects.requireNonNull(one.share()));
    return new PartResult(FurtherPart.DEFENCE, attempts, counted, null, false);
  }

  /** The versions of an answer that the grade needs a mark for, whether or not they have one. */
  List<Answer> toBeMarked(Question question, PartWork work, Student student) {
    return toBeMarked(question.part(), work, assignment.scheduleFor(student)).stream()
        .flatMap(attempt -> work.answerIn(attempt, question.number()).stream())
        .distinct()
        .toList();
  }

  /**
   * The last attempt. Where the best counts, also the last that was on time, so that a late
   * correction cannot cost the student anything.
   */
  private List<Integer> toBeMarked(FurtherPart part, PartWork work, Schedule schedule) {
    List<PartAttempt> attempts = work.attemptsAt(part);
    if (attempts.isEmpty() || work.oralMark(part) != null) {
      return List.of();
    }
    int last = attempts.size();
    int onTime =
        attempts.stream()
            .filter(attempt -> !schedule.isLate(attempt.submittedAt()))
            .mapToInt(PartAttempt::number)
            .max()
            .orElse(0);
    return grading.counted() == Grading.Counted.BEST && onTime > 0 && onTime < last
        ? List.of(onTime, last)
        : List.of(last);
  }

  private @Nullable BigFraction share(PartAttempt attempt, PartWork work) {
    Credit credit = attempt.credit();
    if (credit != null) {
      return shares.computeIfAbsent(credit, unused -> credit.share(grading.slipPenalty()));
    }
    BigDecimal sum = BigDecimal.ZERO;
    int questions = 0;
    for (Question question : asked) {
      if (question.part() == attempt.part()) {
        Answer answer = work.answerIn(attempt.number(), question.number()).orElse(null);
        BigDecimal mark = answer == null ? BigDecimal.ZERO : answer.mark();
        if (mark == null) {
          return null;
        }
        sum = sum.add(mark);
        questions++;
      }
    }
    return Answer.shareOf(sum).divide(Math.max(1, questions));
  }

  private List<GradeLine> sheetLines(@Nullable Attempt attempt, Counting counting) {
    boolean late = counting.isLate(attempt);
    List<GradeLine> lines = new ArrayList<>();
    for (SheetSection part : SheetSection.values()) {
      int weight = grading.weight(part.id());
      if (weight > 0) {
        BigFraction share = attempt == null ? null : attempt.shares().get(part);
        lines.add(new GradeLine(part.id(), weight, share, late, false, false));
      }
    }
    return lines;
  }
}
