package shiftlab.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.Sheet;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.variant.HandoutExamples;
import shiftlab.variant.VariantSet;

class SheetJsonTest {
  @Test
  void aHalfFilledSheetIsReadBackAsItWasWritten() throws BadInputException {
    Solution example = HandoutExamples.rabinKarp();
    Sheet sheet =
        new Sheet.Builder(example.task(), example.coding())
            .number(Kind.H, 0, BigInteger.TEN.pow(39))
            .number(Kind.T, 3, -2)
            .number(Kind.NEXT, 2, 5)
            .shifts(Kind.SPURIOUS, List.of())
            .build();
    String line = SheetJson.of(sheet, Notation.HANDOUT).toString();
    assertThat(new SheetJsonReader(VariantSet.handout(), Notation.HANDOUT).read(line))
        .isEqualTo(sheet);
  }
}
