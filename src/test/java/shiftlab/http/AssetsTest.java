package shiftlab.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.security.Secrets;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class AssetsTest {
  private static final TestSite SITE = new TestSite();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  @Test
  void aPageLinksFilesByTheirContentAndTheyMayBeKept() {
    List<String> addresses =
        SITE.guest().get("/explore").page().select("link[href], script[src], img[src]").stream()
            .map(file -> file.attr("href") + file.attr("src"))
            .toList();
    assertThat(addresses).hasSizeGreaterThan(4);
    for (String address : addresses) {
      Client.Answer file = SITE.guest().get(address);
      assertThat(address).contains("." + Secrets.hash(file.body()).substring(0, 10) + ".");
      assertThat(file.header("Cache-Control")).contains("immutable");
      assertThat(file.body())
          .doesNotContain("@import")
          .doesNotContainPattern("from \"\\./[a-z-]+\\.js");
    }
  }

  @Test
  void theServiceWorkersPlainAddressIsAskedForAnew() {
    String address = "/static/offline.js";
    Client.Answer file = SITE.guest().get(address);
    assertThat(file.status()).isEqualTo(200);
    assertThat(file.header("Cache-Control")).isEqualTo("no-cache");
    assertThat(SITE.guest().withHeader("If-None-Match", file.header("ETag")).get(address).status())
        .isEqualTo(304);
  }

  @Test
  void anOutdatedHashGetsTodaysFileButNotToKeep() {
    Client.Answer file = SITE.guest().get("/static/css/all.0123456789.css");
    assertThat(file.body()).contains(".masthead");
    assertThat(file.header("Cache-Control")).isEqualTo("no-cache");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "js/", "js/none.js", "js/site.js.map", "messages/my_en.properties"})
  void nothingElseIsServed(String file) {
    assertThat(SITE.guest().get("/static/" + file).status()).isEqualTo(404);
  }
}
