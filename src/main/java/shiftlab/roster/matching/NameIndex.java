package shiftlab.roster.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the rows whose names fit a name, without trying them all. */
final class NameIndex {
  /**
   * Bounds the work on a list that repeats one name. Little is lost, because a name is under
   * several keys, and those with its surname are rare.
   */
  private static final int MAX_UNDER_KEY = 200;

  private final Map<String, List<MatchRow>> byKey = new HashMap<>();

  NameIndex(List<MatchRow> rows) {
    for (MatchRow row : rows) {
      row.name()
          .indexKeys()
          .forEach(
              key -> {
                List<MatchRow> some = byKey.computeIfAbsent(key, unused -> new ArrayList<>());
                if (some.size() < MAX_UNDER_KEY) {
                  some.add(row);
                }
              });
    }
  }

  Stream<MatchRow> fitting(PersonName name, Predicate<MatchRow> wanted) {
    return name.indexKeys().stream()
        .sorted()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .filter(row -> wanted.test(row) && row.name().fits(name))
        .distinct();
  }
}
