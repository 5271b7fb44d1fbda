package shiftlab.solution;

import java.util.List;
import java.util.Locale;
import shiftlab.http.Messages;
import shiftlab.search.Goal;

/** A line of the pseudo-code that the player shows. Its wording is a message. */
enum CodeLine {
  EACH_SHIFT,
  NOTHING_MATCHED,
  COMPARE,
  REPORT,
  END,
  WEIGHT,
  PATTERN_HASH,
  FIRST_HASH,
  TEST_HASH,
  ROLL,
  FIRST_VALUE,
  EACH_PREFIX,
  TAKE_BORDER,
  WHILE_DIFFERENT,
  FALL_BACK,
  EXTEND,
  WRITE_VALUE,
  START,
  WHILE_IN_TEXT,
  MOVE_BY_ONE,
  JUMP;

  /** A line and how far it is indented. */
  record Placed(CodeLine line, int depth) {}

  static List<Placed> listing(Algorithm algorithm) {
    return switch (algorithm) {
      case NAIVE ->
          List.of(EACH_SHIFT.at(0), NOTHING_MATCHED.at(1), COMPARE.at(1), REPORT.at(1), END.at(0));
      case RABIN_KARP ->
          List.of(
              WEIGHT.at(0),
              PATTERN_HASH.at(0),
              FIRST_HASH.at(0),
              EACH_SHIFT.at(0),
              TEST_HASH.at(1),
              NOTHING_MATCHED.at(2),
              COMPARE.at(2),
              REPORT.at(2),
              ROLL.at(1),
              END.at(0));
      case PREFIX_TABLE ->
          List.of(
              FIRST_VALUE.at(0),
              EACH_PREFIX.at(0),
              TAKE_BORDER.at(1),
              WHILE_DIFFERENT.at(1),
              FALL_BACK.at(2),
              EXTEND.at(1),
              WRITE_VALUE.at(1));
      case KMP ->
          List.of(
              START.at(0),
              WHILE_IN_TEXT.at(0),
              COMPARE.at(1),
              REPORT.at(1),
              MOVE_BY_ONE.at(1),
              JUMP.at(1),
              END.at(0));
    };
  }

  String text(Goal goal, Messages messages) {
    return this == REPORT || this == END
        ? messages.about("player.code." + name().toLowerCase(Locale.ROOT), goal)
        : messages.about("player.code", this);
  }

  private Placed at(int depth) {
    return new Placed(this, depth);
  }
}
