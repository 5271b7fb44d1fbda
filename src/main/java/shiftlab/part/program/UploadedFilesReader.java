package shiftlab.part.program;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Form;
import shiftlab.http.Messages;
import shiftlab.http.Upload;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Report;

/**
 * Reads the output and the source of one upload. It reads both before it refuses either, so that
 * the student learns of every fault at once.
 */
final class UploadedFilesReader {
  private final Form form;
  private final Messages messages;
  private @Nullable String outputError;
  private @Nullable String sourceError;

  UploadedFilesReader(Form form, Messages messages) {
    this.form = form;
    this.messages = messages;
  }

  UploadedFiles read(Supplier<CaseFile> input, boolean withSource) {
    Report report = report(input);
    UploadedFiles.Source source = withSource ? source() : null;
    return report == null || sourceError != null
        ? new UploadedFiles.Refused(new FileFields(withSource, outputError, sourceError))
        : new UploadedFiles.Accepted(report, source);
  }

  private @Nullable Report report(Supplier<CaseFile> maker) {
    Optional<Upload> file = form.file(FileFields.OUTPUT);
    if (file.isEmpty()) {
      outputError = messages.get("problem.files.output.missing");
      return null;
    }
    CaseFile input = maker.get();
    try {
      return ExerciseFiles.check(input, file.get().bytes());
    } catch (RefusedFileException e) {
      outputError = refusal(e, ExerciseFiles.MAX_OUTPUT_BYTES, input.firstNumber());
      return null;
    }
  }

  private UploadedFiles.@Nullable Source source() {
    Optional<Upload> file = form.file(FileFields.SOURCE);
    if (file.isEmpty()) {
      sourceError = messages.get("problem.files.source.missing");
      return null;
    }
    try {
      return new UploadedFiles.Source(file.get().name(), ExerciseFiles.source(file.get().bytes()));
    } catch (RefusedFileException e) {
      sourceError = refusal(e, ExerciseFiles.MAX_SOURCE_BYTES, 0);
      return null;
    }
  }

  private String refusal(RefusedFileException e, int maxBytes, int firstCase) {
    return messages.about("problem.refused", e.reason(), maxBytes / 1024, firstCase);
  }
}
