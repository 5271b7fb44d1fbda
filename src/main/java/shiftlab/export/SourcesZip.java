package shiftlab.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Attempt;
import shiftlab.attempt.Attempts;
import shiftlab.part.Part;
import shiftlab.part.SourceFile;
import shiftlab.problem.CaseFile;
import shiftlab.sandbox.SourceText;
import shiftlab.security.Secrets;

/**
 * Writes students' programs into a ZIP, as {@code exercise/student/file}. A folder holds only the
 * last attempt, because JPlag reads it as one program; earlier sources go to a top folder of their
 * own, and so does each input with its expected output.
 */
record SourcesZip(Attempts attempts, Assignment assignment) {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}-]+");
  private static final Pattern ENDS = Pattern.compile("^[_-]+|_+$");
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(?:com|lpt)[\\d¹²³]");
  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9+]{1,8}");

  /** At four bytes a letter, a name stays within the 255 bytes that file systems allow. */
  private static final int MOST_LETTERS = 50;

  void write(List<Part> parts, List<Student> students, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      // The inputs are large, and the usual level would take most of the time.
      zip.setLevel(Deflater.BEST_SPEED);
      for (Part part : parts) {
        Optional<SourceFile.Reader> files = part.sourceFiles();
        if (files.isPresent()) {
          for (Student student : students) {
            write(student, attempts.of(assignment, student, part.id()), files.get(), zip);
          }
        }
      }
    }
  }

  private void write(
      Student student, List<Attempt> own, SourceFile.Reader files, ZipOutputStream zip)
      throws IOException {
    // The id keeps namesakes apart, also where letter case makes no difference.
    String folder = safe(student.group() + " " + student.name(), "student") + "_" + student.id();

    Set<String> written = new HashSet<>();
    for (Attempt attempt : Attempt.lastFirst(own)) {
      SourceFile.Program program = files.read(assignment, attempt);
      String ofAttempt = folder + "_attempt-" + attempt.number() + "/";
      String place =
          written.isEmpty()
              ? program.exercise() + "/" + folder + "/"
              : program.exercise() + "-earlier/" + ofAttempt;
      if (written.add(Secrets.hash(program.source().text()))) {
        Set<String> taken = new HashSet<>();
        for (SourceText file : program.source().files()) {
          String path = pathOf(file);
          while (!taken.add(path.toLowerCase(Locale.ROOT))) {
            path = "_" + path;
          }
          add(zip, place + path, file.text(), attempt);
        }
      }
      Optional<CaseFile> input = files.input(assignment, student, attempt);
      if (input.isPresent()) {
        String inputs = program.exercise() + "-inputs/" + ofAttempt;
        add(zip, inputs + "input.txt", input.get().text(), attempt);
        add(zip, inputs + "expected.txt", input.get().rightOutput(), attempt);
      }
    }
  }

  private static void add(ZipOutputStream zip, String path, String text, Attempt attempt)
      throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTime(attempt.submittedAt().toEpochMilli());
    zip.putNextEntry(entry);
    zip.write(text.getBytes(UTF_8));
  }

  /** The tools tell the language by the extension, so it is kept. */
  private static String pathOf(SourceText file) {
    String extension = file.lastName().substring(file.stem().length());
    String[] names = file.name().split("/", -1);
    return Arrays.stream(names, 0, names.length - 1)
            .map(folder -> safe(folder, "folder") + "/")
            .collect(Collectors.joining())
        + (EXTENSION.matcher(extension).matches()
            ? safe(file.stem(), "source") + extension
            : safe(file.lastName(), "source") + ".txt");
  }

  private static String safe(String text, String otherwise) {
    String plain = UNSAFE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("_");
    int letters = Math.min(MOST_LETTERS, plain.codePointCount(0, plain.length()));
    String name =
        ENDS.matcher(plain.substring(0, plain.offsetByCodePoints(0, letters))).replaceAll("");
    return name.isEmpty() || DEVICE.matcher(name).matches() ? otherwise : name;
  }
}
