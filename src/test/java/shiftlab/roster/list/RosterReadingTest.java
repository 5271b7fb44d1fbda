package shiftlab.roster.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.roster.list.RosterList.Use;
import shiftlab.table.Books;
import shiftlab.table.TableFile;
import shiftlab.table.TableReader;

/** A tilde ends a line of a list, and parts the students or the notes of a reading. */
class RosterReadingTest {
  private static RosterReading read(TableFile file) {
    return RosterReading.of(RosterList.in(file), false);
  }

  private static RosterReading ofSheets(String... sheets) throws IOException {
    return read(TableReader.read(Books.ofSheets(sheets)));
  }

  private static String students(RosterReading reading) {
    return reading.entries().stream()
        .map(
            entry ->
                Stream.of(
                        entry.group(),
                        Objects.toString(entry.number(), ""),
                        entry.name(),
                        entry.email())
                    .filter(value -> !value.isEmpty())
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining("~"));
  }

  /** Unread lists, problems and notes other than headings, or a dash. */
  private static String said(RosterReading reading) {
    String said =
        reading.parts().stream()
            .flatMap(
                part ->
                    Stream.of(
                            Stream.of(part.list().use())
                                .filter(use -> use != Use.READ)
                                .map(Use::name),
                            part.roster().problems().stream()
                                .map(problem -> problem.cause() + "[" + problem.row() + "]"),
                            part.notes().stream()
                                .filter(note -> note.kind() != RosterNote.Kind.HEADINGS)
                                .map(note -> note.kind() + note.rows().toString()))
                        .flatMap(each -> each))
            .collect(Collectors.joining("~"));
    return said.isEmpty() ? "-" : said;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          faults/sheet-per-group.xlsx => КН-21|1|Лис Анна Петрівна~КН-21|2|Вовк Ігор Ілліч~КН-21|3|Ґудзь Євген Юрійович~КН-22|1|Сич Юрій Олегович~КН-22|2|Крук Ольга Іванівна => -
          faults/groups-side-by-side.xlsx => КН-21|1|Лис Анна Петрівна~КН-21|2|Вовк Ігор Ілліч~КН-21|3|Ґудзь Євген Юрійович~КН-22|1|Сич Юрій Олегович~КН-22|2|Крук Ольга Іванівна => -
          faults/merged-group-cells.xlsx => КН-21|Лис Анна Петрівна~КН-21|Вовк Ігор Ілліч~КН-21|Ґудзь Євген Юрійович~КН-22|Сич Юрій Олегович~КН-22|Крук Ольга Іванівна => -
          faults/pasted-bare-groups.txt => КН-21|Лис Анна~КН-21|Вовк Ігор~КН-22|Сич Юрій~КН-22|Крук Ольга => -
          faults/bare-group-rows.xlsx => КН-21|1|Лис Анна Петрівна~КН-21|2|Вовк Ігор Ілліч~КН-22|1|Сич Юрій Олегович~КН-22|2|Крук Ольга Іванівна => -
          faults/mail-to-line.txt => Лис Анна|lys@example.edu~Вовк Ігор|vovk@example.edu~Сич Юрій|sych@example.edu => -
          faults/classroom-grades.csv => Lys Anna|lys@example.edu~Vovk Ihor|vovk@example.edu => -
          faults/classroom-grades-uk.csv => Лис Анна|lys@example.edu~Вовк Ігор|vovk@example.edu => -
          faults/forms-uk-pib.csv => КН-21|7|Лис Анна|lys@example.edu~КН-22|12|Вовк Ігор|vovk@example.edu => -
          faults/moodle-uk.csv => КН-21|Лис Анна|lys@example.edu~КН-21|Вовк Ігор|vovk@example.edu~КН-21|Сич Юрій|sych@example.edu => SHORTER_GROUP[2]~SHORTER_GROUP[3]
          faults/edbo.xlsx => КН-21|Лис Анна Петрівна => LEFT_OUT[3]~LEFT_OUT[4]
          faults/teams-roles.csv => Лис Анна|lys@example.edu~Вовк Ігор|vovk@example.edu => LEFT_OUT[3]
          faults/teams-attendance.csv => Лис Анна|lys@example.edu => LEFT_OUT[8]~REPEATED
          faults/formula-error.xlsx => 1|Лис Анна Петрівна~3|Ґудзь Євген Юрійович => FORMULA_ERROR[3]~FORMULA_ERROR[5]
          faults/vidomist.xlsx => КН-21|1|Лис А. П.~КН-21|2|Вовк І. І. => FOOTER[9]~FOOTER[10]
          office/groups.ods => КН-21|1|Лис Анна~КН-21|2|Вовк Ігор~КН-23|1|Крук Ольга~КН-23|2|Ґудзь Євген => NO_LIST~FORMULA_ERROR[5]~REMARK[2]~HIDDEN
          office/groups.docx => КН-21|1|Лис Анна~КН-21|2|Вовк Ігор~КН-22|1|Сич Юрій~КН-23|Крук Ольга~КН-23|Ґудзь Євген => FOOTER[6]
          office/paragraphs.docx => КН-21|1|Лис Анна~КН-21|2|Вовк Ігор~КН-22|5|Сич Юрій~КН-22|6|Крук Ольга => NOT_A_STUDENT[1]
          """)
  void filesThatAreEasyToMisread(String sample, String students, String said) throws IOException {
    RosterReading reading = read(TableReader.read(Books.sample(sample)));
    assertThat(students(reading)).isEqualTo(students);
    assertThat(said(reading)).isEqualTo(said);
  }

  @Test
  void aDocumentsTitleGivesItsTableTheGroup() throws IOException {
    RosterReading reading = read(TableReader.read(Books.sample("faults/word-table.docx")));
    assertThat(reading.entries()).hasSize(26).allMatch(entry -> entry.group().equals("КН-22"));
    assertThat(said(reading)).isEqualTo("-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          Список студентів групи ІПЗ-21-1~Кіт Ян~2 курс, група КН 22~Лис Ія => ІПЗ-21-1|Кіт Ян~КН 22|Лис Ія => -
          Group A~Ann Lee~Group B:~Bo Li => A|Ann Lee~B|Bo Li => -
          Форма № Н-5.03~Групи КН-21, КН-22~№;ПІБ~1;Кіт Ян => 1|Кіт Ян => -
          CS-101 Algorithms~Name;Lab-1~Ann Lee;5 => Ann Lee => -
          КН-21~Підгрупа 1~Кіт Ян~2 підгрупа~Лис Ія => КН-21|Кіт Ян~КН-21|Лис Ія => -
          Група КН-21~ПІБ;Підгрупа~Кіт Ян;1 => КН-21|Кіт Ян => -
          1. Кіт Ян, група КН-21~2. Лис Ія~3. КН-22 Рак Ада => КН-21|1|Кіт Ян~2|Лис Ія~КН-22|3|Рак Ада => -
          Name;Group~Ann Lee;Group 1~Bo Li;~Cy Wu;Group 2 => Group 1|Ann Lee~Bo Li~Group 2|Cy Wu => -
          Група;ПІБ~КН-21;Кіт Ян~;Лис Ія~КН-22;Рак Ада~;Сич Юрій => КН-21|Кіт Ян~КН-21|Лис Ія~КН-22|Рак Ада~КН-22|Сич Юрій => GROUP_FROM_ABOVE[3]~GROUP_FROM_ABOVE[5]
          ПІБ;Група~Кіт Ян;КН-21~Лис Ія;-//- => КН-21|Кіт Ян~КН-21|Лис Ія => -
          ПІБ;Групи~Кіт Ян;Підгрупа 2, КН-21~Лис Ія;Вибіркові, КН-21~Рак Ада;Підгрупа 1 => КН-21|Кіт Ян~КН-21|Лис Ія~Підгрупа 1|Рак Ада => SHORTER_GROUP[2]~SHORTER_GROUP[3]
          КН-21;КН-22~Кіт Ян;Лис Ія~Рак Ада; => КН-21|Кіт Ян~КН-21|Рак Ада~КН-22|Лис Ія => -
          Група КН-21;;;~1;Кіт Ян;3;Рак Ада~2;Лис Ія;; => КН-21|1|Кіт Ян~КН-21|2|Лис Ія~КН-21|3|Рак Ада => -
          Кіт Ян;Дуб Марія~Лис Ія;Сич Юрій => Кіт Ян~Лис Ія => MORE_NAMES[1, 2]
          ПІБ;Керівник~Кіт Ян;Дуб Марія => Кіт Ян => -
          Кіт Ян, Лис Ія, Рак Ада => Кіт Ян~Лис Ія~Рак Ада => -
          Кому: "Doe, Jane" <a@x.ua>, Кіт Ян <b@x.ua>,~c@x.ua; Лис Ія <d@x.ua> => Doe Jane|a@x.ua~Кіт Ян|b@x.ua~Лис Ія|d@x.ua => NO_NAME[3]
          Група;КН-21~№;ПІБ~1;Кіт Ян~Група;КН-22~ПІБ;№~Лис Ія;1 => КН-21|1|Кіт Ян~КН-22|1|Лис Ія => -
          КН-21~№;ПІБ~1;Кіт Ян~№;ПІБ~2;Лис Ія => КН-21|1|Кіт Ян~КН-21|2|Лис Ія => -
          №;ПІБ;;Група~;Прізвище;Ім’я;~1;Кіт;Ян;А~2;Лис;Ія;А => А|1|Кіт Ян~А|2|Лис Ія => -
          Кіт Ян (староста)~Лис Ія - заст. старости~Рак Ада, староста~Коваль (Шевчук) Анна~Сич Юрій* => Кіт Ян~Лис Ія~Рак Ада~Коваль (Шевчук) Анна~Сич Юрій => REMARK[1, 3]~REMARK[2]~REMARK[5]
          Прізвище;Ім’я~Кіт (Староста);Ян~Лис;Ія [контракт] => Кіт Ян~Лис Ія => REMARK[2]~REMARK[3]
          Кіт Ян (переведений з КН-22)~Лис Ія — переведена з КН-23~Рак Ада - група КН-21 => Кіт Ян~Лис Ія~КН-21|Рак Ада => REMARK[1]~REMARK[2]
          Прізвище;Ім’я~Кіт - староста;Ян => Кіт Ян => REMARK[2]
          Кіт Ян (КН-21)~Лис Ія (відрах.)~Рак Ада — академвідпустка => КН-21|Кіт Ян => LEFT_OUT[2]~LEFT_OUT[3]
          КН-21~Кіт Ян~Відраховані:~Лис Ія~КН-22~Рак Ада => КН-21|Кіт Ян~КН-22|Рак Ада => LEFT_OUT[4]
          Кіт Ян~Відраховані~КН-21~Лис Ія~КН-22~Рак Ада => Кіт Ян => LEFT_OUT[4]~LEFT_OUT[6]
          Teachers~Ann Lee~Students~Bo Li => Bo Li => ABOVE[2]
          Кіт Ян;Студент~Дуб Марія;Викладач~Лис Ія;Студент => Кіт Ян~Лис Ія => LEFT_OUT[2]
          ПІБ;Статус;Відраховано~Кіт Ян;Переведено;ні~Лис Ія;Навчається;так~Рак Ада;Поновлено після відпустки; => Кіт Ян~Рак Ада => MARKED[2]~LEFT_OUT[3]
          Вкажіть ваше ПІБ;Оберіть свою групу;Your list number~Кіт Ян;КН-21;4 => КН-21|4|Кіт Ян => -
          Кіт Ян 0501234567~Лис Ія => Лис Ія => ABOVE[1]
          №;ПІБ~1;Кіт Ян~2;Лис Ія~3;~4;~;Рак Ада~;Примітки~;Директор ______ => 1|Кіт Ян~2|Лис Ія~Рак Ада => SPARE[4, 5]~NOT_A_STUDENT[7]~FOOTER[8]
          №;ПІБ;Бал~1;Кіт Ян;5~2;;Лис Ія~3;#N/A;5 => 1|Кіт Ян => NO_NAME[3]~FORMULA_ERROR[4]
          Декан Ольга~Dean Smith~Бали Іван~ван дер Берг Анна~лис анна~Мамедов Алі Гасан огли => Декан Ольга~Dean Smith~Бали Іван~ван дер Берг Анна~лис анна~Мамедов Алі Гасан огли => -
          """)
  void listsAsPeopleWriteThem(String text, String students, String said) {
    RosterReading reading = read(Books.pasted(text.replace('~', '\n')));
    assertThat(students(reading)).isEqualTo(students);
    assertThat(said(reading)).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource({
    "КН-21, КН-21",
    "гр. 1КН-21б, 1КН-21б",
    "КН21 (2 курс), КН21",
    "Група А, А",
    "341, 341",
    "Список_ІП-з21, ІП-з21",
    "Sheet1, ''",
    "Аркуш1, ''",
    "Лист 12, ''",
    "Здобувачі, ''",
    "Lab-4, ''",
    "2026, ''",
    "Групи, ''"
  })
  void aSheetsNameGivesTheGroupIfItIsOne(String sheet, String group) throws IOException {
    assertThat(ofSheets(sheet + "\nКіт Ян").entries())
        .map(Roster.Entry::group)
        .containsExactly(group);
  }

  @Test
  void repeatsAcrossSheetsAreProblems() throws IOException {
    String header = "\n№;ПІБ;Email;ID\n";
    RosterReading reading =
        ofSheets(
            "КН-21" + header + "1;Кіт Ян;a@x.ua;7",
            "КН-22" + header + "1;Лис Ія;A@x.ua;\n2;Рак Ада;;7",
            "Ще КН-21" + header + "1;Сич Юрій;;");
    assertThat(said(reading)).isEqualTo("REPEATED_EMAIL[2]~REPEATED_ID[3]~REPEATED_NUMBER[2]");
  }

  @Test
  void aSheetThatOnlyRepeatsOthersIsNotRead() throws IOException {
    RosterReading reading =
        ofSheets(
            "Усі\nКіт Ян\nЛис Ія",
            "КН-21\nКіт Ян",
            "КН-22\nЛис Ія\nКіт Ян",
            "Відраховані\nДуб Марія");
    assertThat(students(reading)).isEqualTo("КН-21|Кіт Ян~КН-22|Лис Ія~КН-22|Кіт Ян");
    assertThat(said(reading)).isEqualTo("REPEATED~LEFT_OUT[1]");
  }

  @Test
  void withNoListAnywhereTheFirstSheetShowsItsProblem() throws IOException {
    assertThat(said(ofSheets("A\n5;7", "B\n6;8"))).isEqualTo("NO_NAME_COLUMN[0]~NO_LIST");
  }

  @Test
  void everyoneCanBeIncluded() throws IOException {
    List<RosterList> lists = RosterList.in(TableReader.read(Books.sample("faults/edbo.xlsx")));
    RosterReading reading = RosterReading.of(lists, true);
    assertThat(reading.entries()).hasSize(3);
    assertThat(said(reading)).isEqualTo("MARKED[3]~MARKED[4]");
  }
}
