package shiftlab.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import shiftlab.account.Student;
import shiftlab.app.Lab;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.PartAttempt;
import shiftlab.part.FurtherPart;
import shiftlab.part.PartWork;
import shiftlab.part.program.ProgramRun;
import shiftlab.security.Secrets;

/**
 * Students' programs as {@code exercise/student/file}, one at a time. A folder holds only the last
 * attempt, because JPlag reads it as one program; earlier sources go to a top folder of their own.
 */
record SourcesZip(Lab lab, Assignment assignment) {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}-]+");
  private static final Pattern ENDS = Pattern.compile("^[_-]+|_+$");
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(?:com|lpt)[\\d¹²³]");
  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9+]{1,8}");

  /** At four bytes a letter, a name stays within the 255 bytes that file systems allow. */
  private static final int MOST_LETTERS = 50;

  void write(List<Student> students, OutputStream out) throws IOException {
    Map<Integer, PartWork> works = lab.parts().work(assignment);
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (FurtherPart part : assignment.grading().uploadedParts()) {
        for (Student student : students) {
          PartWork work = works.get(student.id());
          if (work != null) {
            write(student, work.attemptsAt(part), zip);
          }
        }
      }
    }
  }

  private void write(Student student, List<PartAttempt> attempts, ZipOutputStream zip)
      throws IOException {
    // The id keeps namesakes apart, also where letter case makes no difference.
    String folder = safe(student.group() + " " + student.name(), "student") + "_" + student.id();
    List<PartAttempt> lastFirst = new ArrayList<>(attempts);
    Collections.reverse(lastFirst);
    Set<String> written = new HashSet<>();
    for (PartAttempt attempt : lastFirst) {
      ProgramRun run = lab.parts().attempts().run(assignment, attempt);
      String place =
          written.isEmpty()
              ? run.exercise() + "/" + folder
              : run.exercise() + "-earlier/" + folder + "_attempt-" + attempt.number();
      if (written.add(Secrets.hash(run.source()))) {
        ZipEntry entry = new ZipEntry(place + "/" + fileName(run.sourceName()));
        entry.setTime(attempt.submittedAt().toEpochMilli());
        zip.putNextEntry(entry);
        zip.write(run.source().getBytes(UTF_8));
      }
    }
  }

  /** The tools tell the language by the extension, so it is kept. */
  private static String fileName(String sent) {
    String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot >= 0 && EXTENSION.matcher(name.substring(dot)).matches()
        ? safe(name.substring(0, dot), "source") + name.substring(dot)
        : safe(name, "source") + ".txt";
  }

  private static String safe(String text, String otherwise) {
    String plain = UNSAFE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("_");
    int letters = Math.min(MOST_LETTERS, plain.codePointCount(0, plain.length()));
    String name =
        ENDS.matcher(plain.substring(0, plain.offsetByCodePoints(0, letters))).replaceAll("");
    return name.isEmpty() || DEVICE.matcher(name).matches() ? otherwise : name;
  }
}
