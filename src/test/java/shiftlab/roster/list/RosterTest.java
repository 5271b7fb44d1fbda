package shiftlab.roster.list;

import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.roster.list.RosterColumn.FIRST_NAME;
import static shiftlab.roster.list.RosterColumn.GROUP;
import static shiftlab.roster.list.RosterColumn.IGNORED;
import static shiftlab.roster.list.RosterColumn.LAST_NAME;
import static shiftlab.roster.list.RosterColumn.NAME;
import static shiftlab.roster.list.RosterColumn.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.roster.list.Roster.Cause;
import shiftlab.roster.list.Roster.Entry;
import shiftlab.roster.list.Roster.Problem;
import shiftlab.table.Books;
import shiftlab.table.TableException;

class RosterTest {
  /** The students and problems of all the lists in the text. */
  private static Roster read(String pasted) {
    RosterReading reading = RosterReading.of(RosterList.in(Books.pasted(pasted)), false);
    return new Roster(
        reading.entries(),
        reading.parts().stream().flatMap(part -> part.roster().problems().stream()).toList());
  }

  private static String spelt(Entry entry) {
    return String.join(
        "|",
        Objects.toString(entry.number(), ""),
        entry.name(),
        entry.group(),
        entry.email(),
        entry.id());
  }

  /** In the text a tilde ends a line, and in the reading it parts the students. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          ГРУПА;E-MAIL;прізвище, імʼя, по батькові;№ п/п~КН-21;a@x.ua;Кіт Ян Ілліч;1 => 1|Кіт Ян Ілліч|КН-21|a@x.ua|
          По батькові,Ім'я,Прiзвище,№ залікової книжки~Ілліч,Ян,Кіт,007 => |Кіт Ян Ілліч|||007
          Name,Surname,Mark~Jane,Doe,5 => |Doe Jane|||
          Full name,First name,Last name~Jane Doe,Jane,Doe => |Jane Doe|||
          П.І.Б.;;;Група~Кіт;Ян;Ілліч;КН-21 => |Кіт Ян Ілліч|КН-21||
          Група:;КН-21~№;Студент~1;2~1;Кіт Ян~2;~Всього:;1 => 1|Кіт Ян|КН-21||
          Student,ID,SIS User ID,SIS Login ID~"Doe, Jane",42,,jdoe~"Student, Test",9,,f0 => |Doe Jane|||42
          name,id,email,number~Кіт Ян,'007,-,3.0~Лис Ія,12.0,mailto:a@x.ua,04 => 3|Кіт Ян|||007~4|Лис Ія||a@x.ua|12
          1,Кіт Ян,КН-21,a@x.ua,00123~2,Лис Ія,КН-21,,00124 => 1|Кіт Ян|КН-21|a@x.ua|00123~2|Лис Ія|КН-21||00124
          Lab,Student,Section~10,Points Possible,~8,"Doe, Jane",A => |Doe Jane|A||
          ```csv~number,name~1.2E+01,Кіт Ян~３,Лис Ія~``` => 12|Кіт Ян|||~3|Лис Ія|||
          Кіт;Ян;95~Лис;Ія;80 => |Кіт Ян|||~|Лис Ія|||
          Кіт Ян,Студент,a@x.ua~Лис Ія,Студент,b@x.ua => |Кіт Ян||a@x.ua|~|Лис Ія||b@x.ua|
          Lp,Osoba~1,Jan Kot~2,Ewa Lis => 1|Jan Kot|||~2|Ewa Lis|||
          Список групи КН-21~1) Кіт Ян~2.Лис Ія~3 Рак Ада => 1|Кіт Ян|КН-21||~2|Лис Ія|КН-21||~3|Рак Ада|КН-21||
          1. Кіт Ян КН-21 <a@x.ua>~• Лис Ія => 1|Кіт Ян|КН-21|a@x.ua|~|Лис Ія|||
          Група КН-21~1. Кіт Ян~Група КН-22~1. Лис Ія => 1|Кіт Ян|КН-21||~1|Лис Ія|КН-22||
          №;ПІБ;Група~1;Кіт Ян;А~№;ПІБ;Група~1;Лис Ія;Б => 1|Кіт Ян|А||~1|Лис Ія|Б||
          Кіт Ян~Кіт Ян => |Кіт Ян|||~|Кіт Ян|||
          Декан Ольга~Староста Іван~Куратор: Кіт Я. І. => |Декан Ольга|||~|Староста Іван|||
          <b>x</b>~=1+a => |<b>x</b>|||~|=1+a|||
          """)
  void listsAreReadAsPeopleWriteThem(String text, String students) {
    Roster roster = read(text.replace('~', '\n'));
    assertThat(roster.problems()).isEmpty();
    assertThat(roster.entries()).map(RosterTest::spelt).containsExactly(students.split("~", -1));
  }

  @Test
  void theLayoutNamesTheFirstStudentsRowAndEveryColumn() {
    assertThat(LayoutRecogniser.recognise(Books.firstSheet("Title\n\n№;Name;Mark\n\n1;Ann Lee;5")))
        .isEqualTo(new RosterLayout(5, List.of(NUMBER, NAME, IGNORED)));
  }

  @Test
  void aChosenLayoutIsFollowed() {
    RosterList list = RosterList.in(Books.pasted("x,y,z\nJane,Doe,A\n")).get(0);
    assertThat(
            list.with(new RosterLayout(2, List.of(FIRST_NAME, LAST_NAME, GROUP))).alone().entries())
        .containsExactly(new Entry(2, "Doe Jane", "A", null, "", ""));
    assertThat(list.with(new RosterLayout(2, List.of(NAME, GROUP, GROUP))).alone().problems())
        .containsExactly(new Problem(0, Cause.REPEATED_COLUMN, "2, 3"));
  }

  @Test
  void faultsOfTheWholeTableAreInRow0() {
    assertThat(read("email,id\na@x.ua,1").problems())
        .containsExactly(new Problem(0, Cause.NO_NAME_COLUMN, ""));
    assertThat(read("name,email").problems())
        .containsExactly(new Problem(0, Cause.NO_STUDENTS, ""));
  }

  @Test
  void eachFaultyRowIsReportedAndLeftOut() {
    Roster roster =
        read(
            """
            number,name,group,email,id
            1,Ann,A,a@x.ua,07
            1,Bo,B,,7
            1,Cy,a,A@X.UA,07
            0,,A,,x
            10000,Мар?яна,A,a@b,1.2E+11
            ,%s,%s,%s@x.ua,%s
            """
                .formatted("n".repeat(201), "g".repeat(51), "e".repeat(250), "i".repeat(101)));
    assertThat(roster.entries()).map(Entry::name).containsExactly("Ann", "Bo");
    assertThat(roster.problems())
        .containsExactly(
            new Problem(4, Cause.REPEATED_NUMBER, "1"),
            new Problem(4, Cause.REPEATED_EMAIL, "A@X.UA"),
            new Problem(4, Cause.REPEATED_ID, "07"),
            new Problem(5, Cause.NO_NAME, ""),
            new Problem(5, Cause.BAD_NUMBER, "0"),
            new Problem(6, Cause.BAD_NUMBER, "10000"),
            new Problem(6, Cause.LOST_LETTERS, "Мар?яна"),
            new Problem(6, Cause.BAD_EMAIL, "a@b"),
            new Problem(6, Cause.ROUNDED_ID, "1.2E+11"),
            new Problem(7, Cause.NAME_TOO_LONG, "200"),
            new Problem(7, Cause.GROUP_TOO_LONG, "50"),
            new Problem(7, Cause.EMAIL_TOO_LONG, "254"),
            new Problem(7, Cause.ID_TOO_LONG, "100"));
  }

  @Test
  void everyConstantHasAMessageInBothLanguages() {
    Map<String, Enum<?>[]> constants =
        Map.of(
            "table.refused", TableException.Reason.values(),
            "list.problem", Cause.values(),
            "list.note", RosterNote.Kind.values(),
            "list.column", RosterColumn.values());
    for (Language language : Language.values()) {
      constants.forEach(
          (prefix, values) ->
              assertThat(values)
                  .allSatisfy(
                      value ->
                          assertThat(Messages.in(language).about(prefix, value, "a", "b"))
                              .isNotBlank()));
    }
  }
}
