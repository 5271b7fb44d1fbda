package shiftlab.roster.list;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shiftlab.roster.list.RosterNote.Kind;
import shiftlab.search.Letters;

/** Collects the notes on the rows of one list. Rows of which the same is said share a note. */
final class RowNotes {
  private static final Set<Kind> SOMEONE_LEFT_OUT =
      Set.of(Kind.LEFT_OUT, Kind.STRUCK, Kind.TRANSFERRED);

  private record Said(Kind kind, String text, String detail) {
    Said {
      text = Letters.shortened(text, EntryChecks.MAX_DETAIL);
      detail = Letters.shortened(detail, EntryChecks.MAX_DETAIL);
    }

    RosterNote of(List<Integer> rows) {
      return new RosterNote(kind, rows, text, detail);
    }
  }

  private final Map<Said, List<Integer>> noted = new LinkedHashMap<>();
  private final List<RosterNote> offered = new ArrayList<>();

  void add(RosterRow row, Kind kind, String text, String detail) {
    noted
        .computeIfAbsent(new Said(kind, text, detail), said -> new ArrayList<>())
        .add(row.source().number());
  }

  /** Records that the preview has a tick by which staff can take this row in after all. */
  void offer(RosterRow row, Kind kind, String text, String detail) {
    offered.add(new Said(kind, text, detail).of(List.of(row.source().number())));
  }

  /** Notes how a student differs from their row: in a removed remark, or in the group. */
  void addChanges(RosterRow row, Roster.Entry student, boolean groupsAreNamedOnce) {
    if (!row.remarks().isEmpty()) {
      add(row, Kind.REMARK, String.join(", ", row.remarks()), "");
    }
    if (row.group().isEmpty() && groupsAreNamedOnce) {
      add(row, Kind.GROUP_FROM_ABOVE, student.group(), "");
    } else if (!row.group().isEmpty() && !row.group().equals(student.group())) {
      add(row, Kind.SHORTER_GROUP, row.group(), student.group());
    }
  }

  /** Whether a person was left out for their status, a strikethrough or a transfer. */
  boolean leaveSomeoneOut() {
    return noted.keySet().stream().anyMatch(said -> SOMEONE_LEFT_OUT.contains(said.kind()));
  }

  List<RosterNote> all() {
    return noted.entrySet().stream().map(note -> note.getKey().of(note.getValue())).toList();
  }

  List<RosterNote> offered() {
    return List.copyOf(offered);
  }
}
