package shiftlab.marking.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Score;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.diagnosis.MistakeKind;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;

/** What holds for any sheet: a mistake with slips, gaps and odd values, under any weights. */
class LedgerPropertiesTest {
  private static final List<BigInteger> ODD =
      List.of(
          BigInteger.ZERO,
          BigInteger.ONE.negate(),
          BigInteger.valueOf(Integer.MAX_VALUE),
          BigInteger.valueOf(Integer.MIN_VALUE),
          BigInteger.valueOf(Long.MAX_VALUE),
          BigInteger.TEN.pow(39));

  private static Marks untidy(Mistake mistake, Random random) {
    Solution right = SampleTasks.random(1, random).get(0);
    List<Habit> habits = mistake.examples();
    Sheet sheet =
        SimulatedStudent.withSlips(
            right.task(),
            right.coding(),
            habits.get(random.nextInt(habits.size())),
            random.nextInt(4),
            random);
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    int spoiledIn100 = List.of(0, 0, 5, 40).get(random.nextInt(4));
    for (Cell cell : Marks.of(sheet).verdicts().keySet()) {
      if (numbers.containsKey(cell) && random.nextInt(100) < spoiledIn100) {
        numbers.compute(
            cell, (same, old) -> random.nextBoolean() ? null : ODD.get(random.nextInt(ODD.size())));
      }
    }
    return Marks.of(new Sheet(right.task(), right.coding(), numbers, sheet.sets()));
  }

  private static Scheme scheme(Random random) {
    Map<SheetSection, Integer> weights = new EnumMap<>(SheetSection.class);
    for (SheetSection part : SheetSection.values()) {
      weights.put(
          part, random.nextInt(part == SheetSection.P || part == SheetSection.TABLE ? 1 : 0, 8));
    }
    return new Scheme(weights, BigDecimal.valueOf(random.nextInt(11), 1));
  }

  @Property(seed = "1", tries = 4000)
  void theLinesAddUpToThePointsLost(
      @ForAll Mistake mistake, @ForAll Marking marking, @ForAll Random random) {
    Assessment assessment = Assessment.of(untidy(mistake, random), scheme(random), marking);
    List<Deduction> lines = assessment.deductions();

    assertThat(
            lines.stream()
                .map(Deduction::points)
                .reduce(assessment.score().total(), BigDecimal::add))
        .isEqualByComparingTo("100");
    assertThat(lines).allMatch(line -> line.points().signum() >= 0 && !line.sections().isEmpty());
    assertThat(lines.stream().filter(line -> line.diagnosis() != null))
        .map(line -> line.diagnosis().mistake())
        .doesNotHaveDuplicates();
    assertThat(assessment.score().shares().values())
        .allMatch(share -> share.signum() >= 0 && share.doubleValue() <= 1);
  }

  @Property(seed = "2", tries = 4000)
  void byCellsTheLedgerAgreesWithThePlainSum(@ForAll Mistake mistake, @ForAll Random random) {
    Marks marks = untidy(mistake, random);
    Scheme scheme = scheme(random);

    assertThat(Assessment.of(marks, scheme, Marking.CELLS).score()).isEqualTo(marks.score(scheme));
  }

  @Property(seed = "3", tries = 4000)
  void forgivingNeverLowersAPart(@ForAll Mistake mistake, @ForAll Random random) {
    Marks marks = untidy(mistake, random);
    Scheme scheme = scheme(random);
    Assessment assessment = Assessment.of(marks, scheme, Marking.METHOD);
    Score byCells = marks.score(scheme);

    for (SheetSection part : SheetSection.values()) {
      boolean penalised =
          assessment.unsupported().contains(part.half())
              || assessment.findings().diagnoses().stream()
                  .anyMatch(each -> each.isSure() && each.mistake().kind() == MistakeKind.IDEA);
      if (!penalised && scheme.weight(part) > 0) {
        assertThat(assessment.score().share(part).subtract(byCells.share(part)).signum())
            .as("%s of %s", part, marks.sheet())
            .isNotNegative();
      }
    }
  }
}
