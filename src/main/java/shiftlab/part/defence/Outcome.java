package shiftlab.part.defence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import shiftlab.grade.Defence;
import shiftlab.marking.Half;

/**
 * What an attempt at the defence has earned. Its {@link #text} is stored as the attempt's credit,
 * so that it stands under any later rules.
 *
 * @param halves how it went on each algorithm, where that was recorded
 */
record Outcome(int right, int outOf, List<OfHalf> halves) {
  record OfHalf(Half half, int right, int asked, int needed) {
    BigFraction share() {
      return BigFraction.of(right, asked);
    }
  }

  /** Null for an attempt without a result. */
  static @Nullable Outcome parse(String credit) {
    if (credit.isEmpty()) {
      return null;
    }
    String[] words = credit.split(" ", -1);
    List<OfHalf> halves = new ArrayList<>();
    for (int at = 2; at < words.length; at += 4) {
      halves.add(
          new OfHalf(
              Half.valueOf(words[at]),
              Integer.parseInt(words[at + 1]),
              Integer.parseInt(words[at + 2]),
              Integer.parseInt(words[at + 3])));
    }
    return new Outcome(Integer.parseInt(words[0]), Integer.parseInt(words[1]), halves);
  }

  String text() {
    return halves.stream()
        .map(
            one ->
                " "
                    + one.half().name()
                    + " "
                    + one.right()
                    + " "
                    + one.asked()
                    + " "
                    + one.needed())
        .collect(Collectors.joining("", right + " " + outOf, ""));
  }

  BigFraction share() {
    return BigFraction.of(right, outOf);
  }

  /** Too few right answers on one algorithm fail it, whatever its share. */
  boolean passes() {
    return Defence.isEnough(share())
        && halves.stream().allMatch(one -> one.right() >= one.needed());
  }
}
