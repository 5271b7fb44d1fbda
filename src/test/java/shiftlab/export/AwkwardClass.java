package shiftlab.export;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.numbers.fraction.BigFraction;
import org.w3c.dom.Document;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Scale;
import shiftlab.assignment.Settings;
import shiftlab.grade.Overrides;
import shiftlab.marking.cost.Marking;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** Students whose names, IDs and grades are the ones that exports get wrong. */
final class AwkwardClass implements AutoCloseable {
  static final String CYRILLIC = "Ґалаґан Мар’яна";
  static final String QUOTED = "O\"Neil, Jane; \"JJ\"";
  static final String FORMULA = "=1+1";
  static final String COMMENT = "+ добре,\n\"так\"";
  private static final Map<String, Integer> WEIGHTS = Grading.DEFAULT.weights();

  final TestSite site = new TestSite();
  final Classroom room = new Classroom(site.wiring());
  final Client staff = site.as(room.instructor());
  final Student cyrillic = add(CYRILLIC, "КН-21", 1, "Mariana.G@Example.edu", "00123");
  final Student quoted = add(QUOTED, "КН-21", 2, "jane@example.edu", "");
  final Student formula = add(FORMULA, "КН-22", 1, "", "@7");
  final Student idle = add("Idle Ivan", "КН-22", 2, "ivan@example.edu", "42");

  /** Out of 10: 7.5 in the second attempt, 7.6 for a late 9.5, a zero set by hand, and nothing. */
  AwkwardClass() {
    room.markBy(Marking.CELLS);
    rescale(Scale.outOf(BigDecimal.TEN));
    room.handIn(cyrillic, Map.of("h", "100"));
    Map<String, String> noTrace = room.right(cyrillic);
    noTrace.keySet().removeIf(field -> field.startsWith("trace."));
    room.handIn(cyrillic, noTrace);
    site.wiring().overrides().setComment(room.assignment(), cyrillic, COMMENT);
    room.override(formula, Overrides.TOTAL, BigFraction.ZERO, "Copied");
    site.clock().advance(Duration.ofDays(16));
    room.handIn(quoted, room.withH(quoted, 100));
  }

  Student add(String name, String group, int number, String email, String id) {
    return site.wiring()
        .students()
        .add(room.course().id(), new Identity(name, group, number, email, id));
  }

  /** Another assignment, which has the same parts and is only for these groups, if any. */
  Assignment assign(String title, Scale scale, String... groups) {
    return site.wiring()
        .assignments()
        .create(room.course(), settings(title, scale, WEIGHTS).forGroups(List.of(groups)));
  }

  void rescale(Scale scale) {
    site.wiring().assignments().update(room.assignment(), settings("Lab 5", scale, WEIGHTS));
  }

  Settings settings(String title, Scale scale, Map<String, Integer> weights) {
    Settings old = room.assignment().settings();
    Grading grading = old.grading().with(scale).with(weights, false);
    return old.titled(title).with(grading).forGroups(List.of());
  }

  void give(Assignment assignment, Student student, String part, int percent) {
    Classroom.of(site.wiring(), assignment)
        .override(student, part, BigFraction.of(percent, 100), "Oral");
  }

  static Scale scale(int points, int passMark) {
    return new Scale(
        BigDecimal.valueOf(points), Scale.Rounding.HUNDREDTHS, BigDecimal.valueOf(passMark));
  }

  static List<List<String>> csv(Client.Answer file, char separator) {
    return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(file.body()).stream()
        .map(CsvRecord::getFields)
        .toList();
  }

  /** One of a workbook's files, read by a parser that refuses bad XML. */
  static Document xml(Client.Answer workbook, String name) throws Exception {
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook.response().body()).get()) {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(zip.getInputStream(zip.getEntry("xl/" + name + ".xml")));
    }
  }

  Client.Answer download(String formatAndQuery) {
    return staff.get(room.staffPath() + "/export/" + formatAndQuery);
  }

  @Override
  public void close() {
    site.close();
  }
}
