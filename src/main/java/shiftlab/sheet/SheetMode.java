package shiftlab.sheet;

/**
 * What a sheet is drawn for. Every mode has the same layout, and all but the key have the same
 * markup. The styles of the modes with inputs are in {@code sheet.css} and {@code compared.css};
 * paper and the key have theirs in {@code printed.css}, the report in {@code report.css}, and an
 * excerpt in {@code practice.css}.
 */
enum SheetMode {
  /** To fill in on a screen, perhaps with the feedback on an earlier check. */
  TYPING,
  /** Handed in: as it was typed, but read-only. */
  FEEDBACK,
  /** Handed in, without the help and the aids that served to fill it in. */
  STAFF,
  /** Blank, to print and fill in by hand. */
  PAPER,
  /** The right values, in two lines. */
  KEY,
  /** The student's values in the lab report. */
  REPORT,
  /** Only the cells that are filled in, drawn small beside an explanation. */
  EXCERPT;

  /** Whether a cell is an input. Otherwise it is plain text. */
  boolean hasInputs() {
    return this == TYPING || this == FEEDBACK || this == STAFF;
  }

  /** Whether the letters and numbers that a block needs are pictured above it. */
  boolean hasAids() {
    return this == TYPING || this == FEEDBACK;
  }

  /** Whether the halves and the blocks have headings. */
  boolean hasHeadings() {
    return hasInputs() || this == REPORT;
  }

  boolean isTyping() {
    return this == TYPING;
  }

  boolean isPaper() {
    return this == PAPER;
  }
}
