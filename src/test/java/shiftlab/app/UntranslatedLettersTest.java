package shiftlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** A browser's translator must leave the letters of T and P alone. */
class UntranslatedLettersTest {
  private static final TestSite SITE = new TestSite();

  /** On a Ukrainian page: a Latin word that is no term, or a letter that no formula uses. */
  private static final Pattern LETTERS =
      Pattern.compile(
          "(?<![\\p{L}/.-])(?!mod|next|lps|table|x\\b)(?:[a-z]{3,}|[abceglorsuvwxz])(?![\\p{L}/-])");

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private static List<String> exposed(Client.Answer answer) {
    assertThat(answer.status()).as(answer.path()).isEqualTo(200);
    Document page = answer.page();
    page.select("[translate=no]").remove();
    return page.select("main *").stream()
        .filter(element -> LETTERS.matcher(element.ownText()).find())
        .map(element -> answer.path() + " <" + element.cssSelector() + "> " + element.ownText())
        .toList();
  }

  private static String guided(Client guest, String task, String progress) {
    return guest.get(task).page().select("#guided").attr("action").replace("done=0", progress);
  }

  @Test
  void onEveryPageThatShowsAStudentATask() {
    Client guest = SITE.guest().withHeader("Accept-Language", "uk");
    List<Client.Answer> pages = new ArrayList<>();
    for (String path :
        List.of(
            "/",
            "/variants/1",
            "/examples/rabin-karp",
            "/examples/kmp",
            "/explore",
            guided(guest, "/guided/5", "done=4&help=3"),
            guided(guest, "/guided/5?skill=kmp", "done=6&help=3"),
            "/mistakes/outgoing-kept",
            "/mistakes/fallback-to-zero",
            "/learn/terms",
            "/learn/naive",
            "/learn/rabin-karp",
            "/learn/prefix-function",
            "/learn/kmp",
            "/learn/conventions",
            "/learn/costs",
            "/learn/sheet")) {
      pages.add(guest.get(path));
    }
    pages.add(
        guest.post(
            "/practice/5", Map.of("p", "99", "t.1", "99", "f.3", "9", "trace.1.matched", "9")));
    Classroom room = new Classroom(SITE.wiring());
    Student student = room.enrol("Тестенко Ірина", 1);
    SITE.as(room.instructor())
        .submit(room.staffPath() + "/settings", Map.of("points-comparison", "10"));
    room.handIn(student, Client.with(room.right(student), Map.of("t.3", "99", "f.4", "3")));
    Client me = SITE.as(student).withHeader("Accept-Language", "uk");
    pages.add(me.get(room.myPath() + "/sheet"));
    pages.add(me.get(room.myPath() + "/parts/comparison"));

    assertThat(pages.stream().flatMap(page -> exposed(page).stream())).isEmpty();
  }
}
