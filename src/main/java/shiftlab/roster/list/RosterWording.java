package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.table.RowPlaces;

/**
 * Words the problems and notes of a roster, for the preview and for the {@code roster check}
 * command.
 */
public record RosterWording(Messages messages) {

  public List<String> problems(RosterReading reading) {
    List<String> lines = new ArrayList<>();
    for (RosterReading.Part part : reading.parts()) {
      for (Roster.Problem problem : part.roster().problems()) {
        String cause = messages.about("list.problem", problem.cause(), problem.detail());
        lines.add(RowPlaces.before(cause, nameOf(part, reading), problem.row(), messages));
      }
    }
    return lines;
  }

  /** The lists that were not read and the rows that were left out or changed, without headings. */
  public List<String> notes(RosterReading reading) {
    return notes(reading, part -> Set.of());
  }

  /** The same without the rows that staff are offered to take in. */
  public List<String> notesBesideOffers(RosterReading reading) {
    return notes(reading, part -> Set.copyOf(part.offered()));
  }

  private List<String> notes(
      RosterReading reading, Function<RosterReading.Part, Set<RosterNote>> saidElsewhere) {
    List<String> lines = new ArrayList<>();
    for (RosterReading.Part part : reading.parts()) {
      RosterList list = part.list();
      if (list.use() != RosterList.Use.READ) {
        lines.add(
            messages.about("list.unread", list.use(), list.name(), list.table().rows().size()));
      }
      Set<RosterNote> said = saidElsewhere.apply(part);
      for (RosterNote note : part.notes()) {
        RosterNote ofFirstRow =
            new RosterNote(note.kind(), note.rows().subList(0, 1), note.text(), note.detail());
        if (note.kind() != RosterNote.Kind.HEADINGS && !said.contains(ofFirstRow)) {
          lines.add(note(note, part, reading));
        }
      }
    }
    return lines;
  }

  public String note(RosterNote note, RosterReading.Part part, RosterReading reading) {
    return place(note, part, reading)
        + ": "
        + messages.about("list.note", note.kind(), note.text(), note.detail());
  }

  /** One line for the titles and headings of all the lists, or none. */
  public List<String> headings(RosterReading reading) {
    String places =
        reading.parts().stream()
            .flatMap(
                part ->
                    part.notes().stream()
                        .filter(note -> note.kind() == RosterNote.Kind.HEADINGS)
                        .map(note -> place(note, part, reading)))
            .collect(Collectors.joining("; "));
    return places.isEmpty()
        ? List.of()
        : List.of(places + ": " + messages.get("list.note.headings"));
  }

  private String place(RosterNote note, RosterReading.Part part, RosterReading reading) {
    return RowPlaces.of(nameOf(part, reading), note.rows(), messages);
  }

  private static String nameOf(RosterReading.Part part, RosterReading reading) {
    return reading.parts().size() == 1 ? "" : part.list().name();
  }
}
