package shiftlab.roster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The rules that find a line's student by ID or email. */
record KeyMatching(Pairing pairing) {
  void match() {
    Map<String, List<ListedLine>> byId =
        ListedLine.grouped(pairing.known(), one -> one.line().idKey());
    Map<String, List<ListedLine>> byEmail =
        ListedLine.grouped(pairing.known(), one -> one.line().emailKey());
    for (ListedLine line : pairing.open()) {
      List<ListedLine> holders =
          Stream.of(byId.get(line.line().idKey()), byEmail.get(line.line().emailKey()))
              .filter(Objects::nonNull)
              .flatMap(List::stream)
              .filter(pairing::isFree)
              .distinct()
              .toList();
      if (!holders.isEmpty()) {
        match(line, holders);
      }
    }
  }

  private void match(ListedLine line, List<ListedLine> holders) {
    List<ListedLine> agreeing =
        closest(
            holders.stream()
                .filter(holder -> !line.contradicts(holder) && isCalled(holder, line))
                .toList(),
            line);
    if (agreeing.size() == 1) {
      pairing.pair(line, agreeing.get(0));
      return;
    }
    List<ListedLine> offered =
        Stream.concat(holders.stream(), pairing.namesakes(line))
            .limit(Pairing.MAX_CANDIDATES)
            .toList();
    ListedLine holder = holders.get(0);
    // A surname may change, but a column that was sorted apart gives a classmate's name.
    boolean newSurname =
        offered.size() == 1
            && !line.contradicts(holder)
            && holder.name().wordsInCommon(line.name()) > 0;
    if (holders.size() == 1 && (holder.name().fits(line.name()) || newSurname)) {
      pairing.suggest(line, holder, offered);
    } else {
      pairing.ask(line, offered);
    }
  }

  private boolean isCalled(ListedLine student, ListedLine line) {
    return student.name().fits(line.name())
        || (!PersonName.inOneScript(student.line().name(), line.line().name())
            && student.line().mayBeCalled(line.line().name())
            && pairing.namesakes(line).findAny().isEmpty());
  }

  /** Of several who have a line's ID or email, those who have the very ID, and are enrolled. */
  private List<ListedLine> closest(List<ListedLine> holders, ListedLine line) {
    String id = line.line().externalId();
    return pairing.enrolledIfAny(
        Pairing.preferring(
            holders, holder -> !id.isEmpty() && holder.line().externalId().equals(id)));
  }
}
