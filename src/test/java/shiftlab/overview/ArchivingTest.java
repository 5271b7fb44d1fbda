package shiftlab.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Course;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Allowance;
import shiftlab.attempt.Receipt;
import shiftlab.part.Part;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** An archived course restricts nothing, takes nothing, and loses nothing. */
class ArchivingTest {
  private final TestSite site = new TestSite();
  private final Wiring wiring = site.wiring();
  private final Classroom room = new Classroom(wiring);
  private final Student olena = room.enrol("Вигадана Олена", 1);
  private final Client staff = site.as(room.instructor());
  private final Client me = site.as(olena);
  private final String archiving = room.coursePath() + "/archiving";
  private final String sheet = room.myPath() + "/sheet";

  @AfterEach
  void stop() {
    site.close();
  }

  private Client.Answer toggle() {
    return staff.submit(archiving, Map.of());
  }

  @Test
  void itIsFoldedAwayAndComesBackAndADoubleClickDoesNotUndoIt() {
    Client.Answer asked = staff.get(archiving);
    assertThat(asked.page().select("[data-running] li").text()).contains("Lab 5", "22 March 2027");
    staff.submit(asked, Map.of());
    Document list = staff.submit(asked, Map.of()).page();
    assertThat(list.select(".tiles a, .masthead nav a").eachAttr("href"))
        .doesNotContain(room.coursePath());
    assertThat(list.select("[data-archived] a").eachAttr("href"))
        .containsExactly(room.coursePath());
    assertThat(staff.send(archiving, Map.of()).status()).isEqualTo(400);

    assertThat(staff.get(archiving).text()).contains("may have seen their solutions", "Lab 5");
    toggle();
    assertThat(staff.get("/courses").page().select(".tiles a").eachAttr("href"))
        .containsExactly(room.coursePath());
  }

  @Test
  void itHoldsBackNoPublicPageAndNoOtherCourse() {
    Classroom other = new Classroom(wiring, "stranger");
    other.change(old -> old.with(old.schedule().moved(-60, other.course().zone())));
    Client theirs = site.as(other.enrol("Уявний Тарас", 1));

    assertThat(theirs.get(other.myPath() + "/solution").status()).isEqualTo(403);
    assertThat(wiring.holds().onExplorer()).isPresent();

    toggle();
    assertThat(theirs.get(other.myPath() + "/solution").status()).isEqualTo(200);
    assertThat(wiring.holds().onExplorer()).isEmpty();
    assertThat(wiring.holds().on(room.solution(olena).task())).isEmpty();
    assertThat(me.get(room.myPath() + "/solution").status()).isEqualTo(403);

    toggle();
    assertThat(theirs.get(other.myPath() + "/solution").status()).isEqualTo(403);
  }

  @Test
  void anOpenAssignmentPausesEvenUnderSpecialTermsAndKeepsTheDraft() {
    wiring.assignments().allow(room.assignment(), new Allowance(olena.id(), null, 300, 1));
    room.saveDraft(olena, Map.of("h", "111"));
    Client.Answer open = me.get(sheet);
    toggle();

    Client.Answer refused = me.submit(open, room.withH(olena, 222));
    assertThat(refused.status()).isEqualTo(403);
    assertThat(refused.body()).contains("222", "This course is archived");
    assertThat(room.attempts(olena)).isEmpty();
    assertThat(room.draft(olena)).containsEntry("h", "111");
    assertThat(staff.get(room.coursePath()).page().select(".tiles .tag").text())
        .isEqualTo("closed");

    toggle();
    assertThat(me.submit(sheet, room.right(olena)).path()).endsWith("/attempts/1");
  }

  @Test
  void aScheduledAssignmentDoesNotOpen() {
    room.change(old -> old.with(old.schedule().moved(7, room.course().zone())));
    toggle();
    assertThat(me.get(sheet).status()).isEqualTo(403);
    site.clock().advance(Duration.ofDays(8));
    assertThat(room.handIn(olena, room.right(olena)).kind()).isEqualTo(Receipt.Kind.CLOSED);
  }

