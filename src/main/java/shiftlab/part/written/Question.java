package shiftlab.part.written;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Messages;

/**
 * Something that students answer in words: the conclusion, which has the number 0, or a control
 * question. A null text or model answer is the built-in one, which each reader gets in their own
 * language.
 */
public record Question(int number, @Nullable String text, @Nullable String model) {
  public static final int CONCLUSION = 0;

  static final int MOST = 12;

  /**
   * The keys of the built-in questions, by number. The control questions are those of the theory
   * pages.
   */
  private static final List<String> BUILT_IN =
      List.of(
          "parts.conclusion",
          "learn.control.terms",
          "learn.control.naive",
          "learn.control.rabin-karp",
          "learn.control.kmp",
          "learn.control.prefix-function",
          "learn.control.stages");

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
    return text == null ? number < BUILT_IN.size() : !text.isEmpty();
  }

  String name(Messages messages) {
    return number == CONCLUSION
        ? messages.get("sheet.part.conclusion")
        : messages.get("parts.question", number);
  }

  String textIn(Messages messages) {
    return text != null ? text : builtIn("", messages);
  }

  String modelIn(Messages messages) {
    return model != null ? model : builtIn(".answer", messages);
  }

  /** The text, after its number unless it is the conclusion. */
  String numbered(Messages messages) {
    return (number == CONCLUSION ? "" : number + ". ") + textIn(messages);
  }

  private String builtIn(String suffix, Messages messages) {
    return number < BUILT_IN.size() ? messages.get(BUILT_IN.get(number) + suffix) : "";
  }
}
