package shiftlab.part.written;

import java.util.List;
import java.util.Objects;
import shiftlab.http.Messages;

/** The questions' names, texts and model answers in the reader's language. */
public final class QuestionWording {
  /** The built-in questions are those of the theory pages. */
  private static final List<String> BUILT_IN =
      List.of(
          "parts.conclusion",
          "learn.control.terms",
          "learn.control.naive",
          "learn.control.rabin-karp",
          "learn.control.kmp",
          "learn.control.prefix-function",
          "learn.control.stages");

  private QuestionWording() {}

  public static String ofQuestion(int number, Messages messages) {
    return number == Question.CONCLUSION
        ? messages.get("sheet.part.conclusion")
        : messages.get("parts.question", number);
  }

  public static String text(Question question, Messages messages) {
    return Objects.requireNonNullElseGet(question.text(), () -> builtIn(question, "", messages));
  }

  public static String model(Question question, Messages messages) {
    return Objects.requireNonNullElseGet(
        question.model(), () -> builtIn(question, ".answer", messages));
  }

  private static String builtIn(Question question, String suffix, Messages messages) {
    return question.number() < BUILT_IN.size()
        ? messages.get(BUILT_IN.get(question.number()) + suffix)
        : "";
  }

  /** The text, after its number unless it is the conclusion. */
  static String numbered(Question question, Messages messages) {
    return (question.number() == Question.CONCLUSION ? "" : question.number() + ". ")
        + text(question, messages);
  }
}
