package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.roster.matching.GroupSpellings;
import shiftlab.testing.Client;

/** A group that is typed otherwise than the course spells it. */
class TypedGroupsTest extends PeopleFixture {
  private Student add(String group) {
    return site.wiring()
        .students()
        .add(room.course().id(), new Identity("Вовк Ігор", group, 1, "", ""));
  }

  private Client.Answer join(String name, String group, int number) {
    site.wiring().courses().setJoinOpen(room.course(), true);
    return site.guest()
        .submit(
            "/join/" + site.wiring().courses().get(room.course().id()).joinToken(),
            Map.of("name", name, "group", group, "number", "" + number));
  }

  private List<String> groups() {
    return site.wiring().students().groups(room.course().id());
  }

  @Test
  void aNameInAnotherScriptMeansTheGroupAndAnotherNameDoesNot() {
    GroupSpellings spellings =
        GroupSpellings.of(
            Stream.of("КН-22", "ІПЗ-21б", "ІПЗ-21в", "ХЮ-11", "FIT-3", "ГУ-4")
                .map(this::add)
                .toList());

    assertThat(Stream.of("KN-22", "kn 22", "KH22", "кн–22", "КN_22").map(spellings::spelt))
        .containsOnly("КН-22");
    assertThat(
            Stream.of("IPZ-21b", "ipz21v", "KhYu-11", "HIU 11", "фіт 3", "GU-4", "Гy-4")
                .map(spellings::spelt))
        .containsExactly("ІПЗ-21б", "ІПЗ-21в", "ХЮ-11", "ХЮ-11", "FIT-3", "ГУ-4", "ГУ-4");
    assertThat(List.of("KN-2", "KN-222", "KNN-22", "KM-22", "ИПЗ-21б", "IPZ-21", "ХУ-4", "-", ""))
        .allMatch(typed -> spellings.spelt(typed).equals(typed));
  }

  @Test
  void whoeverJoinsTakesTheirLineOrLandsInTheGroup() {
    Student listed = add("КН-22");

    join("Вовк Ігор", "KN-22", 1);
    join("Лис Анна", "KN-22", 2);

    assertThat(now(listed).hasCode()).isTrue();
    assertThat(lines()).containsExactly("КН-22 1 Вовк Ігор", "КН-22 2 Лис Анна");
  }

  @Test
  void aStudentWhomStaffAddLandsInTheGroup() {
    add("КН-22");

    staff.submit(
        room.coursePath() + "/new-student",
        Map.of("name", "Лис Анна", "group", "kn 22", "number", "2"));

    assertThat(lines()).containsExactly("КН-22 1 Вовк Ігор", "КН-22 2 Лис Анна");
  }

  @Test
  void anImportKnowsTheGroupAndItsStudentsAndSaysSo() {
    add("КН-22");

    Client.Answer preview =
        preview(
            "№;ПІБ;Група\n1;Вовк Ігор;KN-22\n2;Лис Анна;KN-22\n1;Сич Юрій;ПМ-11\n2;Бук Ада;PM-11");
    save(preview);

    assertThat(preview.page().select("[data-questions]")).isEmpty();
    assertThat(preview.page().select("[data-changes] li").eachText())
        .containsExactly(
            "“KN-22” is taken for the group КН-22.", "“PM-11” is taken for the group ПМ-11.");
    assertThat(lines())
        .containsExactly(
            "КН-22 1 Вовк Ігор", "КН-22 2 Лис Анна", "ПМ-11 1 Сич Юрій", "ПМ-11 2 Бук Ада");
  }

  @Test
  void aNameThatMayMeanTwoGroupsIsAskedAbout() {
    add("ПІ-21");
    add("РІ-21");

    assertThat(join("Лис Анна", "PI-21", 2).text()).contains("more than one group: ПІ-21, РІ-21");
    join("Лис Анна", "пі21", 2);

    assertThat(lines()).contains("ПІ-21 2 Лис Анна").hasSize(3);
  }

  @Test
  void aLoneGroupCanBeRenamedIntoAnotherScript() {
    add("KN-22");

    staff.submit(room.coursePath() + "/group", Map.of("name", "КН-22"));

    assertThat(groups()).containsExactly("КН-22");
  }
}
