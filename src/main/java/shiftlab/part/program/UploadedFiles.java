package shiftlab.part.program;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Upload;
import shiftlab.http.Visit;
import shiftlab.part.SourceFile;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.security.Secrets;

/**
 * Reads the output and the source that came with one request, and remembers what was wrong with
 * each, for the form to show.
 */
final class UploadedFiles {
  private static final String OUTPUT = "output";
  private static final String SOURCE = "source";

  private final Visit visit;
  private @Nullable String outputError;
  private @Nullable String sourceError;

  UploadedFiles(Visit visit) {
    this.visit = visit;
  }

  /** A hash of the two files, by which a repeated upload is recognised without marking it again. */
  String fingerprint() {
    return Secrets.hash(
        Stream.of(OUTPUT, SOURCE)
            .map(
                name ->
                    visit
                        .form()
                        .file(name)
                        .map(
                            file ->
                                Secrets.hash(new String(file.bytes(), StandardCharsets.ISO_8859_1)))
                        .orElse(""))
            .collect(Collectors.joining(" ")));
  }

  /**
   * Marks the output against the input with that seed. Returns null if the file is missing or
   * plainly the wrong one.
   */
  @Nullable OutputReport checkOutput(Exercise exercise, long seed) {
    Upload file = visit.form().file(OUTPUT).orElse(null);
    if (file == null) {
      outputError = visit.messages().get("problem.files.output.missing");
      return null;
    }
    // The input is large, so it is made only after reading the form has waited for its turn.
    CaseFile input = exercise.input(seed).in(visit.messages().notation());
    try {
      return ExerciseFiles.check(input, file.bytes());
    } catch (RefusedFileException e) {
      outputError =
          visit
              .messages()
              .about("problem.refused", e.reason(), outputKilobytes(), input.firstNumber());
      return null;
    }
  }

  /** Returns null if the file is missing or plainly the wrong one. */
  @Nullable SourceFile readSource(Exercise exercise) {
    Upload file = visit.form().file(SOURCE).orElse(null);
    if (file == null) {
      sourceError = visit.messages().get("problem.files.source.missing");
      return null;
    }
    try {
      return new SourceFile(exercise.id(), file.name(), ExerciseFiles.source(file.bytes()));
    } catch (RefusedFileException e) {
      sourceError = visit.messages().about("problem.refused", e.reason(), sourceKilobytes());
      return null;
    }
  }

  boolean refused() {
    return outputError != null || sourceError != null;
  }

  @Nullable String outputError() {
    return outputError;
  }

  @Nullable String sourceError() {
    return sourceError;
  }

  int outputKilobytes() {
    return ExerciseFiles.MAX_OUTPUT_BYTES / 1024;
  }

  int sourceKilobytes() {
    return ExerciseFiles.MAX_SOURCE_BYTES / 1024;
  }
}
