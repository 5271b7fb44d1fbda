package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Forgery;
import shiftlab.testing.platform.StandIn;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** Which launches are taken. */
class LaunchTest {
  private static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";

  private final LinkedClass linked = new LinkedClass();
  private final Campus campus = linked.campus;
  private final StandIn platform = linked.platform;
  private final User anna = campus.student("Лис", "Анна", "anna@example.test");
  private final Client browser = campus.browser();

  @AfterEach
  void stop() {
    linked.close();
  }

  private Map<String, String> authorised() {
    return Campus.authorised(browser, platform.login(linked.activity, anna));
  }

  private void assertRefused(Client client, Client.Answer answer, String cause) {
    assertThat(answer.status()).isBetween(400, 410);
    assertThat(answer.text()).contains(cause);
    assertThat(client.get("/my").path()).isEqualTo("/signin");
  }

  private void assertLaunchRefused(String cause) {
    assertRefused(browser, browser.post("/lti/launch", authorised()), cause);
    assertThat(linked.students()).isEmpty();
  }

  @Test
  void aStudentLandsOnTheirSheetAndLaterOnTheirGrade() {
    assertThat(campus.open(browser, linked.activity, anna).path()).isEqualTo("/my/1/sheet");
    Student line = linked.students().get(0);
    assertThat(line.identity()).isEqualTo(new Identity("Лис Анна", "", 1, "anna@example.test", ""));

    browser.send("/my/1/sheet", linked.room.right(line));
    assertThat(campus.open(linked.activity, anna).path()).isEqualTo("/my/1");
    assertThat(linked.students()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Forgery.class)
  void aForgedTokenIsRefused(Forgery forgery) {
    platform.forgeNext(forgery);
    assertLaunchRefused("signature");
  }

  @Test
  void aTokenWhoseClaimsWereChangedAfterSigningIsRefused() {
    Map<String, String> form = authorised();
    String[] mine = form.get("id_token").split("\\.");
    String[] teachers =
        Campus.authorised(browser, platform.login(linked.activity, campus.teacher()))
            .get("id_token")
            .split("\\.");
    form.put("id_token", mine[0] + "." + teachers[1] + "." + mine[2]);
    assertRefused(browser, browser.post("/lti/launch", form), "signature");
  }

  @Test
  void eachClaimIsCheckedAndNamed() {
    record Case(String claim, Object value, String cause) {}
    long now = linked.site.clock().instant().getEpochSecond();
    for (Case one :
        List.of(
            new Case("iss", "https://other.example.test", "another platform"),
            new Case("aud", "other", "another tool"),
            new Case("aud", List.of(platform.clientId(), "other"), "another tool"),
            new Case("azp", "other", "another tool"),
            new Case("exp", null, "out of date"),
            new Case("iat", now + 31, "out of date"),
            new Case("nbf", now + 31, "out of date"),
            new Case("nonce", "other", "another launch"),
            new Case("nonce", null, "another launch"),
            new Case("sub", null, "sub"),
            new Case(CLAIM + "deployment_id", null, "deployment"),
            new Case(CLAIM + "version", "1.1", "version"),
            new Case(CLAIM + "message_type", "LtiSubmissionReviewRequest", "message_type"),
            new Case(CLAIM + "context", List.of(), "context"),
            new Case(CLAIM + "resource_link", null, "resource_link"))) {
      platform.tamper(claims -> claims.compute(one.claim(), (name, old) -> one.value()));
      assertLaunchRefused(one.cause());
    }
  }

  @ParameterizedTest
  @CsvSource({"89, 200", "90, 403"})
  void moodlesTokenLastsItsMinuteAndTheAllowedSkew(int seconds, int status) {
    Map<String, String> form = authorised();
    linked.site.clock().advance(Duration.ofSeconds(seconds));
    assertThat(browser.post("/lti/launch", form).status()).isEqualTo(status);
  }

  @Test
  void aLaunchWorksOnce() {
    Map<String, String> form = authorised();
    Client.Answer first = browser.post("/lti/launch", form);
    String entrance = first.response().previousResponse().orElseThrow().uri().getPath();
    browser.send("/signout", Map.of());

    assertRefused(browser, browser.post("/lti/launch", form), "already been used");
    assertRefused(browser, browser.get(entrance), "already been used");
    form.put("state", authorised().get("state"));
    assertRefused(browser, browser.post("/lti/launch", form), "another launch");
  }

  @Test
  void aLaunchCannotBePassedToAnotherBrowser() {
    Client victim = campus.browser().withHeader("Origin", platform.root());
    assertRefused(victim, victim.post("/lti/launch", authorised()), "cookie");

    Map<String, String> form = authorised();
    String entrance = browser.withoutRedirects().post("/lti/launch", form).header("Location");
    assertRefused(victim, victim.get(entrance), "already been used");
    assertThat(browser.get(entrance).header("Location")).isEqualTo("/my/1/sheet");
  }

  @Test
  void anotherDeploymentIsRefusedUntilItIsAcceptedAndIsThenKeptApart() {
    platform.tamper(claims -> claims.put(CLAIM + "deployment_id", "<b>2"));
    assertLaunchRefused("deployment");
    assertThat(linked.staff.get("/platforms").text())
        .contains("deployment ID <b>2 is not registered");

    linked.staff.send("/platforms/1/deployment", Map.of("deployment", "3"));
    assertThat(linked.column("SELECT deployments FROM lti_platform")).containsExactly("[\"1\"]");
    linked.staff.send("/platforms/1/deployment", Map.of("deployment", "<b>2"));
    platform.tamper(claims -> claims.put(CLAIM + "deployment_id", "<b>2"));
    assertLaunchRefused("not ready");
  }

  @Test
  void anotherPlatformWithTheSameIdsReachesNothingHere() {
    try (Campus other =
        new Campus(linked.site.root(), linked.staff, Dialect.MOODLE, linked.site.clock())) {
      assertThat(other.course().id()).isEqualTo(campus.course().id());
      var twin = other.course().addActivity("Lab", linked.activity.custom(), 100);
      User student = other.course().enrol("Анна", "Лис", anna.email(), StandInRole.STUDENT);
      assertRefused(browser, other.open(browser, twin, student), "not ready");

      Map<String, String> form = Campus.authorised(browser, other.platform().login(twin, student));
      form.put("state", authorised().get("state"));
      assertRefused(browser, browser.post("/lti/launch", form), "signature");
    }
  }

  @Test
  void keysAreKeptAndANewOneIsFetched() {
    campus.signedIn(linked.activity, anna);
    assertThat(platform.calls("keys")).isEqualTo(1);
    platform.rotateKey();
    campus.signedIn(linked.activity, anna);
    assertThat(platform.calls("keys")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"TEST_STUDENT, test student", "OBSERVER, Only the course"})
  void whoeverIsNeitherStudentNorTeacherGetsNoLine(StandInRole role, String cause) {
    campus.course().enrol(anna, role);
    assertLaunchRefused(cause);
  }

  @Test
  void teachingElsewhereMakesNobodyATeacherHere() {
    campus.course().enrol(anna, StandInRole.STUDENT_WHO_TEACHES_ELSEWHERE);
    assertThat(campus.open(linked.activity, anna).path()).isEqualTo("/my/1/sheet");
    assertThat(campus.picker(browser, campus.course(), anna).text()).contains("Only a teacher");
  }

  @Test
  void onlyTheFirstPagesMayBeFramedAndOnlyByTheirPlatform() {
    String allowed = "frame-ancestors " + platform.root();
    Client.Answer offer =
        campus
            .browser()
            .withHeader("Sec-Fetch-Dest", "iframe")
            .post("/lti/login", platform.login(linked.activity, anna));
    Client.Answer picker = campus.picker(browser, campus.course(), campus.teacher());
    for (Client.Answer framed : List.of(offer, picker)) {
      assertThat(framed.header("Content-Security-Policy")).endsWith(allowed);
      assertThat(framed.page().select("nav, [action$=signout]")).isEmpty();
    }
    assertThat(offer.page().select("a[target=_blank]").attr("href")).contains("/lti/login?");
    assertThat(campus.open(linked.activity, anna).header("Content-Security-Policy"))
        .endsWith("frame-ancestors 'none'");

    Map<String, String> stranger = Map.of("iss", "https://other.example.test", "login_hint", "1");
    Client.Answer unknown = browser.post("/lti/login", stranger);
    assertThat(unknown.text()).contains("not registered", "platform ID https://other.example.test");
    linked.site.clock().advance(Duration.ofHours(1));
    Client.Answer ended = browser.submit(picker, Map.of());
    assertThat(ended.text()).contains("has ended");
    for (Client.Answer refusal : List.of(unknown, ended)) {
      assertThat(refusal.header("Content-Security-Policy")).endsWith(allowed);
    }
  }

  @Test
  void aLoginNeedsNoMoreThanTheIssuerAndSetsACookieThatCrossesSites() {
    Client.Answer answer =
        browser
            .withoutRedirects()
            .get(
                "/lti/login?"
                    + Client.encoded(Map.of("iss", platform.issuer(), "login_hint", "1&x")));
    assertThat(answer.header("Location"))
        .startsWith(platform.authUrl() + "?")
        .contains("login_hint=1%26x&state=");
    assertThat(answer.header("Set-Cookie"))
        .contains("Secure", "HttpOnly", "SameSite=None", "Partitioned");
  }

  @Test
  void thePlatformsUkrainianIsFollowedUntilALanguageIsChosen() {
    Consumer<Map<String, Object>> ukrainian =
        claims -> claims.put(CLAIM + "launch_presentation", Map.of("locale", "uk"));
    platform.tamper(ukrainian);
    assertThat(campus.open(browser, linked.activity, anna).text()).contains("Варіант 1");
    browser.get("/my?lang=en");
    platform.tamper(ukrainian);
    assertThat(campus.open(browser, linked.activity, anna).text()).contains("Variant 1");
  }

  @Test
  void aFormThatMetAnEndedSessionGoesOnAfterANewLaunch() {
    Map<String, String> sheet = campus.open(browser, linked.activity, anna).form();
    linked.site.clock().advance(Duration.ofHours(13));
    Client.Answer held = browser.post("/my/1/sheet", Client.with(sheet, Map.of("h", "77")));
    assertThat(held.text()).contains("Open the activity there again");

    campus.open(browser, linked.activity, anna);
    Client.Answer resumed =
        browser.post(held.page().select("[data-resume]").attr("action"), held.form());
    assertThat(resumed.form()).containsEntry("h", "77");
  }
}
