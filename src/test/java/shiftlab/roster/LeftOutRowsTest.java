package shiftlab.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.table.Books;
import shiftlab.testing.Client;

/** Struck rows and footers become students only by a tick. */
class LeftOutRowsTest extends PeopleFixture {
  private Client.Answer upload(byte[] file) {
    return staff.upload(
        room.coursePath() + "/import", Map.of("csrf", staff.token()), Map.of("file", file));
  }

  private static List<String> offered(Client.Answer preview) {
    return preview.page().select("[data-left-out] label").eachText();
  }

  private Client.Answer tickAll(Client.Answer preview) {
    return staff.submit(
        preview,
        preview.page().select("[data-left-out] input").eachAttr("name").stream()
            .collect(Collectors.toMap(name -> name, name -> "on")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods", "docx"})
  void aStruckNameIsLeftOutAndAnyOtherStruckTextIsNotRead(String format) throws IOException {
    Client.Answer preview = upload(Books.sample("office/struck." + format));
    save(preview);

    assertThat(students())
        .extracting(one -> one.name() + " " + one.identity().email())
        .containsExactly("Лис Анна lys@example.edu", "Крук Ольга kruk@example.edu", "Рак Ада ");
    assertThat(offered(preview)).hasSize(4).allMatch(row -> row.contains("struck through"));
    assertThat(preview.page().select("[data-notes]").text()).contains("old@", "rak@");
  }

  @Test
  void aStruckRowIsTakenInByItsTickWithItsCorrection() throws IOException {
    Client.Answer preview = upload(Books.sample("office/struck.xlsx"));
    save(staff.submit(preview, Map.of("take-1-3", "on", "take-1-6", "on")));

    assertThat(students())
        .extracting(Student::name)
        .containsExactly("Лис Анна", "Вовк Ігор", "Крук Ольга", "Шпак Марія", "Рак Ада");
    assertThat(students().get(1).identity().email()).isEqualTo("vovk@example.edu");
  }

  @Test
  void struckLinesOfADocumentAreLeftOut() throws IOException {
    save(upload(Books.sample("office/struck-lines.docx")));
    assertThat(lines()).containsExactly(" 1 Лис Анна", " 4 Крук Ольга");
  }

  @Test
  void textThatACellHoldsItselfIsStruckByItsRuns() throws IOException {
    String cell = "<row><c t='inlineStr'><is><r><rPr><strike%s/></rPr><t>%s</t></r></is></c></row>";
    save(
        upload(
            Books.withRows(
                cell.formatted(" val='0'", "Лис Анна") + cell.formatted("", "Вовк Ігор"))));
    assertThat(students()).extracting(Student::name).containsExactly("Лис Анна");
  }

  @Test
  void aRowOfDatesIsLeftOutUntilItIsTicked() throws IOException {
    Client.Answer preview = upload(Books.sample("faults/footer.csv"));
    assertThat(preview.text()).contains("New: 3.");
    assertThat(offered(preview)).singleElement().asString().contains("Row 5", "Дата здачі");

    Client.Answer ticked = tickAll(preview);
    assertThat(ticked.page().select("[data-left-out] [checked]")).hasSize(1);
    save(ticked);
    assertThat(students()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Дедлайн;;46311;46327                      | 3
      Кінцевий Строк;;16.10.2026;01.11.2026     | 3
      Вага роботи;;0,4;0,6                      | 3
      Abgabefrist;;2026-10-16;2026-11-01        | 3
      ~Max Score;;1;1                           | 3
      Дедлайн;;16.10.2026;~Вага роботи;;1;1     | 3
      Оновлено вчора                            | 3
      王小明                                     | 4
      Сич Юрій;ще немає;1;1                     | 4
      Сич Юрій                                  | 4
      Сич Юрій;;1;0,5                           | 4
      Сич Юрій;;н;н                             | 4
      Сич Юрій;https://x.test/d;16.10.2026;1    | 4
      сич юрій;https://x.test/d;;               | 4
      Сухарто~Сич Юрій;https://x.test/d;1;1     | 5
      """)
  void aLastRowIsJudgedByItsShapeAgainstTheOthers(String rows, int students) {
    String list =
        "ПІБ;Репозиторій;1;2~Лис Анна;https://x.test/a;1;1~Вовк Ігор;https://x.test/b;1;0,8"
            + "~Сова Дарія;https://x.test/c;1;1~"
            + rows;
    Client.Answer preview = upload(list.replace('~', '\n').getBytes(UTF_8));

    assertThat(preview.text()).contains("New: " + students + ".");
    assertThat(offered(preview).isEmpty()).isEqualTo(students > 3);
  }

  @ParameterizedTest
  @CsvSource({
    ";Склала Олена Кравець;;, 3",
    ";Кравець О. П.;;, 3",
    ";Сич Юрій;КН-21;, 4",
    ";Сич Юрій;;sych@example.edu, 4",
    "4;Сич Юрій;;, 4"
  })
  void aBareNameBelowANumberedListIsAskedAbout(String row, int students) {
    Client.Answer preview =
        preview(
            "№;ПІБ;Група;Email\n1;Лис Анна;КН-21;a@example.edu\n2;Вовк Ігор;КН-21;b@example.edu\n"
                + "3;Сова Дарія;КН-21;c@example.edu\n"
                + row);

    assertThat(preview.text()).contains("New: " + students + ".");
    assertThat(offered(preview)).hasSize(4 - students);
  }

  @Test
  void initialsBelowFullNamesAreAskedAbout() {
    assertThat(offered(preview("№;ПІБ\n1;Лис Анна\n2;Вовк Ігор\n;Кравець О. П."))).hasSize(1);
  }

  @Test
  void aHeaderInUnknownWordsIsNoStudentEither() {
    save(preview("Хто;Код;1;2\nЛис Анна;https://x.test/a;1;1\nВовк Ігор;https://x.test/b;0;1"));
    assertThat(students()).extracting(Student::name).containsExactly("Лис Анна", "Вовк Ігор");
  }

  @Test
  void aSurnameThatReadsAsASignatureCanBeTakenIn() {
    save(tickAll(preview("Лис Анна\nКуратор Олена")));
    assertThat(students()).extracting(Student::name).containsExactly("Лис Анна", "Куратор Олена");
  }
}
