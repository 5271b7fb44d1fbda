package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.http.Upload;
import shiftlab.part.SourceFile;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.problem.CaseFile;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.problem.OutputReport.Finding;
import shiftlab.sandbox.SourceText;

/** Outputs and sources in the shapes that students' tools give them. The files are made up. */
class RealFilesTest {
  private static final CaseFile INPUT = Exercise.KMP.input(4);

  private static byte[] field(String name) {
    return Uncheck.get(() -> Files.readAllBytes(Path.of("src/test/resources/field", name)));
  }

  /** The files answer the first and the last case of the sample, under other numbers. */
  private static OutputReport checkedOnTheSample(String name) throws RefusedFileException {
    String bytes = new String(field(name), StandardCharsets.ISO_8859_1);
    return ExerciseFiles.check(
        Exercise.KMP.sample(),
        bytes
            .replace("4821301", "1000001")
            .replace("4821302", "1000003")
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  private static void refused(Reason reason, Upload... files) {
    assertThatThrownBy(() -> SourceReader.of(List.of(files))).hasMessage(reason.name());
  }

  private static Upload text(String name, String text) {
    return new Upload(name, text.getBytes(UTF_8));
  }

  private static Upload zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM866"))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(Charset.forName("windows-1251")));
      }
    }
    return new Upload("lab.zip", bytes.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ansi", "cp866", "prompt-million", "timings-after", "next-line", "no-bar"})
  void anOutputThatIsRightIsReadAsRight(String shape) throws RefusedFileException {
    assertThat(checkedOnTheSample("out-" + shape + ".txt").cases())
        .extracting(OutputReport.CaseResult::outcome)
        .containsExactly(CaseOutcome.RIGHT, CaseOutcome.MISSING, CaseOutcome.RIGHT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\u001b[1;32m$1\u001b[0m: $2",
        "Введіть текст (до 1000000 літер): $1: $2",
        "$1:\r\n\r\n$2",
        "$1: $2\n$1 17",
        "$1: started\n$1: $2\n$1: 17 ms",
        "$1\nechoed\n$1: $2"
      })
  void thoseShapesCostNothingInAnyExercise(String shape) throws RefusedFileException {
    for (Exercise exercise :
        List.of(Exercise.KMP, Exercise.RABIN_KARP, Exercise.BRACELET, Exercise.SIGNATURE)) {
      CaseFile input = exercise.input(4);
      String output = input.rightOutput().replaceAll("(?m)^(\\d+): (.*)$", shape);
      if (exercise != Exercise.SIGNATURE || !shape.contains("started")) {
        assertThat(ExerciseFiles.check(input, output.getBytes(UTF_8)).smallestFailure())
            .as(exercise.id())
            .isNull();
      }
    }
  }

  @Test
  void positionsAreNamedAndChargedAsANotation() throws RefusedFileException {
    assertThat(checkedOnTheSample("out-from-one.txt").mistakes())
        .extracting(Finding::id)
        .containsExactly("position-for-shift");

    String fromOne =
        Pattern.compile("(?<= )\\d+(?=[^|\n]*\\|)")
            .matcher(INPUT.rightOutput())
            .replaceAll(shift -> "" + (Integer.parseInt(shift.group()) + 1));
    assertThat(ProgramCredit.of(ProgramCredit.State.RUN, INPUT.check(fromOne)).share())
        .isEqualTo(BigFraction.of(85, 100));
  }

  @Test
  void anOutputThatCannotBeToldApartIsRefusedWithItsCause() {
    Map.of(
            INPUT.rightOutput().replace(" |", ""),
            Reason.NO_BAR,
            INPUT.rightOutput().replace(" | ", "\n"),
            Reason.NO_BAR,
            INPUT.rightOutput() + INPUT.rightOutput().replaceAll(":.*", ": 1 | 2"),
            Reason.REPEATED_ANSWERS)
        .forEach(
            (output, reason) ->
                assertThatThrownBy(() -> ExerciseFiles.check(INPUT, output))
                    .hasMessage(reason.name()));
  }

  @Test
  void aZipIsOneProgram() throws RefusedFileException {
    SourceFile source =
        SourceReader.of(List.of(new Upload("two-files.zip", field("two-files.zip"))));
    assertThat(source.name()).isEqualTo("kmp.h, main.cpp");
    assertThat(source.files())
        .containsExactly(
            new SourceText("kmp.h", "int border(const char*);\n"),
            new SourceText("main.cpp", "#include \"kmp.h\"\nint main() {}\n"));
    assertThat(SourceReader.pasted("main.txt", source.text().replace("\n", "\r\n")))
        .isEqualTo(source);
  }

  @Test
  void ofAProjectOnlyTheSourcesAreTaken() throws Exception {
    Upload project =
        zip(
            "Лаба/Lab.sln",
            "x",
            "Лаба/Lab/Program.cs",
            "// пошук",
            "Лаба/Lab/Пошук/Kmp.cs",
            "class Kmp {}",
            "Лаба/Lab/obj/Debug/Info.cs",
            "x",
            "Лаба/.vs/x.cs",
            "x",
            "__MACOSX/Лаба/._Program.cs",
            "\0",
            "Лаба/input.txt",
            INPUT.text());
    assertThat(
            SourceReader.of(
                    List.of(project, text("Lab.csproj", "x"), text("input.txt", INPUT.text())))
                .files())
        .containsExactly(
            new SourceText("Program.cs", "// пошук\n"),
            new SourceText("Пошук/Kmp.cs", "class Kmp {}\n"));
  }

  @Test
  void noNameLeavesItsFolder() throws Exception {
    assertThat(
            SourceReader.of(List.of(zip("../../a.py", "a", "/etc/b.py", "b", "c\nd.py", "c")))
                .files())
        .extracting(SourceText::name)
        .containsExactly("a.py", "etc/b.py", "c_d.py");
  }

  @Test
  void aNotebookIsItsCode() throws RefusedFileException {
    SourceFile source =
        SourceReader.of(List.of(new Upload("honest-a.ipynb", field("honest-a.ipynb"))));
    assertThat(source.name()).isEqualTo("honest-a.py");
    assertThat(source.text())
        .startsWith("def table(p):")
        .endsWith("return f\n\nprint(table(input()))\n");
  }

  @Test
  void whatHoldsNoProgramIsRefusedWithItsReason() throws IOException {
    refused(Reason.PROJECT, text("Lab5.SLN", "Microsoft Visual Studio Solution File"));
    refused(Reason.NO_SOURCE, zip("Lab5.sln", "x", "report.pdf", "x"));
    refused(Reason.ARCHIVE, new Upload("звіт.docx", zip("word/document.xml", "x").bytes()));
    refused(Reason.BAD_ARCHIVE, text("a.zip", "PK\3\4\24\0\0\0"));
    refused(Reason.BAD_NOTEBOOK, text("a.ipynb", "{\"cells\": [{\"cell_type\""));
    refused(Reason.TOO_LARGE, zip("a.py", "x".repeat(50_000_000)));
    refused(Reason.TOO_LARGE, text("a.py", "я".repeat(70_000)), text("b.py", "я".repeat(70_000)));
    refused(
        Reason.TOO_MANY,
        IntStream.rangeClosed(0, 50).mapToObj(i -> text(i + ".py", "x")).toArray(Upload[]::new));
  }
}
