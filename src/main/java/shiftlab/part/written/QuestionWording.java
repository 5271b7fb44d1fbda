package shiftlab.part.written;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shiftlab.http.Messages;
import shiftlab.part.FurtherPart;

/** What the parts and their questions are called in the reader's language. */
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

  private static final Pattern FIELD = Pattern.compile("(question|model)-(\\d{1,2})");

  private QuestionWording() {}

  public static String of(FurtherPart part, Messages messages) {
    return messages.get("sheet.part." + part.id());
  }

  public static String ofQuestion(int number, Messages messages) {
    return number == Question.CONCLUSION
        ? of(FurtherPart.CONCLUSION, messages)
        : messages.get("parts.question", number);
  }

  /** The name of a field of the questions' form, under which its changes are logged. */
  public static Optional<String> ofField(String field, Messages messages) {
    Matcher parts = FIELD.matcher(field);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String question = ofQuestion(Integer.parseInt(parts.group(2)), messages);
    return Optional.of(
        parts.group(1).equals("model") ? messages.get("parts.model-of", question) : question);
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
}
