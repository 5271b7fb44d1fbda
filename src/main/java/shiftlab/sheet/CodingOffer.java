package shiftlab.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;

/** A usual coding that one tap fills in. */
record CodingOffer(UsualCoding usual, Coding coding) {
  /** Those that suit the task. Of two that give the same digits, the first is offered. */
  static List<CodingOffer> all(Task task) {
    Map<Coding, CodingOffer> distinct = new LinkedHashMap<>();
    for (UsualCoding usual : UsualCoding.values()) {
      usual
          .of(task)
          .ifPresent(coding -> distinct.putIfAbsent(coding, new CodingOffer(usual, coding)));
    }
    return List.copyOf(distinct.values());
  }

  /** In the order of the coding's cells, for {@code usual-codings.js}. */
  String digits() {
    return coding.byLetter().values().stream()
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
