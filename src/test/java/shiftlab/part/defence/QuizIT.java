package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import shiftlab.account.Student;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.testing.Browser;
import shiftlab.testing.Client;

/**
 * A weak student's way through a card, the theory, practice and a quiz, on a phone and in
 * Ukrainian.
 */
class QuizIT extends DefenceFixture {
  private static void look(Browser browser, String name) {
    browser.assertSound();
    browser.screenshot("quiz-" + name + "-uk");
  }

  private Browser phone(Student student) {
    Browser phone = new Browser(site.root());
    phone.resize(360, 740);
    site.signIn(phone, student);
    phone.open("/my?lang=uk");
    return phone;
  }

  @Test
  void aCardLeadsToTheoryAndPracticeAndBackToTheCorrections() {
    Student naive = room.enrol("Наївний Марко", 4);
    room.handInWith(naive, Mistake.SHIFT_BY_ONE);
    try (Browser phone = phone(naive)) {
      phone.open(room.myPath() + "/attempts/1");
      phone.enter(Map.of("positions", "7"));
      phone.awaitDraft("saved");
      phone.script("document.querySelector('[data-theory]').scrollIntoView({block: 'end'})");
      look(phone, "card");

      phone.awaitPageAfter(() -> phone.click(phone.find("[data-theory]")));
      phone.assertInView("#idea", "[data-way-back]");
      look(phone, "theory");
      phone.follow("← До своєї роботи");
      phone.follow("Потренуватися крок за кроком");
      look(phone, "guided");
      while (!phone.all("#guided").isEmpty()) {
        phone.open(phone.find("#guided").getDomAttribute("action") + "&help=3");
        String value = phone.all(".stage h3").get(2).getText().replaceFirst(".*: ", "");
        phone.awaitPageAfter(() -> phone.field("answer").sendKeys(value, Keys.ENTER));
      }
      look(phone, "solved");
      phone.awaitPageAfter(() -> phone.click(phone.find("[data-finished] .primary")));

      assertThat(phone.value("positions")).isEqualTo("7");
      phone.assertInView("[data-diagnosis=shift-by-one] h3");
    }
  }

  @Test
  void aQuizIsSetTakenTwiceAndSeenInTheQueue() {
    try (Browser laptop = new Browser(site.root());
        Browser phone = phone(olena)) {
      laptop.resize(1366, 768);
      site.signIn(laptop, room.instructor());
      laptop.open(room.staffPath() + "/settings?lang=uk");
      laptop.click(laptop.field("quiz"));
      look(laptop, "settings");
      laptop.follow("Зберегти");

      phone.open("/my");
      phone.follow("Тест відкрито: Lab 5");
      look(phone, "begin");
      phone.follow("Почати");
      Client.with(right(olena, 0, 1, 2, 3), wrong(olena, 5)).forEach(phone::fill);
      phone.awaitDraft("saved");
      look(phone, "questions");
      phone.handIn();
      assertThat(phone.find("[data-result]").getText()).contains("4 з 6", "1 з 3");
      look(phone, "result");
      laptop.follow("Тест");
      look(laptop, "queue");
      laptop.resize(360, 740);
      look(laptop, "queue-phone");
      laptop.resize(1366, 768);
      laptop.follow("Опитати усно: " + olena.name());
      look(laptop, "desk");

      phone.follow("Зробити ще одну спробу");
      phone.follow("Почати");
      right(olena, 0, 1, 2, 3, 4, 5).forEach(phone::fill);
      phone.handIn();
      phone.open(room.myPath());
      assertThat(phone.text()).contains("складено", "100 зі 100");
      look(phone, "passed");
    }
  }
}
