package shiftlab.exchange.table;

import java.util.ArrayList;
import java.util.List;

/**
 * The reading of a file's lists. Each filled row of a list in use is a student, has a problem, or
 * is in a note.
 */
public record RosterReading(List<Part> parts) {
  /** What one list gave, which is nothing unless it is in use. */
  public record Part(RosterList list, Roster roster, List<RosterNote> notes) {}

  /** With {@code everyone}, no status or role leaves a person out. */
  public static RosterReading of(List<RosterList> lists, boolean everyone) {
    EntryChecks checks = new EntryChecks();
    List<Part> parts = new ArrayList<>();
    for (RosterList list : lists) {
      parts.add(
          list.use() == RosterList.Use.READ
              ? new RosterReader(list, checks, everyone).read()
              : new Part(list, new Roster(List.of(), List.of()), List.of()));
    }
    return new RosterReading(List.copyOf(parts));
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
