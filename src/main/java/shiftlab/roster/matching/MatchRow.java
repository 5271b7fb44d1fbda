package shiftlab.roster.matching;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.account.Identity;
import shiftlab.account.Names;

/**
 * A row of a list, or a student of the course, in the form in which the two are compared.
 *
 * @param index its position among the list's rows or the course's students
 * @param group its {@link Names#groupKey}
 */
record MatchRow(int index, Identity identity, PersonName name, String group) {
  static List<MatchRow> of(List<Identity> rows) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new MatchRow(
                    i,
                    rows.get(i),
                    PersonName.of(rows.get(i).name()),
                    Names.groupKey(rows.get(i).group())))
        .toList();
  }

  int number() {
    return identity.number();
  }

  boolean mayShareGroupWith(MatchRow other) {
    return group.isEmpty() || other.group.isEmpty() || group.equals(other.group);
  }

  boolean contradicts(MatchRow other) {
    return identity.contradicts(other.identity);
  }

  boolean mayBe(MatchRow other) {
    return !contradicts(other) && name.fits(other.name);
  }

  static List<MatchRow> inListOrder(List<MatchRow> rows) {
    return rows.stream()
        .sorted(Comparator.comparingInt(MatchRow::number).thenComparingInt(MatchRow::index))
        .toList();
  }

  /** Rows whose key is empty are left out. */
  static Map<String, List<MatchRow>> grouped(List<MatchRow> rows, Function<MatchRow, String> key) {
    Map<String, List<MatchRow>> grouped =
        rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    grouped.remove("");
    return grouped;
  }
}
