package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;

/**
 * The result of reading all of a file's lists. Each filled row of a list in use is a student, has a
 * problem, or is in a note.
 */
public record RosterReading(List<Part> parts, List<Transfer> transfers) {
  /**
   * What one list gave, which is nothing unless it is in use.
   *
   * @param offered the rows that have a tick by which staff can take them in, ticked or not
   */
  public record Part(
      RosterList list, Roster roster, List<RosterNote> notes, List<RosterNote> offered) {}

  /** With {@code everyone}, no status, role or strikethrough leaves a person out. */
  public static RosterReading of(List<RosterList> lists, boolean everyone) {
    return of(lists, new RosterChoices(everyone, row -> false, Transfer::likely));
  }

  /** A transfer shows only across lists, so a file that notes one is read twice. */
  public static RosterReading of(List<RosterList> lists, RosterChoices choices) {
    List<Transfer.Side> people = new ArrayList<>();
    List<Part> parts = read(lists, choices, Transfers.NONE, people);
    if (people.stream().allMatch(person -> person.note().isEmpty())) {
      return new RosterReading(parts, List.of());
    }
    Transfers transfers = Transfers.among(people, choices);
    return new RosterReading(read(lists, choices, transfers, new ArrayList<>()), transfers.pairs());
  }

  private static List<Part> read(
      List<RosterList> lists,
      RosterChoices choices,
      Transfers transfers,
      List<Transfer.Side> people) {
    EntryChecks checks = new EntryChecks();
    List<Part> parts = new ArrayList<>();
    for (RosterList list : lists) {
      if (list.use() == RosterList.Use.READ) {
        RosterReader reader = new RosterReader(list, parts.size(), checks, choices, transfers);
        parts.add(reader.read());
        people.addAll(reader.people());
      } else {
        parts.add(new Part(list, new Roster(List.of(), List.of()), List.of(), List.of()));
      }
    }
    return List.copyOf(parts);
  }

  public List<Roster.Entry> entries() {
    return parts.stream().flatMap(part -> part.roster().entries().stream()).toList();
  }

  public boolean has(RosterNote.Kind kind) {
    return parts.stream()
        .flatMap(part -> part.notes().stream())
        .anyMatch(note -> note.kind() == kind);
  }
}
