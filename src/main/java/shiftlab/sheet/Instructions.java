package shiftlab.sheet;

import java.util.List;
import java.util.Optional;

/** Chooses the messages that stand above a block: its heading, and the help on filling it in. */
final class Instructions {
  private Instructions() {}

  static Optional<String> heading(SheetBlock block, SheetMode mode, SheetTask worksheet) {
    if (!mode.hasHeadings()) {
      return Optional.empty();
    }
    boolean report = mode == SheetMode.REPORT;
    return Optional.ofNullable(
        switch (block) {
          case CODING -> worksheet.codingFixed() ? "sheet.coding.fixed" : "sheet.coding";
          case CONSTANTS -> report ? null : "sheet.constants";
          case HASHES -> "sheet.part.hashes";
          case HITS -> "sheet.rk-answers";
          case TABLE -> "sheet.part.table";
          case TRACE -> "sheet.part.trace";
          case ANSWER -> report ? "sheet.part.kmpAnswer" : "solution.answer";
          case TEXT_DIGITS, PATTERN_DIGITS, TEXT -> null;
        });
  }

  static List<String> help(SheetBlock block, SheetMode mode, SheetTask worksheet) {
    if (!mode.hasAids() && !mode.isPaper()) {
      return List.of();
    }
    return switch (block) {
      case CODING ->
          mode.isPaper()
              ? List.of(worksheet.codingFixed() ? "sheet.coding.fixed" : "sheet.paper.own-coding")
              : List.of();
      case CONSTANTS -> List.of("sheet.constants.help");
      case HASHES -> List.of("sheet.hashes.help");
      case HITS, ANSWER -> mode.isTyping() ? List.of("sheet.sets.help") : List.of();
      case TABLE -> List.of("sheet.table.help");
      case TRACE ->
          worksheet.tableGiven()
              ? List.of("sheet.trace.help", "sheet.trace.table-given")
              : List.of(mode.isPaper() ? "sheet.paper.trace" : "sheet.trace.help");
      case TEXT_DIGITS, PATTERN_DIGITS, TEXT -> List.of();
    };
  }
}
