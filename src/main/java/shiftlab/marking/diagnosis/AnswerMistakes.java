package shiftlab.marking.diagnosis;

import static java.util.Objects.requireNonNull;
import static shiftlab.marking.Sheet.setOf;
import static shiftlab.marking.diagnosis.MistakeKind.IDEA;
import static shiftlab.marking.diagnosis.MistakeKind.NOTATION;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Marks;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.Verdict;
import shiftlab.search.RabinKarpRun;

/** Mistakes in drawing the answers from the work. */
final class AnswerMistakes {
  private AnswerMistakes() {}

  static MistakeDefinition stoppedAtFirstMatch() {
    return new MistakeDefinition(IDEA, Skill.TRACE)
        .rule((marks, wrong) -> stoppedEarly(marks))
        .example(
            new Habit() {
              @Override
              public boolean stopsAtOccurrence() {
                return true;
              }
            });
  }

  /** The one mistake that shows in rows that are missing, so it needs no wrong cell. */
  private static Optional<Match> stoppedEarly(Marks marks) {
    Sheet sheet = marks.sheet();
    int m = sheet.task().m();
    int row = marks.rowStarts().size();
    if (marks.traceFinished() || !sheet.isFullMatch(row) || sheet.traceRows() > row) {
      return Optional.empty();
    }
    int start = marks.rowStart(row);
    int lastShift = sheet.task().lastShift();
    boolean shiftsLeft =
        sheet.number(Kind.NEXT, row) == null
            ? start + m - marks.solution().table().f(m) <= lastShift
            : sheet.numberWithin(Kind.NEXT, row, start + 1, lastShift).isPresent();
    if (!shiftsLeft) {
      return Optional.empty();
    }
    boolean explainsAnswer =
        marks.verdict(Kind.KMP_SHIFTS, 0) == Verdict.WRONG
            && sheet.fullMatches(marks.rowStarts()).equals(sheet.set(Kind.KMP_SHIFTS));
    List<Cell> cells = explainsAnswer ? List.of(Cell.of(Kind.KMP_SHIFTS)) : List.of();
    return Optional.of(new Match(cells, cells.size(), 0));
  }

  static MistakeDefinition hitNotVerified() {
    return new MistakeDefinition(IDEA, Skill.RABIN_KARP)
        .rule(Rule.on(EnumSet.of(Kind.SPURIOUS, Kind.RK_SHIFTS), AnswerMistakes::everyHitTaken))
        .example(
            new Habit() {
              @Override
              public boolean verifiesHits() {
                return false;
              }
            });
  }

  private static Rule.Replay everyHitTaken(Marks marks) {
    RabinKarpRun right = marks.solution().rabinKarp();
    Set<BigInteger> hits = ownOr(marks, Kind.HITS, right.hits());
    if (setOf(right.shifts()).containsAll(hits)) {
      return cell -> Fit.SILENT;
    }
    return cell -> {
      Set<BigInteger> written = written(marks, cell.kind());
      return Fit.of(cell.kind() == Kind.SPURIOUS ? written.isEmpty() : written.equals(hits));
    };
  }

  static MistakeDefinition positionForShift() {
    return new MistakeDefinition(NOTATION, Skill.TRACE)
        .rule(
            Rule.on(
                EnumSet.of(Kind.HITS, Kind.SPURIOUS, Kind.RK_SHIFTS, Kind.KMP_SHIFTS),
                marks -> cell -> holdsPositions(marks, cell.kind())))
        .example(new SameInBoth(1));
  }

  /**
   * Hits that are right do not speak against the mistake: they are read off a row that is headed by
   * shifts, so a student can get them right and still answer with positions.
   */
  private static Fit holdsPositions(Marks marks, Kind kind) {
    Set<BigInteger> shifts = new HashSet<>();
    written(marks, kind).forEach(position -> shifts.add(position.subtract(BigInteger.ONE)));
    if (shifts.isEmpty()) {
      return Fit.SILENT;
    }
    RabinKarpRun right = marks.solution().rabinKarp();
    return switch (kind) {
      case HITS -> shifts.equals(setOf(right.hits())) ? Fit.FITS : Fit.SILENT;
      case SPURIOUS -> shifts.equals(setOf(right.spurious())) ? Fit.FITS : Fit.SILENT;
      case RK_SHIFTS ->
          Fit.of(shifts.equals(setOf(right.shifts())) || shifts.equals(ownVerifiedHits(marks)));
      default ->
          Fit.of(
              shifts.equals(setOf(right.shifts()))
                  || shifts.equals(marks.sheet().fullMatches(marks.rowStarts())));
    };
  }

  static MistakeDefinition shiftForPosition() {
    return new MistakeDefinition(NOTATION, Skill.TRACE)
        .rule(Rule.on(EnumSet.of(Kind.POSITIONS), marks -> cell -> areShiftsPlus(0, marks)))
        .example(new SameInBoth(0));
  }

  /** Positions from 1 look like this where letters count from 0. */
  static MistakeDefinition positionTooLarge() {
    return new MistakeDefinition(NOTATION, Skill.TRACE)
        .rule(Rule.on(EnumSet.of(Kind.POSITIONS), marks -> cell -> areShiftsPlus(2, marks)))
        .example(
            new Habit() {
              @Override
              public int position(int answer) {
                return answer + 2;
              }
            });
  }

  private static Fit areShiftsPlus(int added, Marks marks) {
    Set<BigInteger> shifts = new HashSet<>();
    written(marks, Kind.POSITIONS)
        .forEach(position -> shifts.add(position.subtract(BigInteger.valueOf(added))));
    return shifts.isEmpty()
        ? Fit.SILENT
        : Fit.of(shifts.equals(ownOr(marks, Kind.KMP_SHIFTS, marks.solution().kmp().shifts())));
  }

  /** A student who gives the same numbers as shifts and as positions, counted from this one. */
  private record SameInBoth(int first) implements Habit {
    @Override
    public int answer(int shift) {
      return shift + first;
    }

    @Override
    public int position(int answer) {
      return answer;
    }
  }

  private static Set<BigInteger> ownVerifiedHits(Marks marks) {
    RabinKarpRun right = marks.solution().rabinKarp();
    Set<BigInteger> hits = new HashSet<>(ownOr(marks, Kind.HITS, right.hits()));
    hits.removeAll(ownOr(marks, Kind.SPURIOUS, right.spurious()));
    return hits;
  }

  private static Set<BigInteger> written(Marks marks, Kind kind) {
    return requireNonNull(marks.sheet().set(kind));
  }

  private static Set<BigInteger> ownOr(Marks marks, Kind kind, List<Integer> right) {
    Set<BigInteger> own = marks.sheet().set(kind);
    return own == null ? setOf(right) : own;
  }
}
