package shiftlab.marking.cost;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Diagnoser;
import shiftlab.marking.diagnosis.Findings;

/** A marked sheet with its diagnoses, its score and what each mistake cost. */
public final class Assessment {
  private static final BigDecimal FULL = BigDecimal.valueOf(100);
  private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

  private final Findings findings;
  private final Marking marking;
  private final Ledger ledger;

  private Assessment(Findings findings, Marking marking, Ledger ledger) {
    this.findings = findings;
    this.marking = marking;
    this.ledger = ledger;
  }

  public static Assessment of(Marks marks, Scheme scheme, Marking marking) {
    Findings findings = Diagnoser.examine(marks.within(scheme.halves()));
    Ledger ledger = new Ledger(findings, scheme, marking);
    Findings.Conversion conversion = findings.conversion();
    if (marking == Marking.METHOD && conversion != null) {
      Ledger converted = new Ledger(conversion.converted(), scheme, marking);
      BigFraction gained =
          converted
              .share(SheetSection.TRACE)
              .subtract(marks.score(scheme).share(SheetSection.TRACE));
      if (gained.signum() >= 0) {
        converted.chargeConversion(conversion.notation(), gained);
        ledger = converted;
      }
    }
    return new Assessment(findings, marking, ledger);
  }

  public Findings findings() {
    return findings;
  }

  public Marking marking() {
    return marking;
  }

  public Score score() {
    return ledger.score();
  }

  /** The halves whose answers earn nothing, because too little work supports them. */
  public Set<Half> unsupported() {
    return ledger.unsupported();
  }

  /** One for each mistake that cost anything. Their points add up to 100 less the total. */
  public List<Deduction> deductions() {
    Scheme scheme = score().scheme();
    BigDecimal lost = FULL.subtract(score().total());
    List<LossAccount> accounts = ledger.accountsThatCost();
    if (accounts.size() == 1) {
      return List.of(accounts.get(0).deduction(scheme, lost));
    }
    Map<LossAccount, BigFraction> exact = new LinkedHashMap<>();
    accounts.forEach(account -> exact.put(account, account.points(scheme)));
    Map<LossAccount, BigDecimal> shown = roundedTo(lost, exact);
    return exact.keySet().stream()
        .map(account -> account.deduction(scheme, requireNonNull(shown.get(account))))
        .toList();
  }

  /**
   * Rounds the points so that they add up to the sum. All are rounded down, and the missing
   * hundredths go to those that the rounding cut most.
   */
  private static Map<LossAccount, BigDecimal> roundedTo(
      BigDecimal sum, Map<LossAccount, BigFraction> exact) {
    Map<LossAccount, BigDecimal> shown = new HashMap<>();
    Map<LossAccount, Double> cut = new HashMap<>();
    exact.forEach(
        (account, points) -> {
          BigDecimal down = points.bigDecimalValue(2, RoundingMode.DOWN);
          shown.put(account, down);
          cut.put(account, points.subtract(Score.exact(down)).doubleValue());
        });
    BigDecimal lacking = shown.values().stream().reduce(sum, BigDecimal::subtract);
    exact.keySet().stream()
        .sorted(
            Comparator.comparing((LossAccount account) -> requireNonNull(cut.get(account)))
                .reversed())
        .limit(lacking.divideToIntegralValue(HUNDREDTH).longValue())
        .forEach(account -> shown.merge(account, HUNDREDTH, BigDecimal::add));
    return shown;
  }
}
