package shiftlab.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.export.AwkwardClass.COMMENT;
import static shiftlab.export.AwkwardClass.CYRILLIC;
import static shiftlab.export.AwkwardClass.FORMULA;
import static shiftlab.export.AwkwardClass.QUOTED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import shiftlab.account.Identity;
import shiftlab.app.Wiring;
import shiftlab.assignment.Scale;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;

/** Every format is downloaded and read back. */
class ExportTest {
  private final AwkwardClass people = new AwkwardClass();

  @AfterEach
  void stop() {
    people.close();
  }

  private List<List<String>> csv(String format, char separator) {
    return AwkwardClass.csv(people.download(format), separator);
  }

  @Test
  void csvIsTheSameInEveryLanguage() {
    List<List<String>> rows = csv("csv?lang=uk", ',');

    assertThat(String.join(",", rows.get(0)))
        .isEqualTo(
            "name,group,number,email,id,points,max_points,score,status,variant,attempts,submitted_at,late,overridden,"
                + "part_h,part_p,part_hashes,part_hits,part_rkAnswer,part_table,part_trace,part_kmpAnswer,comment");
    assertThat(rows.get(1))
        .containsExactly(
            CYRILLIC,
            "КН-21",
            "1",
            "Mariana.G@Example.edu",
            "00123",
            "7.5",
            "10",
            "75",
            "graded",
            "1",
            "2",
            "2027-03-01T12:00:00+02:00",
            "no",
            "no",
            "5",
            "10",
            "25",
            "5",
            "5",
            "20",
            "0",
            "5",
            "'" + COMMENT);
    assertThat(rows.get(2))
        .startsWith(QUOTED)
        .containsSequence("7.6", "10", "76")
        .containsSequence("yes", "no", "0");
    assertThat(rows.get(3)).startsWith("'=1+1", "КН-22", "1", "", "'@7", "0", "10", "0", "graded");
    assertThat(rows.get(4))
        .containsSequence("42", "", "10", "", "not-started", "2", "0", "", "no", "no", "");
  }

  @Test
  void csvForExcelHasTheMarkSemicolonsAndDecimalCommas() {
    List<List<String>> rows = csv("csv-excel?lang=uk", ';');

    assertThat(rows.get(0)).startsWith("\uFEFFПрізвище та ім’я", "Група");
    assertThat(rows.get(1))
        .startsWith(CYRILLIC)
        .containsSequence("00123", "7,5", "10", "75", "оцінено")
        .contains("2027-03-01 12:00:00");
    assertThat(rows).extracting(row -> row.get(0)).endsWith(QUOTED, "'=1+1", "Idle Ivan");
    assertThat(rows).extracting(row -> row.get(5)).endsWith("7,6", "0", "");
  }

  @Test
  void aFormulaCannotHideBehindTheOtherSeparator() {
    people.add("x;=1+1,@A1", "КН-23", 1, "", "");

    assertThat(csv("csv", ',').get(5)).startsWith("x;'=1+1,'@A1");
  }

