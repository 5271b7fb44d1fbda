package shiftlab.roster.matching;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import shiftlab.roster.matching.RosterPlan.Doubt;

/**
 * The rules that find a row's student by ID or email. They are tried before those of {@link
 * NameMatching}.
 */
record KeyMatching(Pairing pairing) {
  void match() {
    Map<String, List<MatchRow>> byId =
        MatchRow.grouped(pairing.known(), one -> one.identity().idKey());
    Map<String, List<MatchRow>> byEmail =
        MatchRow.grouped(pairing.known(), one -> one.identity().emailKey());
    for (MatchRow row : pairing.open()) {
      List<MatchRow> holders =
          Stream.of(byId.get(row.identity().idKey()), byEmail.get(row.identity().emailKey()))
              .filter(Objects::nonNull)
              .flatMap(List::stream)
              .filter(pairing::isFree)
              .distinct()
              .toList();
      if (!holders.isEmpty()) {
        match(row, holders);
      }
    }
  }

  private void match(MatchRow row, List<MatchRow> holders) {
    List<MatchRow> agreeing =
        closest(
            holders.stream()
                .filter(holder -> !row.contradicts(holder) && isCalled(holder, row))
                .toList(),
            row);
    if (agreeing.size() == 1) {
      pairing.pair(row, agreeing.get(0));
      return;
    }
    List<MatchRow> offered =
        Stream.concat(holders.stream(), pairing.namesakes(row))
            .limit(Doubt.MAX_CANDIDATES)
            .toList();
    MatchRow holder = holders.get(0);
    // A surname may change. A wholly new name more likely means that one column was sorted alone.
    boolean newSurname =
        offered.size() == 1
            && !row.contradicts(holder)
            && holder.name().wordsInCommon(row.name()) > 0;
    if (holders.size() == 1 && (holder.name().fits(row.name()) || newSurname)) {
      pairing.suggest(row, holder, offered);
    } else {
      pairing.ask(row, offered);
    }
  }

  private boolean isCalled(MatchRow student, MatchRow row) {
    return student.name().fits(row.name())
        || (!PersonName.inOneScript(student.identity().name(), row.identity().name())
            && PersonName.haveOneSurname(student.identity().name(), row.identity().name())
            && pairing.namesakes(row).findAny().isEmpty());
  }

  /** Of several who have a row's ID or email, those who have the very ID, and are enrolled. */
  private List<MatchRow> closest(List<MatchRow> holders, MatchRow row) {
    String id = row.identity().externalId();
    return pairing.enrolledIfAny(
        Pairing.preferring(
            holders, holder -> !id.isEmpty() && holder.identity().externalId().equals(id)));
  }
}
