package shiftlab.part.program;

import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import shiftlab.http.Visit;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.problem.CaseFile;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.table.FileText;

/**
 * The files of a programming exercise: sends the input, and reads the output and the source that
 * come back. A file that is plainly the wrong one is refused. A refusal costs no attempt, so it
 * must never depend on whether an answer is right.
 */
final class ExerciseFiles {
  static final int MAX_OUTPUT_BYTES = 1536 * 1024;
  static final int MAX_SOURCE_BYTES = 256 * 1024;

  private static final Pattern INPUT_START =
      Pattern.compile("\\s*+\\d{1,2}\\s++\\d{7}\\h*+\\R\\s*+\\S");
  private static final Pattern CODE =
      Pattern.compile(
          "(?im)^\\h*+(?:#include|import |using |package |def |fn |func |program |begin\\b)"
              + "|\\b(?:print(?:f|ln)?|input|main|write(?:ln|line)|console\\.log)\\h*+\\(");

  private ExerciseFiles() {}

  /**
   * Sends the input with that seed. The file is named after {@code number}, such as the attempt's,
   * so that the seed stays unseen.
   */
  static void sendInput(Visit visit, Exercise exercise, long seed, int number) {
    visit.awaitTurnForHeavyWork();
    visit.download(
        exercise.id() + "-" + number + ".txt",
        "text/plain; charset=utf-8",
        exercise.input(seed).text().getBytes(StandardCharsets.US_ASCII));
  }

  /** Marks an output for this input. */
  static OutputReport check(CaseFile input, byte[] output) throws RefusedFileException {
    String whole = text(output);
    // Stray bytes, as a program prints from a buffer, must not cost the answers around them.
    String text = whole.replace("\0", "");
    OutputReport report = input.check(text);
    int answered = report.cases().size() - report.count(CaseOutcome.MISSING);
    if (answered == 0) {
      throw new RefusedFileException(
          FileText.isBinary(whole) ? Reason.BINARY : insteadOfOutput(text));
    }
    if (answered == report.count(CaseOutcome.UNREADABLE)) {
      throw new RefusedFileException(Reason.UNREADABLE_ANSWERS);
    }
    return report;
  }

  /** The text of a program in any language, with LF for line ends. */
  static String source(byte[] source) throws RefusedFileException {
    String text = text(source);
    if (FileText.isBinary(text)) {
      throw new RefusedFileException(Reason.BINARY);
    }
    if (INPUT_START.matcher(text).lookingAt()) {
      throw new RefusedFileException(Reason.INPUT);
    }
    long lines = text.lines().filter(line -> !line.isBlank()).count();
    if (2 * caseNumbers(text).count() > lines && !CODE.matcher(text).find()) {
      throw new RefusedFileException(Reason.OUTPUT);
    }
    // The size comes last, since an input is often this large, and "wrong file" helps more.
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

  private static String text(byte[] bytes) throws RefusedFileException {
    switch (FileMagic.valueOf(bytes)) {
      case OOXML -> throw new RefusedFileException(Reason.ARCHIVE);
      case PDF, RTF, OLE2 -> throw new RefusedFileException(Reason.DOCUMENT);
      default -> {}
    }
    if (bytes.length > MAX_OUTPUT_BYTES) {
      throw new RefusedFileException(Reason.TOO_LARGE);
    }
    String text = FileText.of(bytes);
    if (text.isBlank()) {
      throw new RefusedFileException(Reason.EMPTY);
    }
    return text;
  }
}
