package shiftlab.part.written;

import org.jspecify.annotations.Nullable;
import shiftlab.part.FurtherPart;

/**
 * Something that students answer in words: the conclusion, which has the number 0, or a control
 * question. A null text or model answer is the built-in one, which each reader gets in their own
 * language.
 */
public record Question(int number, @Nullable String text, @Nullable String model) {
  public static final int CONCLUSION = 0;
  public static final int BUILT_IN = 6;
  public static final int MOST = 12;

  public static FurtherPart partOf(int number) {
    return number == CONCLUSION ? FurtherPart.CONCLUSION : FurtherPart.QUESTIONS;
  }

  public FurtherPart part() {
    return partOf(number);
  }

  public boolean isAsked() {
    return text == null ? number <= BUILT_IN : !text.isEmpty();
  }
}
