package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Client;

class RosterImportTest extends PeopleFixture {
  private static final String LIST =
      "№;ПІБ;Група;ID\n1;Ґалаґан Євген;КН-21;00123\n2;Мар’їна Олена;КН-21;00124\n";

  private final String path = room.coursePath() + "/import";

  @Test
  void aWindows1251FileIsPreviewedAndOnlyThenSaved() {
    Client.Answer preview =
        staff.upload(
            path,
            Map.of("csrf", staff.token()),
            Map.of("file", LIST.getBytes(Charset.forName("windows-1251"))));
    assertThat(preview.text()).contains("New: 2.");
    assertThat(students()).isEmpty();
    save(preview);
    assertThat(students())
        .extracting(Student::identity)
        .containsExactly(
            new Identity("Ґалаґан Євген", "КН-21", 1, "", "00123"),
            new Identity("Мар’їна Олена", "КН-21", 2, "", "00124"));
  }

  @Test
  void aColumnChangedAtTheLastMomentIsPreviewedFirst() {
    Client.Answer preview = preview(LIST);

    Client.Answer again =
        staff.submit(
            preview,
            Map.of("column-4", "IGNORED", "save", preview.page().select("[name=save]").val()));
    assertThat(students()).isEmpty();
    assertThat(again.text()).contains("save again");
    assertThat(preview.text()).doesNotContain("save again");
    save(again);
    assertThat(students())
        .extracting(student -> student.identity().externalId())
        .containsExactly("", "");
  }

  @Test
  void importingAgainUpdatesAndWorkStaysWithItsAuthor() {
    save(preview(LIST));
    Student author = students().get(1);
    room.handIn(author, room.right(author));
    Client.Answer preview =
        preview(
            "№;ПІБ;Група;ID\n1;Андрієнко Олена;КН-21;00124\n2;Бойко Іван;КН-21;\n3;Ґалаґан Євген;кн-21;\n");
    assertThat(preview.text()).contains("New: 1. Updated: 2.", "was Мар’їна Олена");
    save(preview);
    save(preview);
    assertThat(students())
        .extracting(Student::name)
        .containsExactly("Андрієнко Олена", "Бойко Іван", "Ґалаґан Євген");
    assertThat(students())
        .extracting(student -> room.attempts(student).size())
        .containsExactly(1, 0, 0);
    assertThat(students().get(2).identity().externalId()).isEqualTo("00123");
  }

  @Test
  void namesakesInTwoGroupsAreTwoStudents() {
    String list = "ПІБ;Група\nШевченко Анна;КН-21\nШевченко Анна;КН-22\n";
    save(preview(list));
    assertThat(preview(list).text()).contains("New: 0. Updated: 0. Unchanged: 2.");
  }

  @Test
  void aProblemIsListedByRow() {
    assertThat(preview(LIST + "3;;КН-21;00125\n").page().select("[data-problems] li").text())
        .startsWith("Row 4:");
  }

  @Test
  void aRemovedStudentCannotSignInAndComesBackWithTheirWork() {
    Student student = room.enrol("Тестенко Ірина", 1);
    room.handIn(student, room.right(student));
    Client me = site.as(student);
    String removal = room.coursePath() + "/students/" + student.id() + "/removal";
    staff.send(removal, Map.of("removed", "true"));
    assertThat(me.get("/my").path()).isEqualTo("/signin");
    assertThat(site.wiring().grades().of(room.assignment())).isEmpty();
    staff.send(removal, Map.of("removed", "false"));
    assertThat(me.get("/my").text()).contains("100 of 100");
  }

  @Test
  void theFileOfCodesSignsStudentsInAndHoldsNoFormula() {
    room.enrol("=1+1", 1);
    Client.Answer slips = staff.submit(room.coursePath() + "/codes", Map.of());
    String code = slips.page().select("[data-code]").text();
    assertThat(staff.get(slips.page().select("a[href*=slips.csv]").attr("href")).body())
        .contains(code, "'=1+1");
    assertThat(site.guest().submit("/signin", Map.of("code", code)).path()).isEqualTo("/my");
  }

  @Test
  void anAddedPatronymicIsNoNewStudentAndATakenNumberIsShown() {
    save(preview("№;ПІБ\n1;Ґудзь Євген\n2;Заїка Олена Іванівна\n3;Тестенко Ґнат"));

    Client.Answer again =
        preview("№;ПІБ\n1;Ґудзь Євген Петрович\n2;Заїка Олена Петрівна\n4;Тестенко Ґнат Ілліч");

    assertThat(again.text()).contains("New: 1. Updated: 2.", "was Ґудзь Євген");
    assertThat(again.page().select("[data-questions] legend").eachText())
        .containsExactly("Заїка Олена Петрівна, No. 2", "Тестенко Ґнат Ілліч, No. 4");
    String question = again.page().select("[data-questions] input").attr("name");
    assertThat(
            staff.submit(again, Map.of(question, "0")).page().select("tbody .warning").eachText())
        .containsExactly("Заїка Олена Іванівна has this number too");
  }
}
