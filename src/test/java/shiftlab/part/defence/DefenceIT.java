package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Client;
import shiftlab.testing.Relay;

/**
 * An instructor and three phones, in Ukrainian. One phone's connection goes through a relay that
 * can be cut.
 */
class DefenceIT extends DefenceFixture {
  private Browser phone(String root, Student student) {
    Browser phone = new Browser(root);
    phone.resize(360, 700);
    site.signIn(phone, student);
    phone.open("/my?lang=uk");
    return phone;
  }

  private Browser laptop() {
    Browser laptop = new Browser(site.root());
    laptop.resize(1366, 657);
    site.signIn(laptop, room.instructor());
    laptop.open(room.staffPath() + "?lang=uk");
    return laptop;
  }

  private static void look(Browser browser, String name) {
    browser.assertSound();
    browser.screenshot("defence-" + name + "-uk");
  }

  /** The page may be loading itself again just then. */
  private static void await(Browser browser, String css, String text) {
    browser.await(
        () ->
            String.valueOf(
                    browser.script(
                        "return document.readyState === 'complete' && document.querySelector(arguments[0])?.textContent",
                        css))
                .contains(text));
  }

  private static void begin(Browser phone, String code) {
    phone.open("/my");
    phone.follow("Захист відкрито: " + phone.find(".tiles strong").getText());
    phone.fill("code", code);
    phone.follow("Почати");
  }

  private static String seat(Student student) {
    return "[data-part=seat-" + student.id() + "]";
  }

  @Test
  void aRoomWithThreePhonesOfWhichOneGoesOffline() throws IOException {
    try (Relay relay = new Relay(site.root());
        Browser laptop = laptop();
        Browser steady = phone(site.root(), olena);
        Browser weak = phone(site.root(), taras);
        Browser offline = phone(relay.root(), iryna)) {
      laptop.follow("Прийняти захист");
      laptop.follow("Опитати всю групу на телефонах");
      look(laptop, "opening");
      laptop.follow("Відкрити опитування");
      String code = laptop.find("[data-code]").getText();
      laptop.assertInView("[data-code]", ".qr", "[name=close]");

      steady.open(mine + "?code=" + code);
      look(steady, "code");
      steady.follow("Почати");
      begin(weak, code);
      begin(offline, code);
      assertThat(steady.find("[role=timer]").getText()).matches("Залишилося (9:..|10:00)");
      steady.fill(right(olena, 0).keySet().iterator().next(), "сім");
      assertThat(steady.find(".field-error").getText()).contains("лише числа");
      right(olena, 0, 1, 2, 3, 4, 5).forEach(steady::fill);
      assertThat(steady.all(".field-error")).isEmpty();
      steady.awaitDraft("saved");
      steady.assertInView("[role=timer]");
      look(steady, "questions");
      steady.handIn();
      await(steady, "[data-finished]", "Результат з’явиться тут");
      Client.with(wrong(taras, 0, 1, 3), right(taras, 2, 4)).forEach(weak::fill);
      weak.awaitDraft("saved");

      answerThroughABreak(offline, relay);
      await(laptop, seat(iryna), "відповідає: 2/6");
      await(laptop, seat(olena), "завершено");
      look(laptop, "room");

      relay.cut();
      Client.with(wrong(iryna, 0), right(iryna, 2, 3)).forEach(offline::fill);
      offline.awaitDraft("failed");
      pass(10);
      await(steady, "[data-result]", "6 з 6");
      await(weak, "[data-result]", "2 з 6");
      look(weak, "result");
      relay.mend();
      await(offline, "[data-result]", "2 з 6");
      assertThat(offline.find("[data-stranded]").getText()).contains("не встигли дійти");
      look(offline, "stranded");

      await(laptop, ".board", "Опитування закрито");
      laptop.awaitPageAfter(() -> laptop.click(laptop.find(seat(iryna) + " [name=more]")));
      await(laptop, seat(iryna), "відповідає: 4/6");
      right(iryna, 0)
          .forEach(
              (name, marked) ->
                  assertThat(offline.find("[name='" + name + "']").getDomProperty("value"))
                      .isEqualTo(marked));
      laptop.click(laptop.find("#results"));
      assertThat(laptop.find(seat(taras)).getText()).contains("✗ 2 із 6");
      look(laptop, "closed");
      laptop.click(laptop.find("[name=close]"));
      laptop.awaitAlert().accept();
      await(offline, "[data-result]", "4 з 6");
      assertThat(Stream.of(olena, taras, iryna).map(this::earned))
          .containsExactly("50", "16.67", "33.33");
    }
  }