  @Test
  void theWorkbookHasRealNumbersTextIdsAndASheetOfParts() throws IOException {
    byte[] bytes = people.download("xlsx").response().body();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      List<Row> grades = book.findSheet("Grades").orElseThrow().read();
      List<Row> parts = book.findSheet("Parts").orElseThrow().read();

      assertThat(grades)
          .extracting(row -> row.getCellText(0))
          .containsExactly("Name", CYRILLIC, QUOTED, FORMULA, "Idle Ivan");
      assertThat(grades.get(3).getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(grades.get(1).getCell(4).asString()).isEqualTo("00123");
      assertThat(grades.get(1).getCell(5).asNumber()).isEqualByComparingTo("7.5");
      assertThat(grades.get(1).getCell(11).asDate()).isEqualTo("2027-03-01T12:00");
      assertThat(grades.get(1).getCellText(14)).isEqualTo(COMMENT);
      assertThat(grades.get(3).getCell(5).asNumber()).isZero();
      assertThat(grades.get(4).getCellText(5)).isEmpty();
      assertThat(parts.get(0).getCellText(7)).isEqualTo("Window hashes (of 25)");
      assertThat(parts.get(1).getCell(7).asNumber()).isEqualByComparingTo("25");
    }
    Path file = Files.write(people.site.folder().path().resolve("grades.xlsx"), bytes);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(UTF_8)
          .contains("state=\"frozen\"", "ySplit=\"1\"")
          .doesNotContain("<f>");
    }
  }

  @Test
  void aWorkbookOfManyRowsKeepsThemAllAndControlCharactersDoNotBreakIt() throws IOException {
    people
        .site
        .wiring()
        .database()
        .change(
            () ->
                IntStream.rangeClosed(1, 450)
                    .forEach(n -> people.add("N\u0001" + n, "Я", n, "", "")));

    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(people.download("xlsx").response().body()))) {
      List<Row> rows = book.getFirstSheet().read();
      assertThat(rows).hasSize(455);
      assertThat(rows.get(454).getCellText(0)).endsWith("450");
    }
  }

  @Test
  void moodleGetsOnlyThoseItCanMatchAndThePageNamesTheOthers() {
    assertThat(csv("moodle?lang=uk&ungraded=blank", ','))
        .containsExactly(
            List.of("Email address", "ID number", "Full name", "Lab 5"),
            List.of("Mariana.G@Example.edu", "00123", CYRILLIC, "7.5"),
            List.of("jane@example.edu", "", QUOTED, "7.6"),
            List.of("ivan@example.edu", "42", "Idle Ivan", ""));
    String page = people.room.staffPath() + "/export";
    assertThat(people.staff.get(page).page().select("[data-left-out] li").eachText())
        .containsExactly(FORMULA);

    assertThat(csv("moodle?key=id&ungraded=blank", ','))
        .extracting(row -> row.get(1))
        .containsExactly("ID number", "00123", "42");
    assertThat(people.staff.get(page + "?key=id").page().select("[data-left-out] li").eachText())
        .containsExactly(QUOTED, FORMULA);
  }

  @Test
  void moodleGuardsANameThatIsAFormula() {
    people
        .site
        .wiring()
        .students()
        .update(people.formula, new Identity(FORMULA, "КН-22", 1, "f@example.edu", ""));

    assertThat(csv("moodle", ',')).contains(List.of("f@example.edu", "", "'=1+1", "0"));
  }

  @Test
  void canvasGetsItsColumnsAndThePointsRow() {
    assertThat(csv("canvas?ungraded=blank", ','))
        .containsExactly(
            List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Lab 5"),
            List.of("    Points Possible", "", "", "", "", "10"),
            List.of(CYRILLIC, "", "00123", "Mariana.G@Example.edu", "КН-21", "7.5"),
            List.of(QUOTED, "", "", "jane@example.edu", "КН-21", "7.6"),
            List.of("'=1+1", "", "'@7", "", "КН-22", "0"),
            List.of("Idle Ivan", "", "42", "ivan@example.edu", "КН-22", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"moodle", "canvas"})
  void thoseWithoutAGradeAreLeftOutUnlessBlanksAreAskedForAndAZeroStays(String format) {
    people.give(people.room.assignment(), people.quoted, "total", 0);
    List<List<String>> all = csv(format + "?ungraded=blank", ',');

    assertThat(all.get(all.size() - 1)).contains("Idle Ivan").endsWith("");
    assertThat(csv(format, ','))
        .isEqualTo(csv(format + "?ungraded=omit", ','))
        .isEqualTo(all.subList(0, all.size() - 1))
        .anyMatch(row -> row.contains(QUOTED) && row.contains("0"));
    assertThat(csv("csv?ungraded=omit", ',')).hasSize(5);
    Client.Answer refused = people.download(format + "?ungraded=zero");
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.text()).contains("“omit” or “blank”, not “zero”");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moodle", "canvas"})
  void anIncompleteGradeIsNeverWrittenAsIfFinalAndThePageNamesItsStudent(String format) {
    people.room.requireDefence();
    people.give(people.room.assignment(), people.quoted, "total", 90);

    assertThat(csv(format, ','))
        .noneMatch(row -> row.contains(CYRILLIC))
        .anyMatch(row -> row.contains(QUOTED) && row.contains("9"));
    assertThat(csv(format + "?ungraded=blank", ','))
        .filteredOn(row -> row.contains(CYRILLIC))
        .extracting(row -> row.get(row.size() - 1))
        .containsExactly("");
    Client.Answer page = people.staff.get(people.room.staffPath() + "/export");
    assertThat(page.page().select("[data-incomplete] li").eachText()).containsExactly(CYRILLIC);
    assertThat(page.page().select("[data-ungraded] li").eachText()).containsExactly("Idle Ivan");
    assertThat(
            people
                .download(format + "?named=Other&group=" + URLEncoder.encode("КН-21", UTF_8))
                .text())
        .contains("Nothing has been downloaded yet", CYRILLIC);
  }

  @Test
  void aPassMarkAddsALastColumnAndJsonSaysWhoPassed() throws IOException {
    assertThat(people.download("json").body())
        .contains("\"rounding\":\"hundredths\",\"passMark\":null")
        .doesNotContain("\"passed\":true", "\"passed\":false");
    people.rescale(new Scale(BigDecimal.TEN, Scale.Rounding.WHOLE, BigDecimal.valueOf(8)));

    assertThat(csv("csv", ','))
        .extracting(row -> row.get(5) + " " + row.get(row.size() - 1))
        .containsExactly("points passed", "8 yes", "8 yes", "0 no", " ");
    assertThat(csv("csv-excel?lang=uk", ';').get(0)).endsWith("Коментар", "Зараховано");
    JsonNode json = new ObjectMapper().readTree(people.download("json").body());
    assertThat(json.at("/assignment/rounding").asText()).isEqualTo("whole");
    assertThat(json.at("/assignment/passMark").asInt()).isEqualTo(8);
    assertThat(json.get("students"))
        .extracting(student -> student.get("passed").toString())
        .containsExactly("true", "true", "false", "null");
    byte[] bytes = people.download("xlsx?lang=en").response().body();
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getFirstSheet().read())
          .extracting(row -> row.getCellText(15))
          .containsExactly("Passed", "yes", "yes", "no", "");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sheet1", "sheet2"})
  void theWorkbookPrintsOnePageWideUnderItsNames(String name) throws Exception {
    people
        .site
        .wiring()
        .courses()
        .update(people.room.course(), "R&D <1>", people.room.course().zone());
    Client.Answer file = people.download("xlsx?group=" + URLEncoder.encode("КН-22", UTF_8));

    Document sheet = AwkwardClass.xml(file, "worksheets/" + name);
    Element setUp = (Element) sheet.getElementsByTagName("pageSetup").item(0);
    assertThat(List.of("paperSize", "fitToWidth", "fitToHeight"))
        .map(setUp::getAttribute)
        .containsExactly("9", "1", "0");
    assertThat(sheet.getElementsByTagName("oddHeader").item(0).getTextContent())
        .endsWith("R&&D <1>\nLab 5 · КН-22");
    assertThat(AwkwardClass.xml(file, "workbook").getDocumentElement().getTextContent())
        .contains("'Grades'!$1:$1", "'Parts'!$1:$1");
  }

  @Test
  void aRowIsTallEnoughForItsComment() throws Exception {
    people
        .site
        .wiring()
        .overrides()
        .setComment(people.room.assignment(), people.idle, "слово ".repeat(333));

    NodeList rows =
        AwkwardClass.xml(people.download("xlsx"), "worksheets/sheet1").getElementsByTagName("row");

    assertThat(((Element) rows.item(1)).getAttribute("ht")).isEqualTo("28.0");
    assertThat(((Element) rows.item(2)).hasAttribute("ht")).isFalse();
    assertThat(Double.valueOf(((Element) rows.item(4)).getAttribute("ht"))).isBetween(300.0, 409.0);
  }

  @Test
  void longNamesGiveWayInThePrintedHeaderWithoutLeavingHalfACodeOrALetter() {
    assertThat(WorkbookSheet.header(List.of("&".repeat(200), "😀".repeat(100), "КН-21")))
        .hasSizeBetween(220, 225)
        .matches("(&&)+…\n(😀)+… · КН-21");
  }

  @Test
  void jsonHasEveryAttemptAsItWasTyped() throws IOException {
    JsonNode students = new ObjectMapper().readTree(people.download("json").body()).get("students");

    assertThat(students)
        .extracting(student -> student.get("name").asText())
        .containsExactly(CYRILLIC, QUOTED, FORMULA, "Idle Ivan");
    assertThat(students)
        .extracting(student -> student.get("points").toString())
        .containsExactly("7.5", "7.6", "0", "null");
    JsonNode first = students.get(0);
    assertThat(first.get("id").textValue()).isEqualTo("00123");
    assertThat(first.get("comment").textValue()).isEqualTo(COMMENT);
    assertThat(first.get("attempts"))
        .extracting(attempt -> attempt.get("score") + " " + attempt.get("counts"))
        .containsExactly("0 false", "75 true");
    assertThat(first.at("/attempts/1/diagnoses")).isEmpty();
    assertThat(first.at("/attempts/0/typed")).hasToString("{\"h\":\"100\"}");
    assertThat(first.at("/attempts/1/task/text").asText())
        .isEqualTo(Sheets.variant(1).text().toString());
    assertThat(first.at("/draft/typed")).isEqualTo(first.at("/attempts/1/typed"));
    assertThat(students.at("/1/attempts/0/late").asBoolean()).isTrue();
    assertThat(students.at("/2/overrides/0/reason").asText()).isEqualTo("Copied");
  }

  @Test
  void jsonKeepsADraftsTextWhateverItHolds() throws IOException {
    String text = "\"},\\ї😀\t".repeat(3_000);
    people.room.saveDraft(people.idle, Map.of("h", text));

    JsonNode exported = new ObjectMapper().readTree(people.download("json").body());

    assertThat(exported.at("/students/3/draft/typed/h").textValue()).isEqualTo(text);
  }

  @Test
  void aRemovedStudentIsInNoExportButCanBeWrittenAlone() throws IOException {
    Wiring wiring = people.site.wiring();
    wiring.students().setRemoved(people.cyrillic, true);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    wiring
        .export()
        .json()
        .write(
            people.room.assignment(),
            List.of(
                wiring
                    .students()
                    .find(people.room.course().id(), people.cyrillic.id())
                    .orElseThrow()),
            out);

    JsonNode students = new ObjectMapper().readTree(out.toByteArray()).get("students");
    assertThat(students).hasSize(1);
    assertThat(students.at("/0/removed").asBoolean()).isTrue();
    assertThat(students.at("/0/attempts")).hasSize(2);
    assertThat(people.download("json").body()).contains("Idle Ivan").doesNotContain(CYRILLIC);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv-excel", "moodle", "canvas", "json"})
  void aGroupGetsOnlyItsOwn(String format) {
    Client.Answer file =
        people.download(format + "?ungraded=blank&group=" + URLEncoder.encode("КН-22", UTF_8));

    assertThat(file.body()).contains("Idle Ivan").doesNotContain(CYRILLIC);
    assertThat(file.header("Content-Disposition")).startsWith("attachment").contains("Lab_5-");
    assertThat(people.download(format + "?group=none").text()).contains("no group “none”");
  }
}