  @Test
  void aDefenceTakesNoAnswerAndNoNewcomerMeanwhile() {
    room.weigh(10, "defence");
    Student taras = room.enrol("Уявний Тарас", 2);
    Stream.of(olena, taras)
        .forEach(one -> room.part("defence", Part.class).letIn(room.teaching(), one));
    String defence = room.myPath() + "/parts/defence";
    Client.Answer questions = me.send(defence + "/begin", Map.of());
    Map<String, String> answer =
        questions.page().select(".quiz-step input").eachAttr("name").stream()
            .collect(Collectors.toMap(name -> name, name -> "1"));
    assertThat(wiring.holds().isAnyDefenceUnderWay()).isTrue();

    toggle();
    assertThat(wiring.holds().isAnyDefenceUnderWay()).isFalse();
    assertThat(me.submit(questions, answer).status()).isEqualTo(403);
    site.as(taras).send(defence + "/begin", Map.of());
    assertThat(room.attempts(taras, "defence")).isEmpty();

    toggle();
    assertThat(me.submit(questions, answer).page().select("[data-finished]")).isNotEmpty();
  }

  @Test
  void gradesAndExportsStayAsTheyWereAndCannotBeChanged() {
    site.clock().advance(Duration.ofDays(16));
    room.handIn(olena, room.withH(olena, 100));
    room.override(olena, "table", BigFraction.of(1, 2), "Made up");
    String export = staff.get(room.staffPath() + "/export/json").body();
    toggle();

    for (String form :
        List.of(
            "/settings",
            "/terms",
            "/release",
            "/delete",
            "/students/1/paper",
            "/students/1/override/total")) {
      assertThat(
              staff.send(room.staffPath() + form, Map.of("value", "1", "reason", "Made up")).text())
          .as(form)
          .contains("Nothing was changed");
    }
    for (String form : List.of("/new-assignment", "/import", "/settings", "/students/1/removal")) {
      assertThat(staff.send(room.coursePath() + form + "?x=/copy", Map.of()).status())
          .as(form)
          .isEqualTo(409);
    }
    assertThat(staff.get(room.staffPath() + "/export/json").body()).isEqualTo(export);
    assertThat(staff.get(room.staffPath() + "/gradebook").page().select("body").text())
        .contains("is archived", olena.name());
    assertThat(me.get(room.myPath() + "/attempts/1").status()).isEqualTo(200);
  }

  @Test
  void itsJoinLinkRestsUntilItIsBack() {
    wiring.courses().setJoinOpen(room.course(), true);
    String link = "/join/" + wiring.courses().get(room.course().id()).joinToken();
    toggle();
    assertThat(site.guest().get(link).text()).contains("closed");
    toggle();
    assertThat(site.guest().get(link).status()).isEqualTo(200);
  }

  @Test
  void itIsCopiedFromButNotIntoAndCanStillBeTriedAndErased() {
    toggle();
    assertThat(staff.get(room.staffPath() + "/copy").text())
        .contains("All your courses are archived");
    String copy = staff.submit(room.coursePath() + "/copy", Map.of()).path();
    assertThat(staff.get("/courses").page().select(".tiles a").eachAttr("href"))
        .containsExactly(copy);
    assertThat(staff.submit(room.staffPath() + "/copy", Map.of("course", "1")).status())
        .isEqualTo(422);
    staff.submit(room.staffPath() + "/copy", Map.of());
    assertThat(wiring.assignments().of(2)).hasSize(2);

    String tried = staff.send(room.staffPath() + "/student-view", Map.of()).path();
    assertThat(staff.submit(tried + "/sheet", Map.of("h", "1")).path())
        .isEqualTo(tried + "/attempts/1");
    staff.submit(
        room.coursePath() + "/erase", Map.of("saved", "on", "title", room.course().title()));
    assertThat(wiring.courses().all()).extracting(Course::id).containsExactly(2);
  }
}
