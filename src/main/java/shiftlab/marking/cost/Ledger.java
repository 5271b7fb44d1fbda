package shiftlab.marking.cost;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.marking.Cell;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Credit;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Tally;
import shiftlab.marking.Verdict;
import shiftlab.marking.cost.Deduction.Reason;
import shiftlab.marking.diagnosis.Diagnosis;
import shiftlab.marking.diagnosis.Findings;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.diagnosis.MistakeKind;

/**
 * Works out a sheet's score by deduction. Every section starts with its full share, and each loss
 * is charged to the {@link LossAccount} of its cause. The constructor lists the steps in order.
 */
final class Ledger {
  private static final BigFraction STEP_COST = BigFraction.of(40, 100);
  private static final BigFraction MOST_WITHOUT_IDEA = BigFraction.of(40, 100);

  private final Marks marks;
  private final Scheme scheme;
  private final Marking marking;
  private final Tally tally;
  private final Map<SheetSection, BigFraction> shares = new EnumMap<>(SheetSection.class);
  private final Map<Mistake, LossAccount> named = new EnumMap<>(Mistake.class);

  /** The accounts that have wrong cells, in the order of their first ones. */
  private final Set<LossAccount> mistakes = new LinkedHashSet<>();

  private final List<LossAccount> others = new ArrayList<>();
  private final LossAccount blank = new LossAccount(Reason.BLANK);
  private final Set<Half> unsupported = EnumSet.noneOf(Half.class);

  Ledger(Findings findings, Scheme scheme, Marking marking) {
    marks = findings.marks();
    this.scheme = scheme;
    this.marking = marking;
    tally = new Tally(marks);
    for (SheetSection section : SheetSection.values()) {
      shares.put(section, BigFraction.ONE);
    }
    openAccounts(findings);
    mistakes.forEach(this::chargeOwnCells);
    chargeOwnCells(blank);
    LossAccount naive = findings.naiveTrace().map(this::accountOf).orElse(null);
    if (naive != null) {
      // Its moves may all follow from wrong counts, and the trace is then charged without a wrong
      // cell.
      naive.touch(SheetSection.TRACE);
      mistakes.add(naive);
    }
    int skipped = chargeMissingRows(findings);
    for (Half half : Half.values()) {
      if (needsWork(half) && (lacksWork(half, skipped) || (half == Half.KMP && naive != null))) {
        chargeAnswers(half);
      }
      chargeCarried(half, skipped);
    }
    mistakes.forEach(this::capForIdea);
  }

  private void openAccounts(Findings findings) {
    Map<Cell, LossAccount> owners = new HashMap<>();
    findings.byCell().forEach((cell, diagnosis) -> owners.put(cell, accountOf(diagnosis)));
    for (List<Cell> series : findings.unknownMethods()) {
      LossAccount unknown = new LossAccount(Reason.UNKNOWN_METHOD);
      series.forEach(cell -> owners.put(cell, unknown));
    }
    marks
        .verdicts()
        .forEach(
            (cell, verdict) -> {
              if (verdict == Verdict.BLANK) {
                blank.add(cell, tally.weight(cell));
              } else if (verdict == Verdict.WRONG) {
                LossAccount owner =
                    owners.computeIfAbsent(cell, unused -> new LossAccount(Reason.SLIP));
                owner.add(cell, tally.weight(cell));
                mistakes.add(owner);
              }
            });
  }

  private LossAccount accountOf(Diagnosis diagnosis) {
    return named.computeIfAbsent(
        diagnosis.mistake(), unused -> new LossAccount(diagnosis, marking));
  }

  /**
   * Charges an account for its cells. A forgiven mistake costs a fixed share of a section, but
   * never more than its cells there are worth.
   */
  private void chargeOwnCells(LossAccount account) {
    account
        .weights()
        .forEach(
            (section, weight) -> {
              BigFraction worth = BigFraction.of(weight, tally.outOf(section));
              if (!account.isForgiven()) {
                charge(account, section, worth);
              } else if (!account.isEchoedIn(section)) {
                BigFraction cost =
                    account.kind() == MistakeKind.STEP ? STEP_COST : MistakeKind.NOTATION_COST;
                charge(account, section, least(worth, cost));
              }
            });
  }

  /**
   * Charges for the rows that the trace lacks. If only forgiven mistakes made it skip them, they
   * count as carried instead, and their weight is returned.
   */
  private int chargeMissingRows(Findings findings) {
    int missing = tally.missingRows();
    if (missing == 0) {
      return 0;
    }
    BigFraction share = BigFraction.of(missing, tally.outOf(SheetSection.TRACE));
    if (!marks.traceFinished()) {
      charge(behindUnfinishedTrace(findings), SheetSection.TRACE, share);
      return 0;
    }
    Predicate<Cell> steers =
        cell ->
            cell.kind().section() == SheetSection.TABLE
                || cell.kind().section() == SheetSection.TRACE;
    if (mistakes.stream().allMatch(each -> each.isForgiven() || each.slips(steers) == 0)) {
      return missing;
    }
    shareOut(SheetSection.TRACE, share, steers);
    return 0;
  }

