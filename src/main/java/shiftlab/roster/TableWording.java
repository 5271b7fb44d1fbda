package shiftlab.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import shiftlab.http.Messages;
import shiftlab.roster.list.Roster;
import shiftlab.roster.list.RosterList;
import shiftlab.roster.list.RosterNote;
import shiftlab.roster.list.RosterReading;
import shiftlab.sets.VariantSheets;
import shiftlab.sets.VariantTable;

/** Puts the reading of a file into words, the same for its page and for its command. */
public record TableWording(Messages messages) {
  private static final int MAX_RANGES = 12;

  public List<String> problems(RosterReading reading) {
    List<String> lines = new ArrayList<>();
    for (RosterReading.Part part : reading.parts()) {
      for (Roster.Problem problem : part.roster().problems()) {
        String cause = messages.about("table.problem", problem.cause(), problem.detail());
        lines.add(at(nameOf(part, reading), problem.row(), cause));
      }
    }
    return lines;
  }

  public List<String> problems(VariantSheets variants) {
    List<String> lines = new ArrayList<>();
    for (VariantSheets.Part part : variants.parts()) {
      for (VariantTable.Problem problem : part.table().problems()) {
        String cause = messages.about("table.variants", problem.cause(), problem.detail());
        lines.add(at(part.sheet(), problem.row(), cause));
      }
    }
    return lines;
  }

  /** The lists that were not read and the rows that were left out or changed, without headings. */
  public List<String> notes(RosterReading reading) {
    return notes(reading, part -> Set.of());
  }

  /** The same without the rows that staff are offered to take in. */
  List<String> notesBesideOffers(RosterReading reading) {
    return notes(reading, part -> Set.copyOf(part.offered()));
  }

  private List<String> notes(
      RosterReading reading, Function<RosterReading.Part, Set<RosterNote>> saidElsewhere) {
    List<String> lines = new ArrayList<>();
    for (RosterReading.Part part : reading.parts()) {
      RosterList list = part.list();
      if (list.use() != RosterList.Use.READ) {
        lines.add(
            messages.about("table.unread", list.use(), list.name(), list.table().rows().size()));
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

  String note(RosterNote note, RosterReading.Part part, RosterReading reading) {
    return place(nameOf(part, reading), note.rows())
        + ": "
        + messages.about("table.note", note.kind(), note.text(), note.detail());
  }

  /** One line for the titles and headings of all the lists, or none. */
  public List<String> headings(RosterReading reading) {
    String places =
        reading.parts().stream()
            .flatMap(
                part ->
                    part.notes().stream()
                        .filter(note -> note.kind() == RosterNote.Kind.HEADINGS)
                        .map(note -> place(nameOf(part, reading), note.rows())))
            .collect(Collectors.joining("; "));
    return places.isEmpty()
        ? List.of()
        : List.of(places + ": " + messages.get("table.note.headings"));
  }

  private static String nameOf(RosterReading.Part part, RosterReading reading) {
    return reading.parts().size() == 1 ? "" : part.list().name();
  }

  /** Row 0 is the whole list. */
  private String at(String list, int row, String cause) {
    String place = row == 0 ? list : place(list, List.of(row));
    return place.isEmpty() ? cause : place + ": " + cause;
  }

  private String place(String list, List<Integer> rows) {
    String key =
        (list.isEmpty() ? "table.at." : "table.at.list-") + (rows.size() == 1 ? "row" : "rows");
    return messages.get(key, ranges(rows), list);
  }

  /** Such as "1–3, 7". */
  private static String ranges(List<Integer> rows) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i + 1 == rows.size() || rows.get(i + 1) > rows.get(i) + 1) {
        ranges.add(first == i ? rows.get(i).toString() : rows.get(first) + "–" + rows.get(i));
        first = i + 1;
      }
    }
    return ranges.size() > MAX_RANGES
        ? String.join(", ", ranges.subList(0, MAX_RANGES)) + "…"
        : String.join(", ", ranges);
  }
}
