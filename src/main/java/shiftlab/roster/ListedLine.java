package shiftlab.roster;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shiftlab.account.Identity;
import shiftlab.account.Names;

/** A line of a list or of the course, with its index there, made ready to be compared. */
public record ListedLine(int index, Identity line, PersonName name, String group) {
  public static List<ListedLine> of(List<Identity> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                new ListedLine(
                    i,
                    lines.get(i),
                    PersonName.of(lines.get(i).name()),
                    Names.groupKey(lines.get(i).group())))
        .toList();
  }

  int number() {
    return line.number();
  }

  boolean mayShareGroupWith(ListedLine other) {
    return group.isEmpty() || other.group.isEmpty() || group.equals(other.group);
  }

  public boolean contradicts(ListedLine other) {
    return line.contradicts(other.line);
  }

  boolean mayBe(ListedLine other) {
    return !contradicts(other) && name.fits(other.name);
  }

  static List<ListedLine> inListOrder(List<ListedLine> lines) {
    return lines.stream()
        .sorted(Comparator.comparingInt(ListedLine::number).thenComparingInt(ListedLine::index))
        .toList();
  }

  /** Lines whose key is empty are left out. */
  static Map<String, List<ListedLine>> grouped(
      List<ListedLine> lines, Function<ListedLine, String> key) {
    Map<String, List<ListedLine>> grouped =
        lines.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    grouped.remove("");
    return grouped;
  }
}
