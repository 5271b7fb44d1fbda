package shiftlab.part.program;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Upload;
import shiftlab.http.Visit;
import shiftlab.part.SourceFile;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Exercise;
import shiftlab.problem.OutputReport;
import shiftlab.sandbox.Limits;
import shiftlab.sandbox.ProgramLanguage;
import shiftlab.security.Secrets;

/**
 * Reads the output and the source that came with one request, and remembers what was wrong with
 * each, for the form to show.
 */
final class UploadedFiles {
  private static final String OUTPUT = "output";

  private final Visit visit;
  private @Nullable String outputError;
  private @Nullable String sourceError;

  UploadedFiles(Visit visit) {
    this.visit = visit;
  }

  boolean hasOutput() {
    return visit.form().file(OUTPUT).isPresent();
  }

  /** By this hash a repeated upload is recognised without marking it again. */
  String outputKey() {
    return Secrets.hash(
        visit
            .form()
            .file(OUTPUT)
            .map(file -> new String(file.bytes(), StandardCharsets.ISO_8859_1))
            .orElse(""));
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

  /**
   * The chosen files, or else the pasted text. Returns null if there is neither, or it is plainly
   * no source.
   */
  @Nullable SourceFile readSource() {
    Form form = visit.form();
    if (form.files("source").isEmpty() && form.text("code").isBlank()) {
      refuseSource(
          form.has("code") ? "problem.files.code.missing" : "problem.files.source.missing");
      return null;
    }
    Optional<String> chosenName =
        Messages.constantOf(ProgramLanguage.class, form.text("language")).map(Starters::nameIn);
    try {
      if (form.files("source").isEmpty()) {
        return SourceReader.pasted(chosenName.orElse("main.txt"), form.text("code"));
      }
      SourceFile source = SourceReader.of(form.files("source"));
      // A phone may save any text under this extension.
      boolean unnamed = source.files().size() == 1 && source.name().endsWith(".txt");
      return unnamed ? new SourceFile(chosenName.orElse(source.name()), source.text()) : source;
    } catch (RefusedFileException e) {
      sourceError =
          visit.messages().about("problem.refused", e.reason(), sourceKilobytes(), sourceFiles());
      return null;
    }
  }

  void refuseSource(String key, Object... details) {
    sourceError = visit.messages().get(key, details);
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
    return Limits.USUAL.outputKilobytes();
  }

  int sourceKilobytes() {
    return SourceReader.MAX_BYTES / 1024;
  }

  int sourceFiles() {
    return SourceReader.MAX_FILES;
  }
}
