package shiftlab.part.program;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shiftlab.http.Visit;
import shiftlab.problem.CaseFile;
import shiftlab.problem.Report;
import shiftlab.security.Secrets;

/** What a form with {@link FileFields} brought. */
public sealed interface UploadedFiles {

  /** A program's text, and the name that its file had. */
  record Source(String fileName, String text) {}

  /** The output was marked. There is a source if one was asked for. */
  record Accepted(Report report, @Nullable Source source) implements UploadedFiles {}

  /** A file is missing or plainly wrong. Show the fields again and use no attempt. */
  record Refused(FileFields fields) implements UploadedFiles {}

  /** The input is made only once the upload has had its turn for memory. */
  static UploadedFiles read(Visit visit, Supplier<CaseFile> input, boolean withSource) {
    return new UploadedFilesReader(visit.form(), visit.messages()).read(input, withSource);
  }

  /** The same for the same two files, and quicker than reading them. */
  static String fingerprint(Visit visit) {
    return Secrets.hash(
        Stream.of(FileFields.OUTPUT, FileFields.SOURCE)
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
}
