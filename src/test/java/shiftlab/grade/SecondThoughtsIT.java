package shiftlab.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import shiftlab.assignment.Allowance;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Browser;

/** Two instructors change one student's terms, and a paper entry is withdrawn and corrected. */
class SecondThoughtsIT extends PartsFixture {
  private final String ofStudent = room.staffPath() + "/students/" + student.id();
  private final String terms = room.staffPath() + "/terms?student=" + student.id();
  private final Browser browser = new Browser(site.root());

  @BeforeEach
  void useAPhoneInUkrainian() {
    site.signIn(browser, room.instructor());
    browser.resize(360, 800);
    browser.open(room.staffPath() + "?lang=uk");
  }

  @AfterEach
  void closeTheBrowser() {
    browser.close();
  }

  private void look(String name) {
    browser.screenshot(name);
    browser.assertSound();
  }

  @Test
  void anExtensionAfterTheSolutionMeetsAColleaguesChange() {
    close();
    browser.open(terms);
    browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.field("new-task"));
    look("terms-informed");
    staff.submit(terms, Map.of("days", "2"));

    browser.fill("days", "5");
    browser.follow("Зберегти");
    look("terms-stale");
    assertThat(browser.all(".conflicts td"))
        .extracting(WebElement::getText)
        .containsExactly("5", "2");
    browser.follow("Зберегти мою версію");

    assertThat(room.assignment().allowances()).extracting(Allowance::extraDays).containsExactly(5);
    assertThat(room.grade(student).variant()).isEqualTo(31);
  }

  @Test
  void anOverrideInTheWayOfAMarkIsLiftedUnderAPreview() {
    me.submit(path("conclusion"), Map.of("answer-0", "КМП швидший"));
    staff.submit(ofStudent + "/override/total", Map.of("value", "90", "reason", "Олімпіада"));
    browser.open(ofStudent + "/paper");
    look("paper-overruled");
    browser.open(markingPath(student, 0, 1));
    look("mark-overruled");
    browser.click(browser.find("[data-overruled] input"));
    browser.fill("mark", "9");
    browser.follow("Зберегти й далі");
    browser.follow("Повернутися до форми");
    assertThat(browser.value("mark")).isEqualTo("9");
    browser.follow("Зберегти й далі");
    browser.follow("Застосувати й перерахувати");

    assertThat(room.grade(student).totalOverridden()).isFalse();
    assertThat(grade("conclusion").earned()).isEqualByComparingTo("9");
  }

  @Test
  void aMistypedPaperIsWithdrawnAndEnteredAgain() {
    staff.submit(ofStudent + "/paper", room.withH(student, 100));

    browser.open(ofStudent);
    browser.follow("Відкликати цей паперовий бланк");
    browser.fill("reason", "Помилка під час введення");
    look("paper-withdraw");
    browser.follow("Відкликати бланк");
    look("paper-withdraw-preview");
    browser.follow("Застосувати й перерахувати");
    assertThat(room.grade(student).share()).isNull();

    browser.follow("Підставити значення з відкликаної спроби 1");
    browser.fill("h", room.right(student).get("h"));
    browser.follow("Зарахувати як спробу");

    assertThat(room.grade(student).main().counted().total().score()).isEqualByComparingTo("100");
    site.signIn(browser, student);
    browser.open(room.myPath());
    look("paper-withdrawn");
    assertThat(browser.text()).contains("Помилка під час введення", "Спроба 2");
  }
}