  private LossAccount behindUnfinishedTrace(Findings findings) {
    for (Diagnosis diagnosis : findings.diagnoses()) {
      if (diagnosis.mistake() == Mistake.STOPPED_AT_FIRST_MATCH) {
        LossAccount stopped = accountOf(diagnosis);
        mistakes.add(stopped);
        return stopped;
      }
    }
    int row = marks.rowStarts().size();
    if (marks.verdict(Kind.NEXT, row) == Verdict.BLANK
        || marks
            .sheet()
            .numberWithin(Kind.NEXT, row, marks.rowStart(row) + 1, Integer.MAX_VALUE)
            .isPresent()) {
      return blank;
    }
    // The last row does not advance: by its own next shift, or by a value that led to it.
    return Stream.of(Kind.NEXT, Kind.BORDER, Kind.MATCHED)
        .flatMap(kind -> mistakes.stream().filter(each -> each.has(new Cell(kind, row))))
        .findFirst()
        .orElse(blank);
  }

  private boolean needsWork(Half half) {
    return marking == Marking.METHOD
        && scheme.weight(half.work()) > 0
        && !scheme.vouched().contains(half);
  }

  /**
   * Whether less than half of the work behind the half's answers is right, carried or explained by
   * a mistake that is charged by its kind.
   */
  private boolean lacksWork(Half half, int skipped) {
    SheetSection work = half.work();
    int sound =
        tally.correct(work) + tally.carried(work) + (work == SheetSection.TRACE ? skipped : 0);
    for (LossAccount account : mistakes) {
      sound += account.kind() == null ? 0 : account.weights().getOrDefault(work, 0);
    }
    return 2 * sound < tally.outOf(work);
  }

  private void chargeAnswers(Half half) {
    LossAccount noWork = new LossAccount(Reason.NO_WORK);
    for (Kind kind : Kind.values()) {
      if (kind.isSet()
          && kind.section().half() == half
          && marks.verdict(kind, 0) != Verdict.BLANK) {
        noWork.add(Cell.of(kind), 1);
        charge(noWork, kind.section(), share(kind.section()));
        if (scheme.weight(kind.section()) > 0) {
          unsupported.add(half);
        }
      }
    }
    others.add(noWork);
  }

  private void chargeCarried(Half half, int skipped) {
    Predicate<Cell> inHalf = cell -> cell.half() == half;
    int slips = slips(inHalf);
    if (slips == 0) {
      return;
    }
    BigFraction lost = BigFraction.ONE.subtract(Credit.ofCarried(scheme.slipPenalty(), slips));
    for (SheetSection section : SheetSection.values()) {
      int carried = tally.carried(section) + (section == SheetSection.TRACE ? skipped : 0);
      if (section.half() == half && carried > 0) {
        // An answer without its work has nothing left to lose.
        shareOut(
            section,
            least(share(section), lost.multiply(carried).divide(tally.outOf(section))),
            inHalf);
      }
    }
  }

  /** A section in which the algorithm's idea is missed can earn only so much. */
  private void capForIdea(LossAccount account) {
    if (account.kind() == MistakeKind.IDEA) {
      for (SheetSection section : account.weights().keySet()) {
        charge(account, section, share(section).subtract(MOST_WITHOUT_IDEA));
      }
    }
  }

  /**
   * Charges for the notation from which this sheet was converted, and which therefore has no wrong
   * cells in it. {@code gained} is what the conversion added to the trace's share.
   */
  void chargeConversion(Diagnosis notation, BigFraction gained) {
    LossAccount account = new LossAccount(notation, marking);
    notation.cells().forEach(cell -> account.add(cell, 0));
    charge(account, SheetSection.TRACE, least(gained, MistakeKind.NOTATION_COST));
    others.add(0, account);
  }

  /** Divides a loss among the mistakes, in proportion to the slips that each counts as. */
  private void shareOut(SheetSection section, BigFraction share, Predicate<Cell> among) {
    int all = slips(among);
    for (LossAccount account : mistakes) {
      int own = account.slips(among);
      if (own > 0) {
        charge(account, section, own == all ? share : share.multiply(own).divide(all));
      }
    }
  }

  private int slips(Predicate<Cell> among) {
    int slips = 0;
    for (LossAccount account : mistakes) {
      slips += account.slips(among);
    }
    return slips;
  }

  private void charge(LossAccount account, SheetSection section, BigFraction share) {
    if (share.signum() > 0) {
      account.charge(section, share);
      shares.put(section, share(section).subtract(share));
    }
  }

  BigFraction share(SheetSection section) {
    return requireNonNull(shares.get(section));
  }

  Score score() {
    return new Score(scheme, Collections.unmodifiableMap(shares));
  }

  Set<Half> unsupported() {
    return Collections.unmodifiableSet(unsupported);
  }

  /** The mistakes in the order of the work, then answers without work, then what is blank. */
  List<LossAccount> accountsThatCost() {
    List<LossAccount> accounts = new ArrayList<>(mistakes);
    accounts.addAll(others);
    accounts.add(blank);
    accounts.removeIf(account -> !account.costs(scheme));
    return accounts;
  }

  private static BigFraction least(BigFraction one, BigFraction other) {
    return one.subtract(other).signum() <= 0 ? one : other;
  }
}
