package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.problem.CaseFile;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Report;
import shiftlab.table.TextDecoder;
import shiftlab.table.UndecodableException;

/** Reads the output and the source that a student uploads. No refusal depends on a right answer. */
public final class ExerciseFiles {
  public static final int MAX_OUTPUT_BYTES = 1536 * 1024;
  public static final int MAX_SOURCE_BYTES = 256 * 1024;

  /** ZIP (which a Word file is too), RAR, 7z and gzip. */
  private static final List<String> ARCHIVES =
      List.of("PK\3\4", "Rar!\32", "7z\u00BC\u00AF", "\37\u008B");

  private static final List<String> DOCUMENTS = List.of("%PDF-", "{\\rtf", "\u00D0\u00CF\21\u00E0");

  private static final Pattern INPUT_START =
      Pattern.compile("\\s*+\\d{1,2}\\s++\\d{7}\\h*+\\R\\s*+\\S");
  private static final Pattern CODE =
      Pattern.compile(
          "(?im)^\\h*+(?:#include|import |using |package |def |fn |func |program |begin\\b)"
              + "|\\b(?:print(?:f|ln)?|input|main|write(?:ln|line)|console\\.log)\\h*+\\(");

  private ExerciseFiles() {}

  /** Marks an output for this input. */
  public static Report check(CaseFile input, byte[] output) throws RefusedFileException {
    String text = text(output, MAX_OUTPUT_BYTES);
    Report report = input.check(text);
    int answered = report.cases().size() - report.count(CaseOutcome.MISSING);
    if (answered == 0) {
      throw new RefusedFileException(insteadOfOutput(text));
    }
    if (answered == report.count(CaseOutcome.UNREADABLE)) {
      throw new RefusedFileException(Reason.UNREADABLE_ANSWERS);
    }
    return report;
  }

  /** The text of a program in any language, with LF for line ends. */
  public static String source(byte[] source) throws RefusedFileException {
    // An input is often over the limit for a source, and its name helps more than its size.
    String text = text(source, MAX_OUTPUT_BYTES);
    if (INPUT_START.matcher(text).lookingAt()) {
      throw new RefusedFileException(Reason.INPUT);
    }
    long lines = text.lines().filter(line -> !line.isBlank()).count();
    if (2 * caseNumbers(text).count() > lines && !CODE.matcher(text).find()) {
      throw new RefusedFileException(Reason.OUTPUT);
    }
    if (source.length > MAX_SOURCE_BYTES) {
      throw new RefusedFileException(Reason.TOO_LARGE);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Reason insteadOfOutput(String text) {
    if (INPUT_START.matcher(text).lookingAt()) {
      return Reason.INPUT;
    }
    if (CODE.matcher(text).find()) {
      return Reason.SOURCE;
    }
    OptionalInt number = caseNumbers(text).findFirst();
    if (number.isEmpty()) {
      return Reason.NO_ANSWERS;
    }
    return CaseFile.isSampleNumber(number.getAsInt()) ? Reason.SAMPLE_OUTPUT : Reason.OTHER_OUTPUT;
  }

  private static IntStream caseNumbers(String text) {
    return text.lines().flatMapToInt(line -> CaseFile.numberIn(line).stream());
  }

  private static String text(byte[] bytes, int limit) throws RefusedFileException {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    if (ARCHIVES.stream().anyMatch(start::startsWith)) {
      throw new RefusedFileException(Reason.ARCHIVE);
    }
    if (DOCUMENTS.stream().anyMatch(start::startsWith)) {
      throw new RefusedFileException(Reason.DOCUMENT);
    }
    if (bytes.length > limit) {
      throw new RefusedFileException(Reason.TOO_LARGE);
    }
    String text;
    try {
      text = TextDecoder.decodeOrWindows1251(bytes);
    } catch (UndecodableException e) {
      throw new RefusedFileException(
          e.reason() == UndecodableException.Reason.BINARY ? Reason.BINARY : Reason.ENCODING);
    }
    if (text.isBlank()) {
      throw new RefusedFileException(Reason.EMPTY);
    }
    return text;
  }
}
