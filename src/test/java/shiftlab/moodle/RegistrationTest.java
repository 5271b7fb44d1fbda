package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.JWKSet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.http.Deployment;
import shiftlab.moodle.lti.Platform;
import shiftlab.moodle.lti.Tool;
import shiftlab.security.Secrets;
import shiftlab.testing.Campus;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

class RegistrationTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final Platforms platforms =
      new Platforms(site.wiring().database(), site.wiring().clock());

  @AfterEach
  void stop() {
    site.close();
  }

  private String link() {
    return staff.send("/platforms", Map.of()).page().select("[data-link]").text();
  }

  private Client.Answer register(StandIn platform, String link) {
    return site.guest()
        .post(platform.registrationStart(link).substring(site.root().length()), Map.of());
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aLinkRegistersOnePlatform(Dialect dialect) {
    try (StandIn platform = new StandIn(dialect, site.clock())) {
      String link = link();
      Client.Answer asked = new Client("").get(platform.registrationStart(link));
      assertThat(asked.header("Content-Security-Policy"))
          .endsWith("frame-ancestors " + platform.root());
      assertThat(platforms.all()).as("opening it does nothing").isEmpty();

      assertThat(register(platform, link).text()).contains("Registered");
      assertThat(register(platform, link).status()).isEqualTo(410);

      assertThat(platforms.all())
          .singleElement()
          .extracting(Registration::platform)
          .isEqualTo(
              new Platform(
                  URI.create(platform.root()),
                  platform.issuer(),
                  platform.clientId(),
                  dialect == Dialect.MOODLE ? List.of("1") : List.of(),
                  URI.create(platform.authUrl()),
                  URI.create(platform.tokenUrl()),
                  URI.create(platform.keysUrl())));
      assertThat(platform.violations()).isEmpty();
    }
  }

  @Test
  void canvasIsLetInOnceItsDeploymentIsAccepted() {
    try (StandIn canvas = new StandIn(Dialect.CANVAS, site.clock())) {
      register(canvas, link());
      assertThat(staff.get("/platforms").text()).contains("deployment ID is missing");
      var course = canvas.course("Algorithms");
      User teacher = course.enrol("Made", "Up", "up@example.test", StandInRole.TEACHER);
      Client browser = site.guest().withCookie("shiftlab_lti", Secrets.token());
      Supplier<Client.Answer> launch =
          () ->
              browser.post(
                  "/lti/launch", Campus.authorised(browser, canvas.linkingLogin(course, teacher)));

      assertThat(launch.get().status()).isEqualTo(403);
      staff.send("/platforms/1/deployment", Map.of("deployment", canvas.deploymentId()));
      browser.submit(launch.get(), Map.of());
      assertThat(Sql.column(site.folder().database(), "SELECT name FROM instructor"))
          .as("names were asked for")
          .contains("Up Made");
    }
  }

  @Test
  void aLinkEndsAndAGuessedOneIsNotFramed() {
    try (StandIn platform = new StandIn(Dialect.MOODLE, site.clock())) {
      String link = link();
      assertThat(new Client("").get(link).text()).contains("not for opening in a browser");
      site.clock().advance(Duration.ofDays(7));
      assertThat(register(platform, link).status()).isEqualTo(410);
      Client.Answer guessed = register(platform, link + "x");
      assertThat(guessed.status()).isEqualTo(404);
      assertThat(guessed.header("Content-Security-Policy")).endsWith("'none'");
      assertThat(platform.calls("configuration")).isZero();
    }
  }

  @Test
  void aFailureNamesItsCauseAndLeavesTheLink() {
    String link = link();
    try (StandIn platform = new StandIn(Dialect.MOODLE, site.clock())) {
      String wrongToken = platform.registrationStart(link) + "x";
      assertThat(new Client("").post(wrongToken, Map.of()).text())
          .contains("can be used again", "HTTP 401");
      assertThat(register(platform, link).text()).contains("Registered");
    }
  }

  @Test
  void theKeyIsMadeOnceAndOnlyItsPublicHalfIsServed() throws ParseException, IOException {
    Path file = site.folder().path().resolve("lti-key.json");
    assertThat(file).doesNotExist();
    String served = site.guest().get("/lti/jwks").body();
    site.restart();
    assertThat(site.guest().get("/lti/jwks").body()).isEqualTo(served);
    assertThat(JWKSet.parse(served).getKeys())
        .singleElement()
        .matches(key -> !key.isPrivate() && key.getKeyID() != null);
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));

    Files.delete(file);
    assertThat(JWKSet.parse(site.guest().get("/lti/jwks").body()).getKeys())
        .hasSize(1)
        .isNotEqualTo(JWKSet.parse(served).getKeys());
  }

  @Test
  void noBackupHoldsTheKey() throws ParseException {
    String keyId = JWKSet.parse(site.guest().get("/lti/jwks").body()).getKeys().get(0).getKeyID();
    Client.Answer backup = staff.get("/backup");
    assertThat(backup.body()).startsWith("SQLite format 3");
    assertThat(backup.body().contains(keyId)).as("the backup has the key").isFalse();
  }

  @Test
  void hostedCanvasTypedInNeedsTheSchoolsAddress() {
    Map<String, String> details =
        Map.of(
            "issuer", "https://canvas.instructure.com",
            "client", "1",
            "keys", "https://sso.canvaslms.com/api/lti/security/jwks",
            "token", "https://sso.canvaslms.com/login/oauth2/token",
            "auth", "https://sso.canvaslms.com/api/lti/authorize_redirect");
    assertThat(staff.send("/new-platform", details).text()).contains("own address here");
    assertThat(platforms.all()).isEmpty();
    staff.send(
        "/new-platform", Client.with(details, Map.of("site", "https://school.example.test")));
    assertThat(platforms.all())
        .extracting(Registration::host)
        .containsExactly("school.example.test");
  }

  @Test
  void aStaleFormOfAPlatformUndoesNoOtherChange() {
    try (Campus unused = new Campus(site.root(), staff, Dialect.MOODLE, site.clock())) {
      Client.Answer opened = staff.get("/platforms/1");
      staff.submit(opened, Map.of("deployments", "a"));
      staff.submit(opened, Map.of("client", "other"));
      assertThat(staff.get("/platforms/1").form())
          .containsEntry("deployments", "a")
          .containsEntry("client", "other");
      assertThat(
              staff
                  .submit(opened, Map.of("deployments", "b"))
                  .page()
                  .select(".conflicts td")
                  .eachText())
          .containsExactly("b", "a");
    }
  }

  @Test
  void aPlatformIsItsRegistrarsAndItsClientIdNobodyElses() {
    try (Campus campus = new Campus(site.root(), staff, Dialect.MOODLE, site.clock())) {
      Client other = site.as(new Classroom(site.wiring(), "other").instructor());
      Map<String, String> details = Campus.details(campus.platform());
      Platform before = platforms.all().get(0).platform();
      Map<String, String> elsewhere =
          Client.with(
              details,
              Map.of("issuer", "other", "auth", "https://other.example.test/auth", "site", ""));

      assertThat(other.send("/new-platform", details).text()).contains("already registered");
      assertThat(staff.send("/new-platform", elsewhere).text()).contains("already registered");
      for (String path : List.of("", "/remove", "/deployment")) {
        assertThat(other.send("/platforms/1" + path, elsewhere).status()).isEqualTo(404);
      }
      assertThat(staff.send("/new-platform", details).path())
          .as("a double click")
          .isEqualTo("/platforms");
      assertThat(platforms.all()).extracting(Registration::platform).containsExactly(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://lab.example.test/shiftlab, public",
    "https://lab.example.test:8443, public blocked",
    "https://192.168.1.5, public blocked",
    "http://lab.example.test, missing"
  })
  void thePageSaysWhatTheAddressLacks(String address, String notes) {
    try (TestSite served = new TestSite(new Deployment(URI.create(address), Set.of()))) {
      Client instructor = served.as(new Classroom(served.wiring()).instructor());
      assertThat(
              instructor.get("/platforms").page().select("[data-address]").eachAttr("data-address"))
          .containsExactly(notes.split(" "));
      Client.Answer made = instructor.send("/platforms", Map.of());
      assertThat(made.text())
          .contains(
              notes.equals("missing")
                  ? "public HTTPS address is missing"
                  : address + "/lti/register/");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://lab.example.test, https://moodle.example.test/a?b=c, true",
    "https://lab.example.test, http://moodle.example.test/, false",
    "https://lab.example.test, https://127.0.0.1/, false",
    "https://lab.example.test, http://localhost:8080/, false",
    "https://lab.example.test, https://user@moodle.example.test/, false",
    "https://lab.example.test, https://moodle.example.test;script-src/, false",
    "https://lab.example.test, https://moodle.example.test:70000/, false",
    "https://lab.example.test, file:///keys, false",
    "http://127.0.0.1:7070, http://localhost:8080/, true",
    "http://127.0.0.1:7070, http://localhost.example.test/, false"
  })
  void aPlatformNeedsHttpsUnlessBothAreOnOneComputer(String root, String address, boolean taken) {
    assertThat(new Tool(root).platformAddress(address).isPresent()).isEqualTo(taken);
  }

  @Test
  void aSiteWithoutAPlatformShowsNothingOfOne() {
    room.handIn(room.enrol("Лис Анна", 1), Map.of("h", "1"));
    for (String path :
        List.of(room.staffPath() + "/gradebook", room.coursePath() + "/students", "/signin")) {
      assertThat(staff.get(path).page().select("[href$=/platform], [data-platforms]")).isEmpty();
    }
    assertThat(site.guest().post("/lti/login", Map.of("iss", "", "login_hint", "1")).status())
        .isEqualTo(403);
  }
}
