package shiftlab.part.worksheet;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import shiftlab.account.Student;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Relay;
import shiftlab.testing.TestSite;

/** A student's sheet on a phone whose connection a test can break. Loopback counts as HTTPS. */
abstract class PhoneBehindRelay {
  static final String SAVES = "POST .*/draft";

  final TestSite site = new TestSite();
  final Relay relay = new Relay(site.root());
  final Browser browser = new Browser(relay.root());
  final Classroom room = new Classroom(site.wiring());
  final Student student = room.enrol("Тестенко Ірина", 1);
  final String sheet = room.myPath() + "/sheet";

  @BeforeEach
  void openTheSheet() {
    site.signIn(browser, student);
    browser.resize(360, 640);
    browser.open(sheet + "?lang=uk");
    awaitCopy(sheet);
  }

  @AfterEach
  void stop() throws IOException {
    browser.close();
    relay.close();
    site.close();
  }

  boolean hasCopy(String path) {
    return (Boolean)
        browser.script(
            "return navigator.serviceWorker.ready.then(() => caches.match(arguments[0], {ignoreVary: true})).then(Boolean)",
            path);
  }

  void awaitCopy(String path) {
    browser.await(() -> hasCopy(path));
  }

  void reload() {
    browser.driver().navigate().refresh();
  }

  void reconnect() {
    relay.mend();
    browser.script("dispatchEvent(new Event('online'))");
  }

  Map<String, String> draft() {
    return room.draft(student);
  }
}
