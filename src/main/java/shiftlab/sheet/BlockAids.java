package shiftlab.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Letters;
import shiftlab.search.Task;
import shiftlab.solution.Strip;

/**
 * Makes the picture above each block, with what the task gives for its cells. In the browser,
 * {@code aids.js} adds the student's own earlier values.
 */
record BlockAids(SheetTask worksheet, TypedSheet typed, Messages messages) {
  /** Anything longer that is typed as a letter's digit would not fit under the letter. */
  private static final int LONGEST_DIGIT = 4;

  @Nullable Picture above(SheetBlock block) {
    Task task = worksheet.task();
    Picture.Value d = Picture.given("d", task.radix());
    Picture.Value q = Picture.given("q", task.prime());
    Picture.Value m = Picture.given("m", task.m());
    return switch (block) {
      case CODING, TEXT_DIGITS, PATTERN_DIGITS, TEXT -> null;
      case CONSTANTS -> Picture.of(coded("P", "pattern", task.pattern()), d, q, m);
      case HASHES -> Picture.of(coded("T", "text", task.text()), d, q);
      case HITS -> Picture.of(patternUnderText());
      case TABLE -> Picture.values(List.of());
      case TRACE -> {
        Picture aid = Picture.of(patternUnderText(), Picture.given("n − m", task.lastShift()));
        yield worksheet.tableGiven() ? aid.withGivenTable(task, messages.notation()) : aid;
      }
      case ANSWER -> Picture.values(List.of(), m);
    };
  }

  private Strip coded(String name, String style, Letters letters) {
    return new Strip(
        messages.get("sheet.strip.digits"),
        List.of(
            Strip.ruler(letters.length(), messages),
            Strip.letters(name, "letters " + style, letters),
            Strip.digits(letters, this::digit)));
  }

  private String digit(String letter) {
    String digit = worksheet.text(typed, TypedSheet.codingField(letter)).strip();
    return digit.length() > LONGEST_DIGIT ? Labels.UNKNOWN : digit;
  }

  private Strip patternUnderText() {
    Task task = worksheet.task();
    return new Strip(
        messages.get("sheet.strip.alignment"),
        List.of(
            Strip.ruler(task.n(), messages),
            Strip.letters("T", "letters text", task.text()),
            Strip.letters("P", "letters sliding", task.pattern())));
  }
}
