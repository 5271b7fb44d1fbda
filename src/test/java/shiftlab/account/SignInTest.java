package shiftlab.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.security.Secrets;
import shiftlab.security.Throttle;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

class SignInTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Тестенко Ірина", 1);
  private final String code = room.codeOf(student);

  @AfterEach
  void stop() {
    site.close();
  }

  private static Client.Answer withCode(Client client, String code) {
    return client.send("/signin", Map.of("code", code));
  }

  private static Client.Answer withPassword(Client client, String password) {
    return client.send("/signin/staff", Map.of("login", "teacher", "password", password));
  }

  @Test
  void caseDashesAndCyrillicLookAlikesAreForgiven() {
    assertThat(AccessCode.typed("авсе—нкмр тхОІ–оз12"))
        .isEqualTo(AccessCode.typed("ABCE-HKMP-TX01-0312"));
    String sloppy =
        " " + code.toLowerCase(Locale.ROOT).replace("-", " ").replace('0', 'о').replace('a', 'а');
    assertThat(withCode(site.guest(), sloppy).path()).isEqualTo("/my");
    assertThat(withCode(site.guest(), code.substring(1)).text()).contains("this has 15");
  }

  @Test
  void secretsAreStoredOnlyAsHashes() throws IOException {
    String token = site.wiring().sessions().start(student, Duration.ofHours(1));
    String stored = Files.readString(site.folder().backUp("test"), StandardCharsets.ISO_8859_1);
    assertThat(stored)
        .contains("$argon2id$")
        .doesNotContain(code, code.replace("-", ""), token, Classroom.PASSWORD);
  }

  @Test
  void aSessionSurvivesARestartAndEndsInTime() {
    Client me = site.guest();
    withCode(me, code);
    site.restart();
    assertThat(me.get("/my").path()).isEqualTo("/my");
    site.clock().advance(Duration.ofHours(13));
    assertThat(me.get("/my").path()).isEqualTo("/signin");
  }

  @Test
  void theSessionCookieIsHiddenFromScriptsAndOtherSites() {
    HttpResponse<byte[]> signedIn =
        withCode(site.guest(), code).response().previousResponse().orElseThrow();
    assertThat(signedIn.headers().allValues("Set-Cookie"))
        .filteredOn(cookie -> cookie.startsWith("shiftlab_session"))
        .singleElement()
        .asString()
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotContain("Secure");
  }

  @Test
  void aFormPostedAfterTheSessionEndedIsSavedButNotHandedIn() {
    Client me = site.guest();
    withCode(me, code);
    Client.Answer sheet = me.get(room.myPath() + "/sheet");
    site.clock().advance(Duration.ofHours(13));
    Client.Answer held = me.submit(sheet, room.right(student));
    Client.Answer mistyped = me.submit(held, Map.of("code", "0000"));
    Client.Answer back = me.submit(mistyped, Map.of("code", code));
    assertThat(back.text()).contains("signed in again");
    assertThat(back.form()).containsAllEntriesOf(room.right(student));
    assertThat(room.attempts(student)).isEmpty();
  }

  @Test
  @Tag("slow")
  void aGuesserIsThrottledWhileEveryoneBehindTheSameAddressGetsIn() {
    Client guesser = site.guest();
    List<Integer> statuses =
        IntStream.range(0, 12)
            .mapToObj(i -> withCode(guesser, "0000-0000-0000-0000").status())
            .toList();
    assertThat(statuses).startsWith(422).endsWith(429);
    Client hall = site.guest();
    for (int i = 0; i < 1_000; i++) {
      withCode(hall.withCookie("shiftlab_csrf", Secrets.token()), "0000-0000-0000-0000");
    }
    assertThat(withCode(site.guest(), "0000-0000-0000-0000").status()).isEqualTo(429);
    List<Student> class300 =
        site.wiring()
            .database()
            .write(
                () ->
                    IntStream.rangeClosed(2, 301)
                        .mapToObj(n -> room.enrol("Студент " + n, n))
                        .toList());
    for (AccessCodes.Slip slip : site.wiring().codes().issue(class300, Secrets.token())) {
      assertThat(withCode(guesser, slip.code().printed()).text()).contains(slip.student().name());
    }
  }

  @Test
  @Tag("slow")
  void wrongPasswordsDoNotLockOutTheInstructorsOwnBrowser() {
    Client own = site.guest();
    assertThat(withPassword(own, Classroom.PASSWORD).path()).isEqualTo("/courses");
    own.send("/signout", Map.of());
    Client prankster = site.guest();
    for (int i = 0; i < 10; i++) {
      assertThat(withPassword(prankster, "guess").status()).isEqualTo(422);
    }
    assertThat(withPassword(prankster, Classroom.PASSWORD).status()).isEqualTo(429);
    assertThat(withPassword(own, Classroom.PASSWORD).path()).isEqualTo("/courses");
    site.clock().advance(Throttle.WINDOW);
    assertThat(withPassword(site.guest(), Classroom.PASSWORD).path()).isEqualTo("/courses");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//other.example",
        "https://other.example",
        "/%5Cother.example",
        "/my/..//other.example"
      })
  void signingInLeadsOnlyToThisSite(String next) {
    assertThat(site.guest().submit("/signin?next=" + next, Map.of("code", code)).response().uri())
        .hasToString(site.root() + "/my");
  }

  @Test
  void aNewCodeEndsTheOldOneAndItsSessions() {
    Client me = site.guest();
    withCode(me, code);
    String fresh =
        site.as(room.instructor())
            .send(room.coursePath() + "/students/" + student.id() + "/code", Map.of())
            .page()
            .select("[data-code]")
            .text();
    assertThat(me.get("/my").path()).isEqualTo("/signin");
    assertThat(withCode(me, code).text()).contains("no such code");
    assertThat(withCode(me, fresh).path()).isEqualTo("/my");
  }

  @Test
  void aChangedPasswordSignsOtherDevicesOut() {
    Client laptop = site.as(room.instructor());
    Client phone = site.as(room.instructor());
    laptop.submit(
        "/account",
        Map.of("current-password", Classroom.PASSWORD, "new-password", "інший довгий пароль"));
    assertThat(laptop.get("/courses").path()).isEqualTo("/courses");
    assertThat(phone.get("/courses").path()).isEqualTo("/signin/staff");
    assertThat(withPassword(phone, "інший довгий пароль").path()).isEqualTo("/courses");
  }
}
