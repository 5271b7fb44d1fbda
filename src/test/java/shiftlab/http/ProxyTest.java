package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** What the site does with a public address and with forwarded headers. */
class ProxyTest {
  private static final URI PUBLIC = URI.create("https://example.edu/labs/shiftlab/");
  private static final String BASE = "/labs/shiftlab";

  private static Client.Answer signIn(Client client, String path, Map<String, String> fields) {
    return client.withoutRedirects().withCookie("shiftlab_csrf", "token").send(path, fields);
  }

  @Test
  void cookiesAreSecureAndKeptToTheSubPath() {
    try (TestSite site = new TestSite(new Deployment(PUBLIC, Set.of()))) {
      Classroom room = new Classroom(site.wiring());
      Client browser = site.guest().withHeader("Origin", "https://example.edu");

      Client.Answer answer =
          signIn(
              browser,
              "/signin?lang=uk",
              Map.of("code", room.codeOf(room.enrol("Вигадана Олена", 1))));

      assertThat(answer.header("Location")).isEqualTo(BASE + "/my");
      assertThat(answer.response().headers().allValues("Set-Cookie"))
          .hasSize(2)
          .allSatisfy(
              cookie ->
                  assertThat(cookie)
                      .contains("Path=" + BASE + ";", "Secure", "HttpOnly", "SameSite=Lax"));
    }
  }

  @Test
  void everyLinkOfEveryPageStaysUnderTheSubPath() {
    try (TestSite site = new TestSite(new Deployment(PUBLIC, Set.of()))) {
      Classroom room = new Classroom(site.wiring());
      Student student = room.enrol("Вигадана Олена", 1);
      room.handIn(student, room.withH(student, 100));
      site.wiring().courses().setJoinOpen(room.course(), true);

      assertThat(crawl(site.as(room.instructor())))
          .contains("/courses/n/codes", "/learn/kmp", "/variants/n");
      assertThat(crawl(site.as(student))).contains("/my/n/attempts/n");
      assertThat(
              site.as(room.instructor())
                  .withHeader("X-Forwarded-Host", "other.example")
                  .get(room.coursePath() + "/codes")
                  .body())
          .contains(PUBLIC + "join/")
          .doesNotContain("other.example");
    }
  }

  /** Visits one address of each shape, and returns the shapes. */
  private static Set<String> crawl(Client client) {
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of("/"));
    while (!waiting.isEmpty()) {
      String path = waiting.remove();
      Client.Answer answer = client.get(path);
      assertThat(answer.status()).as(path).isLessThan(500).isNotEqualTo(404);
      assertThat(answer.path()).as(path).startsWith(BASE + "/");
      for (Element element : answer.page().getAllElements()) {
        for (org.jsoup.nodes.Attribute attribute : element.attributes()) {
          String value = attribute.getValue().replaceFirst("#.*", "");
          if (value.startsWith("/")
              && attribute.getKey().matches("href|src|(form)?action|data-.*url")) {
            assertThat(value).as(path).startsWith(BASE + "/");
            String local = value.substring(BASE.length());
            if (element.is("a")
                && seen.add(
                    local.replaceAll("\\?.*|(?<=mistakes/).*", "").replaceAll("\\d+", "n"))) {
              waiting.add(local);
            }
          }
        }
      }
    }
    return seen;
  }

  @Test
  @Tag("slow")
  void aTrustedProxyTellsVisitorsApartByTheAddressThatItAdded() {
    try (TestSite site =
        new TestSite(new Deployment(null, Set.of(InetAddress.getLoopbackAddress())))) {
      failTenTimes(site, "192.0.2.1");

      assertThat(rightPassword(site, "192.0.2.9, 192.0.2.1")).isEqualTo(429);
      assertThat(rightPassword(site, "192.0.2.1, 192.0.2.2")).isEqualTo(303);
    }
  }

  @Test
  @Tag("slow")
  void withoutTrustTheHeaderIsIgnored() {
    try (TestSite site = new TestSite()) {
      failTenTimes(site, "192.0.2.1");

      assertThat(rightPassword(site, "192.0.2.2")).isEqualTo(429);
    }
  }

  private static void failTenTimes(TestSite site, String forwardedFor) {
    Classroom room = new Classroom(site.wiring());
    for (int i = 0; i < 10; i++) {
      signIn(
          site.guest().withHeader("X-Forwarded-For", forwardedFor),
          "/signin/staff",
          Map.of("login", room.instructor().login(), "password", "wrong"));
    }
  }

  private static int rightPassword(TestSite site, String forwardedFor) {
    return signIn(
            site.guest().withHeader("X-Forwarded-For", forwardedFor),
            "/signin/staff",
            Map.of("login", "teacher", "password", Classroom.PASSWORD))
        .status();
  }
}
