package shiftlab.part.program;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.problem.Exercise;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.sandbox.SourceText;

/**
 * The starting files, which only read an exercise's cases and print its lines. A language has one
 * pattern in {@code starters/}. A run of its lines that begin with {@code @word}, {@code @number}
 * or {@code @words} is written out for each {@linkplain Exercise#contents value} of a case.
 */
public final class Starters {
  private static final Pattern FOR_EACH_VALUE = Pattern.compile("(?m)(?:^@.*\n)+");

  private Starters() {}

  static SourceText of(Exercise exercise, ProgramLanguage language, Messages messages) {
    String pattern =
        Uncheck.get(
            () ->
                IOUtils.resourceToString(
                    "/starters/" + language.extension() + ".txt", StandardCharsets.UTF_8));
    String text =
        FOR_EACH_VALUE
            .matcher(pattern)
            .replaceAll(
                lines ->
                    exercise.contents().stream()
                        .map(value -> reading(value, lines.group()))
                        .collect(Collectors.joining()));
    String hint =
        messages.get(
            exercise.isProgram() ? "problem.start.hint." + exercise.id() : "problem.start.hint");
    return new SourceText(nameIn(language), text.replace("HINT", hint));
  }

  /** Every starting file, so that what students took from them is not mistaken for copying. */
  public static Stream<SourceText> all() {
    return Arrays.stream(Exercise.values())
        .flatMap(
            exercise ->
                Arrays.stream(ProgramLanguage.values())
                    .map(language -> of(exercise, language, Messages.in(Language.EN))));
  }

  static String nameIn(ProgramLanguage language) {
    return (language == ProgramLanguage.JAVA ? "Main." : "main.") + language.extension();
  }

  private static String reading(String value, String lines) {
    String[] words = value.replace("#", "").split("\\*", 2);
    String kind = value.startsWith("#") ? "@number " : words.length == 2 ? "@words " : "@word ";
    return lines
        .lines()
        .filter(line -> line.startsWith(kind))
        .map(line -> line.substring(kind.length() - 1) + "\n")
        .map(line -> line.replace("NAME", words[words.length - 1]).replace("COUNT", words[0]))
        .collect(Collectors.joining());
  }
}
