package shiftlab.part.defence;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Change;
import shiftlab.marking.Points;
import shiftlab.marking.Score;
import shiftlab.part.written.Answer;

/**
 * The mark from 0 to 10 for a defence at the instructor's desk, with a note for the student. It is
 * stored and exported as JSON.
 */
record DeskMark(BigDecimal mark, String note) {
  /** A share from 0 to 1 as a mark out of 10, in the form in which the log holds it. */
  static String logged(@Nullable BigFraction share) {
    return share == null
        ? ""
        : Change.plain(Score.rounded(share.multiply(Score.exact(Answer.TOP_MARK))));
  }

  Points points() {
    return new Points(mark, Answer.TOP_MARK);
  }

  Outcome outcome() {
    BigFraction share = Answer.shareOf(mark);
    return new Outcome(share.getNumeratorAsInt(), share.getDenominatorAsInt(), List.of());
  }
}
