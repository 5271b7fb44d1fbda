package shiftlab.course.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the lines whose names fit a name, without trying them all. */
final class NameIndex {
  private final Map<String, List<ListedLine>> byKey = new HashMap<>();

  NameIndex(List<ListedLine> lines) {
    for (ListedLine line : lines) {
      line.name()
          .indexKeys()
          .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(line));
    }
  }

  Stream<ListedLine> fitting(PersonName name, Predicate<ListedLine> wanted) {
    return name.indexKeys().stream()
        .sorted()
        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
        .filter(line -> wanted.test(line) && line.name().fits(name))
        .distinct();
  }
}
