package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;

class GettingInTest extends PeopleFixture {
  private Client.Answer join(Client phone, String name, String group, int number) {
    site.wiring().courses().setJoinOpen(room.course(), true);
    return phone.submit(
        "/join/" + site.wiring().courses().get(room.course().id()).joinToken(),
        Map.of("name", name, "group", group, "number", "" + number));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Мар’їна Анна",
        "анна мар'їна",
        "Мар’їна Анна Петрівна",
        "Марїна А. П.",
        "Мар’їна Aннa"
      })
  void aStudentWhoJoinsTakesTheirLineOfTheList(String typed) {
    Student listed = room.enrol("Мар’їна Анна Петрівна", 3);

    join(site.guest(), typed, "kh21", 3);

    assertThat(students()).extracting(Student::identity).containsExactly(listed.identity());
    assertThat(now(listed).hasCode()).isTrue();
  }

  @Test
  void underAnotherNumberTheyAreAskedAndADoubleClickAddsNobody() {
    Student listed = room.enrol("Лис Анна Петрівна", 3);
    Client phone = site.guest();

    Client.Answer asked = join(phone, "Лис Анна", "КН-21", 4);
    assertThat(asked.text()).contains("Yes, I am Лис Анна Петрівна, КН-21 No. 3");
    assertThat(now(listed).hasCode()).isFalse();
    String code =
        phone.submit(asked, Map.of("line", "" + listed.id())).page().select("[data-code]").text();

    assertThat(phone.submit(asked, Map.of("line", "" + listed.id())).text()).contains(code);
    assertThat(lines()).containsExactly("КН-21 3 Лис Анна Петрівна");
  }

  @Test
  void nobodyTakesALineOfAnotherNameOrOneThatHasACode() {
    Student namesake = room.enrol("Лис Анна Петрівна", 3);
    Student other = room.enrol("Вовк Ігор", 1);
    room.codeOf(room.enrol("Сич Юрій", 2));
    Client phone = site.guest();

    Client.Answer asked = join(phone, "Лис Анна", "КН-21", 4);
    assertThat(phone.submit(asked, Map.of("line", "" + other.id())).status()).isEqualTo(422);
    phone.submit(asked, Map.of("line", "0"));
    join(site.guest(), "Сич Юрій", "КН-21", 2);

    assertThat(Stream.of(namesake, other).map(this::now)).noneMatch(Student::hasCode);
    assertThat(students()).hasSize(5);
    assertThat(
            staff
                .get(room.coursePath() + "/students")
                .page()
                .select("[data-clashes] a[href*=merge]"))
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Лис А.", "Анна Петрівна", "Анна Л."})
  void partOfANameShowsNobodysLine(String typed) {
    room.enrol("Лис Анна Петрівна", 3);
    assertThat(join(site.guest(), typed, "КН-21", 4).text()).doesNotContain("Лис Анна Петрівна");
  }

  @Test
  void joiningAgainUnderAnotherNumberIsToldToBothSidesEvenAfterRemoval() {
    Student listed = room.enrol("Лис Анна Петрівна", 3);
    room.codeOf(listed);
    site.wiring().students().setRemoved(listed, true);

    assertThat(join(site.guest(), "Лис Анна", "КН-21", 7).page().select("[data-again]")).hasSize(1);
    assertThat(join(site.guest(), "Лис Ольга", "КН-21", 8).page().select("[data-again]")).isEmpty();

    assertThat(staff.get(room.coursePath() + "/students").page().select("[data-clashes] li").text())
        .isEqualTo(
            "КН-21, perhaps one person: Лис Анна Петрівна (removed), Лис Анна — Merge the lines");
  }

  @Test
  void aPersonalLinkKeepsTheCodeAfterItsHashAndSlipsAreByGroup() {
    save(preview("ПІБ;Група\nЛис Анна;КН-21\nВовк Ігор;КН-21\nСич Юрій;КН-22"));

    Client.Answer slips = staff.submit(room.coursePath() + "/codes", Map.of());

    assertThat(slips.page().select(".slips"))
        .extracting(group -> group.select(".qr").size())
        .containsExactly(2, 1);
    List<String> links =
        slips.page().select("[data-code]").eachText().stream()
            .map(code -> site.root() + "/signin#" + code)
            .toList();
    assertThat(slips.page().select("[data-link]").eachText()).isEqualTo(links);
    assertThat(staff.get(slips.page().select("a[href*=slips.csv]").attr("href")).body())
        .contains(links);
  }

  @Test
  void aLargeBatchHasItsQrCodesInParts() {
    site.wiring()
        .database()
        .change(
            () ->
                IntStream.rangeClosed(1, 502)
                    .forEach(number -> room.enrol("Student " + number, number)));

    Client.Answer all = staff.submit(room.coursePath() + "/codes", Map.of());

    assertThat(all.page().select("[data-code]")).hasSize(502);
    assertThat(all.page().select("[data-parts] a").eachText()).containsExactly("1–500", "501–502");
    assertThat(
            staff
                .get(
                    room.coursePath()
                        + "/slips"
                        + all.page().select("[data-parts] a").last().attr("href"))
                .page()
                .select(".qr"))
        .hasSize(2);
  }
}
