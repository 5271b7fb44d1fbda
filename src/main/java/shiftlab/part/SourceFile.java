package shiftlab.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.problem.CaseFile;
import shiftlab.sandbox.SourceText;

/**
 * The source of a program, as one text. Where it has several files, each begins with a line such as
 * {@code ==> main.cpp <==}, so that a program is read, compared and edited in one piece.
 *
 * @param name that of its file, or those of all its files
 */
public record SourceFile(String name, String text) {
  private static final Pattern HEADING = Pattern.compile("(?md)^==> (.{1,400}) <==$\n?");
  private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\"*:<>?|]");

  /** At four bytes a letter, a name stays within the 255 bytes that file systems allow. */
  private static final int MOST_LETTERS = 60;

  /** Reads the programs of one part. */
  public interface Reader {
    Program read(Assignment assignment, Attempt attempt);

    /** Empty for an old attempt that came with a merger, since its input went with its student. */
    Optional<CaseFile> input(Assignment assignment, Student student, Attempt attempt);
  }

  /** A source, with the id of the exercise that it solves. */
  public record Program(String exercise, SourceFile source) {}

  public static SourceFile of(List<SourceText> files) {
    if (files.size() == 1) {
      return new SourceFile(safe(files.get(0).name()), files.get(0).text());
    }
    return new SourceFile(
        files.stream().map(file -> safe(file.name())).collect(Collectors.joining(", ")),
        files.stream()
            .map(file -> "==> " + safe(file.name()) + " <==\n" + file.text().stripTrailing() + "\n")
            .collect(Collectors.joining("\n")));
  }

  public List<SourceText> files() {
    List<MatchResult> headings = HEADING.matcher(text).results().toList();
    if (headings.isEmpty() || !text.substring(0, headings.get(0).start()).isBlank()) {
      String path = safe(name);
      return List.of(new SourceText(path.substring(path.lastIndexOf('/') + 1), text));
    }
    List<SourceText> files = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      int end = i + 1 < headings.size() ? headings.get(i + 1).start() - 1 : text.length();
      int start = headings.get(i).end();
      files.add(
          new SourceText(
              safe(headings.get(i).group(1)), text.substring(start, Math.max(start, end))));
    }
    return files;
  }

  /** A relative path that stays in its folder. A long name keeps its end, with the extension. */
  private static String safe(String path) {
    String safe =
        Arrays.stream(UNSAFE.matcher(path).replaceAll("_").split("[/\\\\]", -1))
            .map(String::strip)
            .filter(name -> !name.matches("\\.*"))
            .map(
                name ->
                    name.substring(
                        name.offsetByCodePoints(
                            0, Math.max(0, name.codePointCount(0, name.length()) - MOST_LETTERS))))
            .collect(Collectors.joining("/"));
    return safe.isEmpty() ? "source" : safe;
  }
}
