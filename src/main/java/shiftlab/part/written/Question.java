package shiftlab.part.written;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Something that students answer in words: the conclusion, which has the number 0, or a control
 * question. A null text or model answer is the built-in one, which each reader gets in their own
 * language.
 */
public record Question(int number, @Nullable String text, @Nullable String model) {
  public static final int CONCLUSION = 0;
  public static final int BUILT_IN = 6;
  public static final int MOST = 12;

  /** The id of the part that asks the question with this number. */
  public static String partOf(int number) {
    return number == CONCLUSION ? WrittenPart.CONCLUSION : WrittenPart.QUESTIONS;
  }

  /** Every number that a question of this part can have. */
  static IntStream numbersOf(String part) {
    return IntStream.rangeClosed(0, MOST).filter(number -> partOf(number).equals(part));
  }

  public String part() {
    return partOf(number);
  }

  public boolean isAsked() {
    return text == null ? number <= BUILT_IN : !text.isEmpty();
  }
}
