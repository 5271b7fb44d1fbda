package shiftlab.part.worksheet;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Relay;
import shiftlab.testing.TestSite;

/** A student's sheet on a phone whose connection a test can break. Loopback counts as HTTPS. */
abstract class PhoneBehindRelay {
  static final String SAVES = "POST .*/draft";
  static TestSite site;
  static Relay relay;
  static Browser browser;
  private static int rooms;

  final Classroom room = new Classroom(site.lab(), "teacher" + rooms++);
  final Student student = room.enrol("Тестенко Ірина " + rooms, 1);
  final String sheet = room.myPath() + "/sheet";

  @BeforeAll
  static void start() {
    site = new TestSite();
    relay = new Relay(site.root());
    browser = new Browser(relay.root());
  }

  @BeforeEach
  void openTheSheet() {
    relay.mend();
    site.signIn(browser, student);
    browser.script("localStorage.clear()");
    browser.resize(360, 640);
    browser.open(sheet + "?lang=uk");
    awaitCopy(sheet);
  }

  @AfterAll
  static void stop() throws IOException {
    browser.close();
    relay.close();
    site.close();
  }

  static boolean hasCopy(String path) {
    return (Boolean)
        browser.script(
            "return navigator.serviceWorker.ready.then(() => caches.match(arguments[0], {ignoreVary: true})).then(Boolean)",
            path);
  }

  static void awaitCopy(String path) {
    browser.await(() -> hasCopy(path));
  }

  static void reload() {
    browser.driver().navigate().refresh();
  }

  static void reconnect() {
    relay.mend();
    browser.script("dispatchEvent(new Event('online'))");
  }

  Map<String, String> draft() {
    return room.draft(student);
  }
}
