package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.http.Upload;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.problem.CaseFile;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;

class ExerciseFilesTest {
  private static final CaseFile INPUT = Exercise.BRACELET.input(1);
  private static final String PROGRAM = "# Пошук\nfor _ in range(int(input())):\n    print(1)\n";

  private static void refusesOutput(String bytes, Reason reason) {
    assertThatThrownBy(() -> ExerciseFiles.check(INPUT, bytes.getBytes(ISO_8859_1)))
        .hasMessage(reason.name());
  }

  private static String source(byte[] bytes) throws RefusedFileException {
    return SourceReader.of(List.of(new Upload("main.py", bytes))).text();
  }

  private static void refusesSource(String bytes, Reason reason) {
    assertThatThrownBy(() -> source(bytes.getBytes(ISO_8859_1))).hasMessage(reason.name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anOutputIsReadAsWindowsWritesIt(String charset) throws RefusedFileException {
    CaseFile input = Exercise.SIGNATURE.input(1);
    String output = input.rightOutput().replace("\n", " \t\r\n\r\n");
    for (String mark : List.of("", "\uFEFF")) {
      byte[] file = (mark + output).getBytes(Charset.forName(charset));
      assertThat(ExerciseFiles.check(input, file).cases())
          .extracting(OutputReport.CaseResult::outcome)
          .containsOnly(CaseOutcome.RIGHT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1251", "IBM866", "KOI8-U"})
  void foreignBytesInAnOutputCostNothing(String charset) throws RefusedFileException {
    String output = ("Ответ\1 " + INPUT.rightOutput()).replace("\n", "\0\n");
    assertThat(ExerciseFiles.check(INPUT, output.getBytes(Charset.forName(charset))).cases())
        .extracting(OutputReport.CaseResult::outcome)
        .containsOnly(CaseOutcome.RIGHT);
  }

  @ParameterizedTest
  @EnumSource
  void theInputAndTheOutputAreNamedInTheWrongField(Exercise exercise) {
    refusesOutput(exercise.input(1).text(), Reason.INPUT);
    refusesSource(exercise.input(1).text().replace("\n", "\r\n"), Reason.INPUT);
    refusesSource(exercise.input(1).rightOutput(), Reason.OUTPUT);
  }

  @Test
  void aFileThatIsNoOutputForThisInputIsNamed() {
    refusesOutput(PROGRAM, Reason.SOURCE);
    refusesOutput("PK\3\4\24\0", Reason.ARCHIVE);
    refusesOutput(Exercise.BRACELET.input(2).rightOutput(), Reason.OTHER_OUTPUT);
    refusesOutput(Exercise.DESERT.input(1).rightOutput(), Reason.OTHER_OUTPUT);
    refusesOutput(Exercise.BRACELET.sample().rightOutput(), Reason.SAMPLE_OUTPUT);
    refusesOutput("4\n7\n-1\n", Reason.NO_ANSWERS);
    refusesOutput(INPUT.rightOutput().replace(":", ": bead"), Reason.UNREADABLE_ANSWERS);
    refusesOutput("1".repeat(ExerciseFiles.MAX_OUTPUT_BYTES + 1), Reason.TOO_LARGE);
    refusesSource("x".repeat(SourceReader.MAX_BYTES + 1), Reason.TOO_LARGE);
  }

  @Test
  void aFileThatIsNoTextIsNamedInBothFields() {
    Map.of(
            " \r\n",
            Reason.EMPTY,
            "\177ELF\2\1\1\0\0\0\0\0",
            Reason.BINARY,
            "{\\rtf1\\ansi 1000001: 4}",
            Reason.DOCUMENT)
        .forEach(
            (bytes, reason) -> {
              refusesOutput(bytes, reason);
              refusesSource(bytes, reason);
            });
  }

  @Test
  void theAnswersBeforeACrashAreMarked() throws RefusedFileException {
    String output =
        INPUT.rightOutput().lines().findFirst().orElseThrow() + "\nTraceback\n" + PROGRAM;
    assertThat(ExerciseFiles.check(INPUT, output.getBytes(UTF_8)).count(CaseOutcome.RIGHT)).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
  void aSourceKeepsItsUkrainianComments(String charset) throws RefusedFileException {
    byte[] bytes = PROGRAM.replace("\n", "\r\n").getBytes(Charset.forName(charset));
    assertThat(source(bytes)).isEqualTo(PROGRAM);
  }

  @Property(seed = "6", tries = 500)
  void anyBytesGiveAResultOrANamedRefusal(
      @ForAll byte[] noise, @ForAll @IntRange(max = 200) int kept) {
    byte[] bytes =
        (INPUT.rightOutput().substring(0, kept) + new String(noise, ISO_8859_1))
            .getBytes(ISO_8859_1);
    try {
      assertThat(ExerciseFiles.check(INPUT, bytes).count(CaseOutcome.RIGHT)).isLessThan(20);
    } catch (RefusedFileException e) {
      assertThat(e.reason()).isNotIn(Reason.OUTPUT, Reason.TOO_LARGE);
    }
    try {
      assertThat(source(bytes)).isNotBlank().doesNotContain("\0", "\r");
    } catch (RefusedFileException e) {
      assertThat(e.reason()).isNotIn(Reason.SOURCE, Reason.TOO_LARGE);
    }
  }
}
