package shiftlab.roster.list;

import java.util.List;

/** Tells the user why rows were left out, or what was changed in them. */
public record RosterNote(Kind kind, List<Integer> rows, String text, String detail) {
  /** A page words it as {@code list.note.<kind>}, with the text and the detail as arguments. */
  public enum Kind {
    HEADINGS,
    SPARE,
    ABOVE,
    FOOTER,
    NOT_A_STUDENT,
    UNLIKE,
    LEFT_OUT,
    STRUCK,
    TRANSFERRED,
    CORRECTED,
    MARKED,
    REMARK,
    SHORTER_GROUP,
    GROUP_FROM_ABOVE,
    MORE_NAMES
  }

  public RosterNote {
    rows = List.copyOf(rows);
  }
}
