package shiftlab.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** The set-up link, invitations and the join link. */
class LinksTest {
  private static final Map<String, String> ACCOUNT =
      Map.of(
          "name",
          "Колега Вигаданий",
          "login",
          "colleague",
          "password",
          Classroom.PASSWORD,
          "title",
          "Алгоритми");

  private final TestSite site = new TestSite();

  @AfterEach
  void stop() {
    site.close();
  }

  private String linkOn(Client.Answer page) {
    return page.page().select(".to-copy").text().substring(site.root().length());
  }

  private String openJoinLink(Classroom room) {
    return linkOn(
        site.as(room.instructor()).send(room.coursePath() + "/join-link", Map.of("open", "true")));
  }

  private static Map<String, String> claim(String name) {
    return Map.of("name", name, "group", "кн 21", "number", "4");
  }

  @Test
  void onlyTheLatestSetUpLinkWorksAndOnlyOnce() {
    String old = "/setup/" + site.site().setUpToken();
    site.restart();
    String link = "/setup/" + site.site().setUpToken();
    assertThat(site.guest().get(old).status()).isEqualTo(404);
    assertThat(site.guest().submit(link, Client.with(ACCOUNT, Map.of("password", "short"))).text())
        .contains("at least 10");
    assertThat(site.guest().submit(link, ACCOUNT).path()).isEqualTo("/courses/1");
    assertThat(site.guest().send(link, ACCOUNT).status()).isEqualTo(410);
  }

  @Test
  void anInvitationLetsOneColleagueIntoOneCourse() {
    Classroom room = new Classroom(site.wiring());
    Classroom other = new Classroom(site.wiring(), "other");
    String link =
        linkOn(site.as(room.instructor()).send(room.coursePath() + "/invitations", Map.of()));
    Client colleague = site.guest();
    assertThat(colleague.submit(link, Client.with(ACCOUNT, Map.of("login", "Other"))).text())
        .contains("taken");
    assertThat(colleague.submit(link, ACCOUNT).path()).isEqualTo(room.coursePath());
    assertThat(colleague.get(other.coursePath()).status()).isEqualTo(404);
    assertThat(site.guest().get(link).status()).isEqualTo(404);
  }

  @Test
  void anInvitationRunsOut() {
    Classroom room = new Classroom(site.wiring());
    String link = "/invite/" + site.wiring().courses().invite(room.course());
    site.clock().advance(Courses.INVITATION_KEPT);
    assertThat(site.guest().get(link).text()).contains("has run out");
  }

  @Test
  void aListedStudentJoinsTheirOwnLineOnceHoweverOftenThePageIsSent() {
    Classroom room = new Classroom(site.wiring());
    Student listed = room.enrol("Мар’яненко Ґанна", 4);
    Client me = site.guest();
    Client.Answer form = me.get(openJoinLink(room));
    String code = me.submit(form, claim("мар'яненко ґанна")).page().select("[data-code]").text();
    assertThat(me.submit(form, claim("мар'яненко ґанна")).text()).contains(code);
    assertThat(site.wiring().codes().owner(AccessCode.typed(code)).orElseThrow().id())
        .isEqualTo(listed.id());
    assertThat(site.wiring().students().all(room.course().id())).hasSize(1);
  }

  @Test
  void aSecondClaimToANumberGetsNoOnesWorkAndIsShownToTheInstructor() {
    Classroom room = new Classroom(site.wiring());
    Student first = room.enrol("Перша Ганна", 4);
    room.codeOf(first);
    room.handIn(first, room.right(first));
    Client second = site.guest();
    second.submit(openJoinLink(room), claim("Перша Ганна"));
    assertThat(second.get(room.myPath() + "/attempts/1").status()).isEqualTo(404);
    assertThat(site.as(room.instructor()).get(room.coursePath() + "/students").text())
        .contains("Repeated numbers and names", "КН-21 No. 4");
  }

  @Test
  void aClosedJoinLinkStaysClosed() {
    Classroom room = new Classroom(site.wiring());
    String link = openJoinLink(room);
    site.as(room.instructor()).send(room.coursePath() + "/join-link", Map.of("open", "false"));
    assertThat(openJoinLink(room)).isNotEqualTo(link);
    assertThat(site.guest().get(link).text()).contains("closed");
  }
}
