package shiftlab.part.written;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Browser;
import shiftlab.testing.Client;

class MarkingIT extends PartsFixture {
  @Test
  void aConclusionAndItsCountsFitAPhoneAndALaptop() {
    room.handIn(student, Client.with(room.right(student), Map.of("hits", "0")));
    me.submit(path("comparison"), Map.of("naive", "25", "rabin-karp", "2", "kmp", "18"));
    for (Student who : List.of(student, classmate)) {
      site.as(who)
          .submit(
              path("conclusion"),
              Map.of("answer-0", "Найменше порівнянь робить алгоритм Рабіна — Карпа."));
    }
    try (Browser browser = new Browser(site.root())) {
      site.signIn(browser, room.instructor());
      for (int width : List.of(360, 1366)) {
        browser.resize(width, width == 360 ? 1400 : 800);
        browser.open(markingPath(student, 0, 1) + "?lang=uk");
        browser.click(browser.find("[data-twins] summary"));
        browser.screenshot("marking-counts-" + width);
        browser.assertSound();
        browser.assertInView("#answer", "[data-given]", "[data-right]", "#field-mark");
        browser.open(room.staffPath() + "/oral?part=conclusion&student=" + classmate.id());
        browser.screenshot("marking-spoken-" + width);
        browser.assertSound();
      }
    }
  }
}
