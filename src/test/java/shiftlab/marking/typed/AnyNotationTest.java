package shiftlab.marking.typed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import shiftlab.json.BadInputException;
import shiftlab.json.MarksJson;
import shiftlab.json.SheetJson;
import shiftlab.json.SheetJsonReader;
import shiftlab.marking.Cell;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.Skill;
import shiftlab.marking.cost.Assessment;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Habit;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.ArbitraryTasks;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.testing.OtherBook;
import shiftlab.testing.Sheets;
import shiftlab.variant.VariantSet;

/** The marking knows one notation, so it cannot matter which one a sheet was written in. */
class AnyNotationTest {
  private static Sheet spoiled(Solution right, Mistake mistake, Random random) {
    List<Habit> habits = mistake.examples();
    Habit habit =
        right.task().m() > 3 && random.nextBoolean()
            ? habits.get(random.nextInt(habits.size()))
            : Habit.RIGHT;
    Sheet sheet =
        SimulatedStudent.withSlips(right.task(), right.coding(), habit, random.nextInt(4), random);
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    int spoiledIn100 = List.of(0, 5, 50).get(random.nextInt(3));
    for (Cell cell : Skill.ALL.cells(sheet)) {
      if (!cell.kind().isSet() && random.nextInt(100) < spoiledIn100) {
        numbers.compute(
            cell,
            (same, old) ->
                random.nextBoolean() ? null : BigInteger.valueOf(random.nextInt(-2, 12)));
      }
    }
    return new Sheet(right.task(), right.coding(), numbers, sheet.sets());
  }

  private static String marks(Sheet sheet, Marking marking) {
    return MarksJson.of(Assessment.of(Marks.of(sheet), Scheme.DEFAULT, marking)).toString();
  }

  private static Sheet read(Sheet of, Notation notation, Map<String, String> fields) {
    return ((Reading.Read)
            SheetReader.read(of.task(), of.coding(), notation, TypedSheet.from(fields)))
        .sheet();
  }

  @Property
  void aSheetRewrittenIntoAnyNotationGetsTheSameVerdictsAndScore(
      @ForAll(supplier = ArbitraryTasks.class) Solution right,
      @ForAll Mistake mistake,
      @ForAll Marking marking,
      @ForAll long seed)
      throws BadInputException {
    Sheet sheet = spoiled(right, mistake, new Random(seed));
    Map<String, String> ours = Sheets.fields(sheet);
    String expected = marks(read(sheet, Notation.HANDOUT, ours), marking);

    for (OtherBook book : OtherBook.all().toList()) {
      Notation notation = book.notation();
      String json = SheetJson.of(sheet, notation).toString();

      assertThat(marks(read(sheet, notation, book.rewritten(ours)), marking))
          .as("typed in " + book)
          .isEqualTo(expected);
      assertThat(new SheetJsonReader(VariantSet.handout(), notation).read(json))
          .as("JSON in " + book)
          .isEqualTo(sheet);
    }
  }
}
