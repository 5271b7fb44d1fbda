package shiftlab.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the lines whose names fit a name, without trying them all. */
public final class NameIndex {
  /**
   * A name is under several keys, and its surname's are rare. This bounds the work on a list of one
   * repeated name.
   */
  private static final int MAX_UNDER_KEY = 200;

  private final Map<String, List<ListedLine>> byKey = new HashMap<>();

  public NameIndex(List<ListedLine> lines) {
    for (ListedLine line : lines) {
      line.name()
          .indexKeys()
          .forEach(
              key -> {
                List<ListedLine> some = byKey.computeIfAbsent(key, unused -> new ArrayList<>());
                if (some.size() < MAX_UNDER_KEY) {
                  some.add(line);
                }
              });
    }
  }

  public Stream<ListedLine> fitting(PersonName name, Predicate<ListedLine> wanted) {
    return name.indexKeys().stream()
        .sorted()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .filter(line -> wanted.test(line) && line.name().fits(name))
        .distinct();
  }
}
