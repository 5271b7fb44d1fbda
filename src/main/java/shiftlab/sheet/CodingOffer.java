package shiftlab.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;

/** A usual coding that one tap fills in. The digits are in the order of the coding's cells. */
record CodingOffer(String id, String name, String digits) {
  /** Those that suit the task. Of two that give the same digits, the first is offered. */
  static List<CodingOffer> all(Task task, Messages messages) {
    Map<Coding, UsualCoding> distinct = new LinkedHashMap<>();
    for (UsualCoding usual : UsualCoding.values()) {
      usual.of(task).ifPresent(coding -> distinct.putIfAbsent(coding, usual));
    }
    return distinct.entrySet().stream()
        .map(
            offer ->
                new CodingOffer(
                    Messages.idOf(offer.getValue()),
                    messages.about("sheet.coding", offer.getValue()),
                    offer.getKey().byLetter().values().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "))))
        .toList();
  }
}
