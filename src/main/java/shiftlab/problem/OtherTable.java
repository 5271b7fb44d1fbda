package shiftlab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.search.Notation;

/**
 * Another book's table, as a program prints it.
 *
 * @param lead the value for the empty prefix, before {@code added}; null in a table that has none
 * @param strong whether it skips the borders that would fail again, as Knuth's does
 */
record OtherTable(Mistake mistake, @Nullable Integer lead, int added, boolean strong)
    implements Flaw {
  /** The tables other than the one that is asked for, named by how they differ from it. */
  static List<Flaw> besides(Notation asked) {
    boolean askedLead = asked.lead().isPresent();
    List<Flaw> tables = new ArrayList<>();
    for (int added = -1; added <= 1; added++) {
      if (askedLead || added != asked.value(0)) {
        Mistake mistake = askedLead ? Mistake.TABLE_MOVED_LEFT : byValues(added, asked);
        tables.add(new OtherTable(mistake, null, added, false));
      }
    }
    for (int added = 0; added <= 1; added++) {
      if (!askedLead || added != asked.value(0)) {
        Mistake own = added == 0 ? Mistake.TABLE_WITH_SENTINEL : Mistake.TABLE_NEXT_FROM_ONE;
        tables.add(new OtherTable(askedLead ? byValues(added, asked) : own, -1, added, false));
      }
    }
    tables.add(new OtherTable(Mistake.TABLE_WITH_SENTINEL, 0, 0, false));
    tables.add(new OtherTable(Mistake.TABLE_STRONG, -1, 0, true));
    tables.add(new OtherTable(Mistake.TABLE_STRONG, -1, 1, true));
    tables.add(new OtherTable(Mistake.TABLE_STRONG, null, 0, true));
    return tables;
  }

  private static Mistake byValues(int added, Notation asked) {
    return added < asked.value(0) ? Mistake.TABLE_MINUS_ONE : Mistake.TABLE_PLUS_ONE;
  }

  int[] of(String pattern, int[] borders) {
    int[] kept = borders.clone();
    for (int i = 1; strong && i < kept.length; i++) {
      int k = borders[i - 1];
      if (pattern.charAt(k) == pattern.charAt(i)) {
        kept[i - 1] = k == 0 ? -1 : kept[k - 1];
      }
    }
    IntStream values =
        lead == null
            ? Arrays.stream(kept).map(border -> Math.max(0, border))
            : IntStream.concat(IntStream.of(lead), Arrays.stream(kept));
    return values.map(value -> value + added).toArray();
  }
}