  private void answerThroughABreak(Browser phone, Relay relay) {
    right(iryna, 0).forEach(phone::fill);
    phone.awaitDraft("saved");
    relay.cut();
    right(iryna, 1).forEach(phone::fill);
    phone.awaitDraft("failed");
    assertThat(phone.find(".nearby").getText()).isEqualTo("Збережено лише на цьому пристрої");
    phone.assertInView(".time-left .unsent");
    look(phone, "offline");
    assertThat(sitting(iryna).answered()).isOne();
    relay.mend();
    phone.awaitDraft("saved");
  }

  @Test
  void secretsAreHiddenAndShownInABrowserThatDropsRulesWithHas() {
    openRoom();
    begin(taras);
    save(taras, right(taras, 0));
    pass(10);
    staff()
        .send(
            room.staffPath() + "/students/" + taras.id() + "/override/defence",
            Map.of("value", "0", "reason", "Не з’явився"));
    staff()
        .send(
            room.staffPath() + "/students/" + olena.id() + "/override/defence",
            Map.of("value", "30", "reason", "Усно"));
    try (Browser laptop = laptop()) {
      Map.of(roomPage, ".seat-result", desk(taras), ".asking [data-right]")
          .forEach(
              (page, secret) -> {
                laptop.open(page);
                laptop.script(
                    """
                    for (const sheet of document.styleSheets) {
                      for (let at = sheet.cssRules.length - 1; at >= 0; at--) {
                        if (sheet.cssRules[at].selectorText?.includes(':has(')) sheet.deleteRule(at);
                      }
                    }""");
                assertThat(laptop.all(secret)).isNotEmpty().noneMatch(WebElement::isDisplayed);
                laptop.click(laptop.find("[data-remembered]"));
                assertThat(laptop.all(secret)).allMatch(WebElement::isDisplayed);
              });
      laptop.open(desk(taras));
      look(laptop, "desk-overruled");
      laptop.resize(360, 700);
      look(laptop, "desk-overruled-phone");
      laptop.open(room.coursePath() + "/journal");
      assertThat(laptop.text()).contains("захист: 20 (виставлено вручну)");
      look(laptop, "journal-overruled-phone");
    }
  }

  @Test
  void theDeskIsWorkedThroughByKeyboard() {
    try (Browser laptop = laptop()) {
      laptop.open(queue);
      look(laptop, "queue");
      laptop.open(desk(iryna));
      laptop.awaitPageAfter(() -> laptop.type("9", Keys.ENTER));
      assertThat(laptop.find("h1").getText()).contains(taras.name());
      assertThat(laptop.all(".asking [data-right], [data-mistakes], [data-previous] .secret"))
          .isNotEmpty()
          .noneMatch(WebElement::isDisplayed);
      look(laptop, "desk-hidden");
      laptop.click(laptop.find("#show-key"));
      laptop.assertInView("[data-mistakes]", "[data-exposes]", "[name=mark]", ".giving .primary");
      look(laptop, "desk");
      laptop.fill("mark", "4");
      laptop.awaitPageAfter(() -> laptop.type(Keys.ENTER));
      assertThat(laptop.find("[data-previous]").getText()).contains(taras.name(), "захист: 4");
      assertThat(laptop.find("#show-key").isSelected()).isTrue();
      laptop.resize(360, 700);
      look(laptop, "desk-phone");
      laptop.awaitPageAfter(() -> laptop.type("7,5", Keys.ENTER));
      assertThat(laptop.text()).contains("Захистили: 2 з 3");
      look(laptop, "queue-phone");
      assertThat(Stream.of(olena, taras, iryna).map(this::earned))
          .containsExactly("37.5", "20", "45");
    }
  }
}
