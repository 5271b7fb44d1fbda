package shiftlab.marking.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import shiftlab.marking.Half;
import shiftlab.marking.Skill;

/**
 * The wrong methods that Shiftlab can name. Each constant's definition says how to recognise the
 * mistake and how to make it. The ids come from the names, and must not change.
 */
@SuppressWarnings("ImmutableEnumChecker") // A definition is complete when its constant gets it.
public enum Mistake {
  H_POWER_M(WeightMistakes.powerM()),
  H_POWER_LOW(WeightMistakes.powerLow()),
  H_FROM_HANDOUT(WeightMistakes.fromHandout()),
  REMAINDER_NEGATIVE(RollingMistakes.remainderNegative()),
  SIGN_DROPPED(RollingMistakes.signDropped()),
  NOT_REDUCED(HashMistakes.notReduced()),
  DIGITS_REVERSED(HashMistakes.digitsReversed()),
  DIGITS_SUMMED(HashMistakes.digitsSummed()),
  OTHER_CODING(HashMistakes.otherCoding()),
  OTHER_RADIX(HashMistakes.otherRadix()),
  OUTGOING_KEPT(RollingMistakes.outgoingKept()),
  OUTGOING_WITHOUT_H(RollingMistakes.outgoingWithoutH()),
  OUTGOING_OFF_BY_ONE(RollingMistakes.outgoingOffByOne()),
  INCOMING_OFF_BY_ONE(RollingMistakes.incomingEarlyBy(1)),
  INCOMING_OFF_BY_TWO(RollingMistakes.incomingEarlyBy(2)),
  BRACKET_LOST(RollingMistakes.bracketLost()),
  RADIX_FORGOTTEN(RollingMistakes.radixForgotten()),
  HIT_NOT_VERIFIED(AnswerMistakes.hitNotVerified()),
  TABLE_MINUS_ONE(TableConventions.minusOne()),
  TABLE_PLUS_ONE(TableConventions.plusOne()),
  TABLE_MOVED_LEFT(TableConventions.movedLeft()),
  TABLE_WITH_SENTINEL(TableConventions.withSentinel()),
  TABLE_NEXT_FROM_ONE(TableConventions.nextFromOne()),
  TABLE_STRONG(TableConventions.strong()),
  TABLE_Z_FUNCTION(TableMistakes.zFunction()),
  BORDER_NOT_PROPER(TableMistakes.notProper()),
  BORDER_SHORTEST(TableMistakes.shortest()),
  BORDER_NO_OVERLAP(TableMistakes.noOverlap()),
  BORDER_MIRRORED(TableMistakes.mirrored()),
  FALLBACK_TO_ZERO(FallbackMistakes.toZero()),
  FALLBACK_ONCE(FallbackMistakes.once()),
  FALLBACK_TO_NEXT(FallbackMistakes.toNext()),
  FALLBACK_BY_ONE(FallbackMistakes.byOne()),
  FALLBACK_TO_FIRST_LETTER(FallbackMistakes.toFirstLetter()),
  PREVIOUS_PLUS_ONE(FallbackMistakes.previousPlusOne()),
  COMPARED_OFF_BY_ONE(FallbackMistakes.comparedOffByOne()),
  MISMATCH_COUNTED(TraceMistakes.mismatchCounted()),
  EQUAL_LETTERS_COUNTED(TraceMistakes.equalLettersCounted()),
  BORDER_OF_NEXT(TraceMistakes.borderOfNext()),
  BORDER_OFF_BY_ONE(TraceMistakes.borderOffByOne()),
  RESTART_AFTER_MATCH(TraceMistakes.restartAfterMatch()),
  SHIFT_BY_MATCHED(TraceMistakes.shiftByMatched()),
  SHIFT_BY_BORDER(TraceMistakes.shiftByBorder()),
  SHIFT_BY_ONE(TraceMistakes.shiftByOne()),
  NEXT_AS_POSITION(TraceLayouts.nextAsPosition()),
  NEXT_AS_DISTANCE(TraceLayouts.nextAsDistance()),
  ROW_PER_LETTER(TraceLayouts.rowPerLetter()),
  STOPPED_AT_FIRST_MATCH(AnswerMistakes.stoppedAtFirstMatch()),
  /** Listed under KMP, though it can show in the answers of either half. */
  POSITION_FOR_SHIFT(AnswerMistakes.positionForShift()),
  SHIFT_FOR_POSITION(AnswerMistakes.shiftForPosition()),
  POSITION_TOO_LARGE(AnswerMistakes.positionTooLarge());

  private final String id;
  private final MistakeDefinition definition;

  Mistake(MistakeDefinition definition) {
    this.id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    this.definition = definition;
  }

  public static Optional<Mistake> byId(String id) {
    return Arrays.stream(values()).filter(mistake -> mistake.id.equals(id)).findFirst();
  }

  /** The name in JSON, stored data and message keys, such as {@code h-power-m}. */
  public String id() {
    return id;
  }

  public MistakeKind kind() {
    return definition.kind();
  }

  /** The smallest exercise in which it can show. */
  public Skill skill() {
    return definition.skill();
  }

  public Half half() {
    return skill().half();
  }

  /** Whether this is another book's way to write the table rather than a misunderstanding. */
  public boolean isConvention() {
    return kind() == MistakeKind.NOTATION && skill() == Skill.TABLE;
  }

  /** The names of the forms that have advice of their own. The first, the usual one, is empty. */
  public List<String> forms() {
    return definition.forms().stream().map(MistakeDefinition.Form::name).toList();
  }

  /** The ways in which a simulated student makes one of the forms, the plainest first. */
  public List<Habit> examples(String form) {
    return List.copyOf(definition.forms().get(forms().indexOf(form)).examples());
  }

  /** The examples of all its forms. */
  public List<Habit> examples() {
    return definition.forms().stream().flatMap(form -> form.examples().stream()).toList();
  }

  MistakeDefinition definition() {
    return definition;
  }
}
