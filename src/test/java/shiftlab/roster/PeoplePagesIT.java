package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.testing.Browser;

/** A term's changes of people, on a phone and on a laptop. */
class PeoplePagesIT extends PeopleFixture {
  @ParameterizedTest
  @ValueSource(ints = {360, 1200})
  void aTransferAMergerGroupDatesAndACopy(int width) {
    save(
        preview(
            "№;ПІБ;Група\n1;Вовк Ігор Ілліч;КН-21\n2;Дуб Лев Остапович;КН-21\n3;Лис Анна Петрівна;КН-21\n1;Сич Юрій Олегович;КН-22\n2;Крук Ольга Іванівна;КН-22"));
    passTheDeadlineWithExtraDaysFor("КН-21");
    Student anna = handsIn(students().get(2));
    Student twin = handsIn(room.enrol("Вовк Ігор", 1));
    try (Browser browser = new Browser(site.root())) {
      Consumer<String> look =
          name -> {
            browser.screenshot("people-" + name + "-" + width);
            browser.assertSound();
          };
      site.signIn(browser, room.instructor());
      browser.resize(width, 900);

      browser.open(room.coursePath() + "/students?lang=uk");
      look.accept("clash");
      browser.follow("Об’єднати записи");
      look.accept("merge");
      browser.follow("Об’єднати");
      look.accept("student");
      assertThat(now(twin).name()).isEqualTo("Вовк Ігор Ілліч");

      browser.open(room.coursePath() + "/import");
      browser.fill("pasted", "КН-21\n1. Вовк Ігор\nКН-22\n1. Сич Юрій\n2. Крук Ольга\n3. Лис Анна");
      browser.follow("Переглянути");
      browser.click(browser.field("save"));
      assertThat(browser.all("[data-questions] input:focus")).hasSize(1);
      look.accept("question");
      browser.click(browser.find("[data-questions] input"));
      browser.follow("Зберегти список");
      look.accept("regrade");
      browser.follow("Зберегти список");
      assertThat(points(anna)).isEqualByComparingTo("80");

      browser.open(room.staffPath());
      browser.awaitPageAfter(
          () -> browser.click(browser.find("[data-group=КН-22] a[href*=terms]")));
      browser.script("document.querySelector('[name=due]').value = '2027-03-19T12:00'");
      browser.follow("Зберегти");
      look.accept("group-dates");
      browser.follow("Застосувати й перерахувати");
      browser.follow("Деякі групи чи студенти мають особливі умови");
      look.accept("terms");
      assertThat(points(anna)).isEqualByComparingTo("100");

      browser.open(room.staffPath() + "/settings");
      browser.click(browser.find("details:has(#field-groups) summary"));
      browser.all("#field-groups [type=checkbox]").forEach(browser::click);
      look.accept("settings");
      browser.follow("Зберегти");
      assertThat(room.assignment().settings().groups()).containsExactly("КН-21", "КН-22");
      browser.open(room.staffPath() + "/log");
      look.accept("log");

      renameAndCopy(browser, look);
    }
  }

  private void renameAndCopy(Browser browser, Consumer<String> look) {
    browser.open(room.coursePath() + "/students");
    browser.follow("Перейменувати групу");
    browser.fill("name", "KH-22");
    browser.follow("Зберегти");
    look.accept("group");
    browser.fill("name", "КН-31");
    browser.follow("Зберегти");
    assertThat(room.assignment().settings().groups()).containsExactly("КН-22", "КН-31");

    browser.open(room.staffPath() + "/copy");
    look.accept("copy-assignment");
    browser.open(room.coursePath());
    browser.follow("Налаштування");
    browser.follow("Копія");
    browser.fill("title", "Алгоритми 2028");
    look.accept("copy-course");
    browser.follow("Скопіювати курс");
    assertThat(browser.text()).contains("Алгоритми 2028", "Lab 5", "Перші кроки");
  }
}
