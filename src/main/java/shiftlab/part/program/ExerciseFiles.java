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
import shiftlab.problem.OutputLines;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Limits;
import shiftlab.table.FileText;

/**
 * The files of a programming exercise: sends the input, and reads the output that comes back. A
 * file that is plainly the wrong one is refused. A refusal costs no attempt, so it must never
 * depend on whether an answer is right.
 */
final class ExerciseFiles {
  static final int MAX_OUTPUT_BYTES = 1024 * Limits.USUAL.outputKilobytes();

  private static final Pattern INPUT_START =
      Pattern.compile("\\s*+\\d{1,2}\\s++\\d{7}\\h*+\\R\\s*+\\S");
  private static final Pattern CODE =
      Pattern.compile(
          "(?im)^\\h*+(?:#include|import |using |package |def |fn |func |program |begin\\b)"
              + "|\\b(?:print(?:f|ln)?|input|main|write(?:ln|line)|console\\.log)\\h*+\\(");

  private ExerciseFiles() {}

  /**
   * The file is named after {@code number}, such as the attempt's, so that the seed stays unseen.
   */
  static void sendInput(Visit visit, Exercise exercise, CaseFile input, int number) {
    visit.download(
        exercise.id() + "-" + number + ".txt",
        "text/plain; charset=utf-8",
        input.text().getBytes(StandardCharsets.US_ASCII));
  }

  /** Marks an uploaded output for this input. */
  static OutputReport check(CaseFile input, byte[] output) throws RefusedFileException {
    String text = text(output);
    if (output.length > MAX_OUTPUT_BYTES) {
      throw new RefusedFileException(Reason.TOO_LARGE);
    }
    return check(input, text);
  }

  static OutputReport check(CaseFile input, String output) throws RefusedFileException {
    OutputLines answers = input.answersIn(output);
    if (answers.isAmbiguous()) {
      throw new RefusedFileException(Reason.REPEATED_ANSWERS);
    }
    OutputReport report = input.check(answers);
    int answered = report.cases().size() - report.count(CaseOutcome.MISSING);
    if (answered == 0) {
      throw new RefusedFileException(insteadOfOutput(output));
    }
    int unreadable = report.count(CaseOutcome.UNREADABLE);
    if (answered == unreadable + report.count(CaseOutcome.NO_WITNESS)) {
      throw new RefusedFileException(
          2 * unreadable > answered ? Reason.UNREADABLE_ANSWERS : Reason.NO_BAR);
    }
    return report;
  }

  /** Refuses an input or an output that was sent for a source. */
  static void requireSource(String text) throws RefusedFileException {
    if (INPUT_START.matcher(text).lookingAt()) {
      throw new RefusedFileException(Reason.INPUT);
    }
    long lines = text.lines().filter(line -> !line.isBlank()).count();
    if (2 * caseNumbers(text).count() > lines && !CODE.matcher(text).find()) {
      throw new RefusedFileException(Reason.OUTPUT);
    }
  }

  private static Reason insteadOfOutput(String text) {
    if (text.isBlank() || FileText.isBinary(text)) {
      return text.isBlank() ? Reason.EMPTY : Reason.BINARY;
    }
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

  static String text(byte[] bytes) throws RefusedFileException {
    switch (FileMagic.valueOf(bytes)) {
      case OOXML -> throw new RefusedFileException(Reason.ARCHIVE);
      case PDF, RTF, OLE2 -> throw new RefusedFileException(Reason.DOCUMENT);
      default -> {}
    }
    return FileText.of(bytes);
  }
}
