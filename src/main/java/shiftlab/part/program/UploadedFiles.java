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

/**
 * The result of reading a student's uploaded output and source: marked, or refused with the cause.
 */
public sealed interface UploadedFiles {

  /** A program's text, and the name that its file had. */
  record Source(String fileName, String text) {}

  /** The output was marked. There is a source if one was asked for. */
  record Accepted(Report report, @Nullable Source source) implements UploadedFiles {}

  /** A file is missing or plainly wrong. Show the fields again and use no attempt. */
  record Refused(FileFields fields) implements UploadedFiles {}

  /**
   * The input is large, so it is made only after the upload has had its turn among heavy requests.
   */
  static UploadedFiles read(Visit visit, Supplier<CaseFile> input, boolean withSource) {
    return new UploadedFilesReader(visit.form(), visit.messages()).read(input, withSource);
  }

  /** A hash of the two files, by which a repeated upload is recognised without marking it again. */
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
