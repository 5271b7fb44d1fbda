package shiftlab.problem;

import java.util.List;
import java.util.function.Function;

/**
 * Draws the cases of {@link Signature}. Each is drawn again until its signature occurs as often as
 * its kind needs.
 */
final class SignatureCases implements CaseMaker {
  @Override
  public List<Recipe> recipes() {
    return List.of(
        signed(CaseKind.TINY, 2, dice -> between(dice, 1, 2, 2)),
        signed(CaseKind.ORDINARY, 2, dice -> between(dice, 60, dice.between(5, 20), 90)),
        signed(CaseKind.AT_START, 2, dice -> between(dice, 0, 4, dice.between(2, 12))),
        signed(CaseKind.AT_END, 2, dice -> between(dice, dice.between(2, 12), 4, 0)),
        signed(CaseKind.ONE_LETTER, 1, dice -> between(dice, 4, 1, 5)),
        signed(CaseKind.FALLBACK, 3, dice -> run(dice, dice.between(12, 24), 4)),
        signed(CaseKind.REJOINED, 2, SignatureCases::rejoined),
        signed(CaseKind.MIRRORED, 2, SignatureCases::mirroredToo),
        signed(CaseKind.LARGEST, 1, dice -> run(dice, Signature.MAX_LENGTH, 2000)),
        signed(CaseKind.LARGEST, 1, dice -> between(dice, 1, Signature.MAX_LENGTH - 2, 1)),
        new Recipe(
            CaseKind.ABSENT,
            2,
            dice -> dice.until(SignatureCases::cutShort, drawn -> drawn.occurrences() == 0)));
  }

  @Override
  public List<Puzzle> samples() {
    return List.of(
        new Signature("wvenusz", "venus"),
        new Signature("svoolmars", "mars"),
        new Signature("svoolmar", "mars"));
  }

  private static Recipe signed(CaseKind kind, int count, Function<Dice, Signature> draw) {
    return new Recipe(kind, count, dice -> dice.until(draw, drawn -> drawn.occurrences() == 1));
  }

  private static String word(Dice dice, int length) {
    return dice.word(Dice.LOWER_CASE, length);
  }

  private static Signature between(Dice dice, int before, int m, int after) {
    String signature = word(dice, m);
    return new Signature(word(dice, before) + signature + word(dice, after), signature);
  }

  /** The signature aa…ab comes at the end of a run that is one letter longer. */
  private static Signature run(Dice dice, int n, int m) {
    String letters = dice.letters(Dice.LOWER_CASE, 2);
    String filler = letters.substring(0, 1);
    String signature = filler.repeat(m - 1) + letters.substring(1);
    int before = dice.between(1, n - m - 2);
    return new Signature(
        word(dice, before) + filler + signature + word(dice, n - m - 1 - before), signature);
  }

  /** Cutting the signature out brings the two halves of another one together. */
  private static Signature rejoined(Dice dice) {
    String head = word(dice, 2);
    String tail = word(dice, 3);
    return new Signature(word(dice, 2) + head + head + tail + tail + word(dice, 2), head + tail);
  }

  private static Signature mirroredToo(Dice dice) {
    String signature = word(dice, 4);
    return new Signature(
        Signature.mirrored(signature) + word(dice, 3) + signature + word(dice, 2), signature);
  }

  private static Signature cutShort(Dice dice) {
    String signature = word(dice, 5);
    return new Signature(
        signature.substring(1) + word(dice, 4) + signature.substring(0, 4), signature);
  }
}
