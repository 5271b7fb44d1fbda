package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.testing.Browser;

/** A list with new emails, a transfer and a footer, and then a student who joins too late. */
class ListQuestionsIT extends PeopleFixture {
  private static final String LIST =
      """
      ПІБ;Група;Email;Примітка
      Вовк Ігор;КН-21;vovk@%1$s
      Дуб Лев;КН-21;dub@%1$s
      Сова Дарія;КН-21;sova@%1$s
      """;
  private static final String MORE =
      """
      Лис Анна;КН-21;;переведена до КН-22
      Лис Анна;КН-22;
      Крук Ольга;КН-22;;відрахована
      Дата здачі;;;16.10.2026
      """;

  @ParameterizedTest
  @ValueSource(ints = {360, 1200})
  void aChangedListAndASecondLine(int width) {
    save(preview(LIST.formatted("old.example")));
    Student ihor = handsIn(students().get(0));
    try (Browser browser = new Browser(site.root())) {
      site.signIn(browser, room.instructor());
      browser.resize(width, 900);
      browser.open(room.coursePath() + "/import?lang=uk");
      browser.fill("pasted", LIST.formatted("new.example") + MORE);
      browser.follow("Переглянути");
      browser.click(browser.field("save"));
      assertThat(browser.all("[name=who-all]:focus")).hasSize(1);
      browser.click(browser.find("[name=who-all]"));
      browser.click(browser.find("[data-batch] summary"));
      browser.click(browser.find("[data-left-out] input"));
      look(browser, "questions-" + width);
      browser.follow("Зберегти список");
      browser.follow("Зберегти список");
      assertThat(students())
          .extracting(Student::name)
          .containsExactly("Вовк Ігор", "Дуб Лев", "Сова Дарія", "Лис Анна", "Крук Ольга");
      assertThat(now(ihor).identity().email()).isEqualTo("vovk@new.example");

      site.wiring().courses().setJoinOpen(room.course(), true);
      browser.open("/join/" + site.wiring().courses().get(room.course().id()).joinToken());
      Map.of("name", "Вовк Ігор", "group", "КН-21", "number", "1").forEach(browser::fill);
      browser.follow("Отримати код");
      assertThat(browser.find("[data-again]").getText()).contains("об’єднати");
      look(browser, "joined-" + width);

      site.signIn(browser, room.instructor());
      browser.open(room.coursePath() + "/students");
      look(browser, "second-line-" + width);
      browser.follow("Об’єднати записи");
      browser.follow("Об’єднати");
      assertThat(students()).hasSize(5);
      assertThat(points(students().get(0))).isEqualByComparingTo("100");
    }
  }

  private static void look(Browser browser, String name) {
    browser.screenshot("list-" + name);
    browser.assertSound();
  }
}
