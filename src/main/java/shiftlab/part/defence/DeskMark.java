package shiftlab.part.defence;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import shiftlab.marking.Credit;
import shiftlab.part.written.Answer;

/** The mark from 0 to 10 for a defence at the instructor's desk, with a note for the student. */
public record DeskMark(BigDecimal mark, String note) {
  Credit credit() {
    BigFraction share = Answer.shareOf(mark);
    return new Credit(share.getNumeratorAsInt(), share.getDenominatorAsInt(), List.of());
  }
}
