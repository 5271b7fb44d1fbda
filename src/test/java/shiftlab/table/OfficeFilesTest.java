package shiftlab.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.table.TableException.Reason;

class OfficeFilesTest {
  private static final String WORKBOOK_BEGINS = "0908100000060500" + "00".repeat(12);
  private static final String ODS_CELL = "<table-cell><p>a</p></table-cell>";

  private static List<String> spelt(byte[] file) {
    return TableReader.read(file).sheets().stream()
        .flatMap(
            sheet ->
                sheet.rows().stream()
                    .map(
                        row ->
                            (sheet.name() + (sheet.hidden() ? "!" : "") + " " + row.number())
                                    .strip()
                                + " "
                                + String.join("|", row.cells())))
        .toList();
  }

  private static void assertRefused(byte[] file, Reason reason) {
    assertThatThrownBy(() -> TableReader.read(file))
        .isInstanceOfSatisfying(
            TableException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  private static byte[] xls(String stream, String hexRecords) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (POIFSFileSystem parts = new POIFSFileSystem()) {
      parts.createDocument(new ByteArrayInputStream(HexFormat.of().parseHex(hexRecords)), stream);
      parts.writeFilesystem(file);
    }
    return file.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void everyFormatGivesTheSameSheets(String format) throws IOException {
    assertThat(spelt(Books.sample("office/groups." + format)))
        .containsExactly(
            "Про файл 1 Усі імена вигадані.",
            "Потік 1 Група|№|ПІБ|ID",
            "Потік 2 КН-21|1|Лис Анна (староста)|00123",
            "Потік 3 〃|2|Вовк Ігор|2024000123456",
            "Потік 5 КН-22|1|Сич Юрій|#DIV/0!",
            "КН-23 1 1|Крук Ольга",
            "КН-23 2 2|Ґудзь Євген",
            "Торік! 1 1|Дуб Марія");
  }

  @Test
  void aStrictWorkbookIsReadWithItsDates() throws IOException {
    Map<String, String> parts =
        Books.parts(
            Books.withRows(
                "<row><c t='d'><v>2026-09-01</v></c><c t='str'><v> t='d'</v></c></row>"));
    parts.replaceAll(
        (name, xml) ->
            xml.replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml")
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument"));
    assertThat(spelt(Books.zip(parts))).containsExactly("КН-21 1 2026-09-01|t='d'");
  }

  @Test
  void aDocumentGivesWhatItShows() throws IOException {
    assertThat(
            spelt(
                Books.docx(
                    """
                    <p><tabs><tab/></tabs><tab/><t>1</t><tab/><t>Ann</t><del><t>Bo</t></del><br/><t>КН</t><noBreakHyphen/><t>21</t></p>
                    <p/><p><Choice><t>box</t></Choice><Fallback><t>box</t></Fallback></p>
                    <tr><tc><gridSpan val='2'/><p><t>a</t></p><p><t>b</t></p></tc><tc><p><t>c</t></p></tc></tr>
                    <tr><gridBefore val='1'/><tc><tr><tc><p><t>inner</t></p></tc></tr><p><t>d</t></p></tc><tc><vMerge/></tc></tr>
                    """)))
        .containsExactly("1 1|Ann", "2 КН-21", "3 box", "4 a b||c", "5 |d|〃", "6 inner");
  }

  @Test
  void emptyRepeatsAndHugeMergesCostNothing() throws IOException {
    assertThat(
            spelt(
                Books.ods(
                    "<table-row><table-cell number-rows-spanned='2000000000'><p>g</p></table-cell></table-row>"
                        + "<table-row number-rows-repeated='1000000000'><table-cell number-columns-repeated='2000000000'/></table-row>"
                        + "<table-row><covered-table-cell/>"
                        + ODS_CELL
                        + "</table-row>")))
        .containsExactly("S 1 g", "S 1000000002 〃|a");
    assertThat(spelt(Books.withRows("<row><c><v>1</v></c></row><mergeCell ref='A1:XFD1048576'/>")))
        .containsExactly("КН-21 1 1");
    assertThat(spelt(Books.docx("<tr><tc><gridSpan val='2000000000'/><t>a</t></tc></tr>")))
        .containsExactly("1 a");
  }

  @Test
  void whatWouldExhaustTheServerIsRefused() throws IOException {
    assertRefused(
        Books.ods("<table-row number-rows-repeated='999999999'>" + ODS_CELL + "</table-row>"),
        Reason.TOO_MANY_ROWS);
    assertRefused(
        Books.ods(
            "<table-row><table-cell number-columns-repeated='999999999'><p>a</p></table-cell></table-row>"),
        Reason.TOO_MANY_COLUMNS);
    assertRefused(Books.ods("<table-row/>".repeat(1_500_000)), Reason.UNPACKS_TOO_LARGE);
    assertRefused(Books.docx("<tr><tc>".repeat(40)), Reason.WORKBOOK_TOO_COMPLEX);
    assertRefused(Books.docx("<p>" + "<t>abc</t>".repeat(1000) + "</p>"), Reason.CELL_TOO_LONG);
    assertRefused(
        Books.withRows(
            "<row><c><v>1</v></c></row>".repeat(5000) + "<mergeCell ref='A1:A5000'/>".repeat(100)),
        Reason.WORKBOOK_TOO_COMPLEX);
    assertRefused(Books.oversizedXls(), Reason.DAMAGED_WORKBOOK);
    assertRefused(
        xls("Workbook", WORKBOOK_BEGINS + "fc000800ffffff7fffffff7f"), Reason.WORKBOOK_TOO_COMPLEX);
  }

  @Test
  void theLimitsHoldForAllSheetsTogether() throws IOException {
    assertRefused(
        Books.ofSheets("A" + "\na".repeat(2501), "B" + "\nb".repeat(2500)), Reason.TOO_MANY_ROWS);
    assertRefused(
        Books.ofSheets(IntStream.range(0, 61).mapToObj(i -> i + "\na").toArray(String[]::new)),
        Reason.TOO_MANY_LISTS);
    Map<String, String> parts = Books.parts(Books.ofSheets("A\na", "B\nb"));
    parts.computeIfPresent(
        "xl/_rels/workbook.xml.rels", (name, xml) -> xml.replace("sheet2", "sheet1"));
    assertRefused(Books.zip(parts), Reason.DAMAGED_WORKBOOK);
  }

  @ParameterizedTest
  @ValueSource(strings = {OdsReader.CONTENT, DocxReader.BODY})
  void noEntityIsExpanded(String part, @TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "Ann Lee");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'Ann Lee'")) {
      String xml =
          "<!DOCTYPE table [<!ENTITY e "
              + entity
              + ">]><table><table-row><table-cell><p><t>&e;</t></p></table-cell></table-row></table>";
      assertRefused(Books.zip(Map.of(part, xml)), Reason.DAMAGED_WORKBOOK);
    }
  }

  @Test
  void whatCannotBeReadIsRefusedByName() throws IOException {
    assertRefused(xls("Workbook", WORKBOOK_BEGINS + "2f0002000000"), Reason.PASSWORD_PROTECTED);
    assertRefused(
        Books.zip(Map.of(OdsReader.MANIFEST, "<encryption-data/>")), Reason.PASSWORD_PROTECTED);
    assertRefused(xls("EncryptedPackage", "00"), Reason.PASSWORD_PROTECTED);
    assertRefused(xls("Book", WORKBOOK_BEGINS), Reason.OLD_EXCEL);
    assertRefused(xls("WordDocument", "00"), Reason.WORD_DOCUMENT);
    assertRefused(xls("Workbook", WORKBOOK_BEGINS), Reason.DAMAGED_WORKBOOK);
    assertRefused(Arrays.copyOf(Books.sample("office/groups.ods"), 900), Reason.DAMAGED_WORKBOOK);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'sheets':[null]}",
        "{'sheets':[{'name':'a','hidden':false,'rows':[]}]}",
        "{'sheets':[{'hidden':false,'rows':[{'number':1,'cells':['a']}]}]}",
        "{'sheets':[{'name':'a','hidden':false,'rows':[{'number':1,'cells':[]}]}]}",
        "{'sheets':[{'name':'a','hidden':false,'rows':[{'number':2,'cells':['a']},{'number':1,'cells':['a']}]}]}"
      })
  void aDamagedPreviewIsRefused(String json) {
    String text = Base64.getUrlEncoder().encodeToString(json.replace('\'', '"').getBytes(UTF_8));
    assertThatThrownBy(() -> TableFile.fromText(text))
        .isInstanceOfSatisfying(
            TableException.class, e -> assertThat(e.reason()).isEqualTo(Reason.DAMAGED_PREVIEW));
  }
}
