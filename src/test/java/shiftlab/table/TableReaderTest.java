package shiftlab.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.roster.list.RosterList;
import shiftlab.table.Table.Row;
import shiftlab.table.TableException.Reason;

class TableReaderTest {
  private static Row row(int number, String... cells) {
    return new Row(number, List.of(cells));
  }

  private static void assertRefused(byte[] file, Reason reason, String... details) {
    assertThatThrownBy(() -> Books.firstSheet(file))
        .isInstanceOfSatisfying(
            TableException.class,
            e -> {
              assertThat(e.reason()).isEqualTo(reason);
              assertThat(e.details()).containsExactly(details);
              for (Language language : Language.values()) {
                assertThat(e.message(Messages.in(language)))
                    .contains(e.details().isEmpty() ? List.of(" ") : e.details());
              }
            });
  }

  private static void assertRefused(String text, Reason reason, String... details) {
    assertRefused(text.getBytes(UTF_8), reason, details);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1251"})
  void everySeparatorIsFoundInEveryEncoding(String encoding) throws Exception {
    for (String separator : List.of(",", ";", "\t", "|")) {
      String text = "Список 2026\r\n\r\nПІБ~Бал\r\n\"Ґудзь,\r\nЄвген\"~007\r\n Їжак’ ~\"8,5\"\r\n";
      assertThat(Books.firstSheet(text.replace("~", separator).getBytes(encoding)).rows())
          .containsExactly(
              row(1, "Список 2026", ""),
              row(3, "ПІБ", "Бал"),
              row(4, "Ґудзь, Євген", "007"),
              row(5, "Їжак’", "8,5"));
    }
  }

  @Test
  void aSepLineNamesTheSeparatorAndIsNoRow() {
    assertThat(Books.firstSheet("\uFEFFsep=:\r\na,b:c").rows()).containsExactly(row(1, "a,b", "c"));
  }

  @Test
  void aCommaInANameIsNotASeparator() {
    assertThat(Books.firstSheet("Doe, Jane;A\nRoe, Jim;A").width()).isEqualTo(2);
    assertThat(Books.firstSheet("Ann Lee\nDoe, Jane\nBo Li").width()).isEqualTo(1);
  }

  @Test
  void invisibleCharactersGoAndAccentsAreComposed() {
    assertThat(Books.firstSheet("\u00A0І\u0308жак\u200B  Ан\u00ADна;=\"007\"").rows())
        .containsExactly(row(1, "Їжак Анна", "007"));
  }

  @Test
  void aQuoteLeftOpenDoesNotSwallowTheRowsBelow() {
    assertRefused("a,b\n\"c,d\ne,f\n", Reason.BROKEN_QUOTES, "2");
    assertRefused("a,b\n\"c,d\n\"e\",f\n", Reason.BROKEN_QUOTES, "2");
    assertThat(Books.firstSheet("a, \"b, c\"\nd \"e\",f").rows())
        .containsExactly(row(1, "a", "b, c"), row(2, "d \"e\"", "f"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkIsRefusedRatherThanMisread(String encoding) throws IOException {
    assertRefused("Коваль Олексій".getBytes(encoding), Reason.BINARY);
  }

  @Test
  void textThatBeginsLikeABitmapIsStillText() {
    assertThat(Books.firstSheet("BM-21 Ann Lee".getBytes(UTF_8)).rows())
        .containsExactly(row(1, "BM-21 Ann Lee"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Iван Кiт", "Лi Нiна", "T = abсabр", "«Ґудзь» — №1"})
  void windows1251WithLatinLookAlikesIsStillRead(String cell) throws Exception {
    assertThat(Books.firstSheet(cell.getBytes("windows-1251")).rows())
        .containsExactly(row(1, cell));
  }

  @Test
  void otherFormatsAreRefusedByName() throws IOException {

    assertRefused("\u0089PNG\r\n\u001A\n".getBytes(ISO_8859_1), Reason.IMAGE);
    assertRefused(Books.zip(Map.of("Index/Document.iwa", "")), Reason.APPLE_NUMBERS);
    assertRefused(
        Books.zip(Map.of("content.xml", "<office:text xmlns:office='o'/>")), Reason.WORD_DOCUMENT);
    assertRefused(Books.zip(Map.of("group.csv", "a")), Reason.ARCHIVE);
    assertRefused(Arrays.copyOf(Books.roster(), 500), Reason.DAMAGED_WORKBOOK);
    assertRefused(Books.zip(Map.of("xl/workbook.bin", "")), Reason.OLD_EXCEL);
    assertRefused("{\\rtf1 Ann Lee}", Reason.WORD_DOCUMENT);
    assertRefused("Rar!\32\7\0", Reason.BINARY);
    assertRefused("%PDF-1.7", Reason.PDF);
    assertRefused("\n<html><table>", Reason.MARKUP);
    assertRefused(new byte[100], Reason.BINARY);
    assertRefused(" \n;;\n", Reason.EMPTY);
  }

  @Test
  void eachLimitIsEnforcedAndNamed() {
    assertThat(Books.firstSheet("a\n\n".repeat(5000)).rows()).hasSize(5000);
    assertRefused("a\n".repeat(5001), Reason.TOO_MANY_ROWS, "5000");
    assertThat(Books.firstSheet("a,".repeat(256) + ",".repeat(1000)).width()).isEqualTo(256);
    assertRefused("a,".repeat(257), Reason.TOO_MANY_COLUMNS, "1", "256");
    assertRefused(",".repeat(1_000_000), Reason.TOO_MANY_COLUMNS, "1", "256");
    assertRefused("a\n" + "я".repeat(2001), Reason.CELL_TOO_LONG, "2", "2000");
    assertRefused(("я".repeat(150) + "\n").repeat(5000), Reason.TOO_MUCH_TEXT);
    assertRefused(new byte[TableReader.MAX_FILE_BYTES + 1], Reason.FILE_TOO_LARGE, "2");
  }

  @Test
  void aWorkbookIsReadAsItsCellsAreShown() throws IOException {
    assertThat(Books.firstSheet(Books.roster()).rows())
        .containsExactly(
            row(1, "", "Список групи", "", ""),
            row(3, "", "№", "ПІБ", "ID"),
            row(4, "", "1", "Ґудзь Євген", "00123"),
            row(6, "", "2", "Заїка Мар'яна", "20240001234"));
  }

  @Test
  void aFormulaGivesItsSavedValueAndRowsNeedNoNumbers() throws IOException {
    byte[] file =
        Books.withRows(
            "<row><c><f t='shared' si='0' ref='A1:A2'>ROW()</f><v>1</v></c></row>"
                + "<row><c><f t='shared' si='0'/><v>2</v></c><c t='inlineStr'><is><t>a</t></is></c></row>");
    assertThat(Books.firstSheet(file).rows()).containsExactly(row(1, "1", ""), row(2, "2", "a"));
  }

  @Test
  void emptyHiddenAndCoverSheetsArePassedOver() throws IOException {
    byte[] file =
        Books.written(
            workbook -> {
              workbook.newWorksheet("empty");
              var hidden = workbook.newWorksheet("hidden");
              hidden.value(0, 0, "old");
              hidden.setVisibilityState(VisibilityState.HIDDEN);
              workbook.newWorksheet("cover").value(0, 0, "Read me");
              var list = workbook.newWorksheet("list");
              list.value(0, 0, 1);
              list.value(0, 1, "Ann Lee");
            });
    assertThat(RosterList.in(TableReader.read(file)))
        .filteredOn(list -> list.use() == RosterList.Use.READ)
        .flatMap(list -> list.table().rows())
        .containsExactly(row(1, "1", "Ann Lee"));
  }

  @Test
  void everySheetIsReadWhicheverWasOpenAtSaving() throws IOException {
    byte[] file =
        Books.written(
            workbook -> {
              workbook.newWorksheet("КН-21").value(0, 0, "first");
              workbook.newWorksheet("КН-22").value(0, 0, "second");
              workbook.setActiveTab(1);
            });
    assertThat(TableReader.read(file).sheets())
        .flatMap(TableFile.Sheet::rows)
        .containsExactly(row(1, "first"), row(1, "second"));
  }

  @Test
  void aWorkbookThatWouldExhaustTheServerIsRefused() throws IOException {
    assertRefused(
        Books.withRows("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"),
        Reason.TOO_MANY_COLUMNS,
        "1048576",
        "256");
    assertRefused(Books.withRows("<row><c r='ZZZZZZ1'/></row>"), Reason.DAMAGED_WORKBOOK);
    assertRefused(
        Books.withRows("<row><c t='s'><v>999999999</v></c></row>"), Reason.DAMAGED_WORKBOOK);
    assertRefused(
        Books.withRows(("<row/>" + " ".repeat(50_000)).repeat(350)),
        Reason.UNPACKS_TOO_LARGE,
        "16");
    for (byte[] file :
        List.of(
            Books.with(Books.STRINGS, "<sst>" + "<si/>".repeat(300_000) + "</sst>"),
            Books.with(
                Books.STRINGS, "<sst><si>" + "<r><t>я</t></r>".repeat(20_000) + "</si></sst>"),
            Books.withRows("<row><c r='XFD1'/></row>".repeat(2000)),
            Books.withRows("<row>" + "<c r='A1'/>".repeat(20_000) + "</row>"),
            Books.withRows("<row><c><f t='array' ref='A1'>1</f></c></row>".repeat(5000)),
            Books.withRows(
                IntStream.range(0, 6000)
                    .mapToObj(i -> "<row a" + i + "=''/>")
                    .collect(Collectors.joining())),
            Books.withRows("<a>".repeat(100)))) {
      assertRefused(file, Reason.WORKBOOK_TOO_COMPLEX);
    }
  }

  @Test
  void aNumberWithAHugeExponentIsNotSpeltOut() throws IOException {
    assertThat(Books.firstSheet(Books.withRows("<row><c><v>1E999999999</v></c></row>")).rows())
        .containsExactly(row(1, "1E+999999999"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "%%", "bnVsbA", "W251bGxd", "W3t9XQ"})
  void aDamagedPreviewIsRefused(String text) {
    assertThatThrownBy(() -> TableFile.fromText(text))
        .isInstanceOfSatisfying(
            TableException.class, e -> assertThat(e.reason()).isEqualTo(Reason.DAMAGED_PREVIEW));
  }
}
