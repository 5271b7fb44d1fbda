package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** The last attempt's feedback on the editable sheet, and the ways to hand that sheet in. */
class CorrectingTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Тестенко Ірина", 1);
  private final Client me = site.as(student);
  private final String sheet = room.myPath() + "/sheet";

  @AfterEach
  void stop() {
    site.close();
  }

  private void change(String setting, String value) {
    site.as(room.instructor()).submit(room.staffPath() + "/settings", Map.of(setting, value));
  }

  private int used() {
    return room.attempts(student).size();
  }

  @ParameterizedTest
  @CsvSource({"score, 0, 0", "hints, 1, 0", "full, 1, 1"})
  void theSheetCarriesAsMuchAsTheLevelAllows(String level, int notes, int values) {
    change("feedback", level);
    room.handIn(student, room.withH(student, 100));
    Document page = me.get(sheet).page();
    assertThat(page.select("[data-score]").attr("data-score")).isEqualTo("95");
    assertThat(page.select("#h[data-verdict=wrong]:not([readonly])")).hasSize(notes);
    assertThat(page.select("[data-verdict]").isEmpty()).isEqualTo(notes == 0);
    assertThat(page.select(".note")).hasSize(notes);
    assertThat(page.select(".right")).hasSize(values);
    assertThat(page.select("[data-worked]")).hasSize(values);
  }

  @Test
  void aBlankCellsValueStaysBackOnTheEditableSheetToo() {
    change("feedback", "full");
    room.handIn(student, Map.of("t.3", "99"));
    assertThat(
            me.get(sheet).page().select("[data-worked], .player, [data-verdict=blank] + * .right"))
        .isEmpty();
  }

  @Test
  void theAttemptsPageIsTheSheetOnlyWhileTheDraftIsThatAttempt() {
    String attempt = room.myPath() + "/attempts/1";
    assertThat(me.submit(sheet, room.withH(student, 100)).path()).isEqualTo(attempt);
    assertThat(me.get(attempt).page().select("#h:not([readonly])")).hasSize(1);

    me.send(room.myPath() + "/draft", room.withH(student, 101));
    assertThat(me.get(attempt).page().select("#h[readonly][data-verdict=wrong]").val())
        .isEqualTo("100");
    assertThat(me.get(sheet).page().select("#h:not([data-verdict])").val()).isEqualTo("101");
  }

  @Test
  void theAssignmentsMainActionIsTheSheetOnlyUntilItHasAHundred() {
    String mainAction = "a.primary[href='" + sheet + "']";
    room.handIn(student, Map.of("h", "7"));
    assertThat(me.get(room.myPath()).page().select(mainAction)).hasSize(1);

    room.handIn(student, room.right(student));
    assertThat(me.get(room.myPath()).page().select(mainAction)).isEmpty();
    assertThat(me.get(room.myPath()).text()).contains("See the task and your sheet");
  }

  @ParameterizedTest
  @CsvSource({"8, 6", "9, 5", "'', 6"})
  void aSpareRowFollowsUnlessTheStudentsOwnShiftEndsTheTrace(String next, int rows) {
    room.handIn(student, Map.of("trace.5.matched", "1", "trace.5.next", next));
    assertThat(me.get(sheet).page().select(".trace tbody tr")).hasSize(rows);
  }

  @Test
  void anotherCodingTakesTheHashesVerdictsAndLeavesTheRest() {
    change("coding", "own");
    Map<String, String> fields = room.withH(student, 100);
    room.handIn(student, fields);
    me.send(room.myPath() + "/draft", Client.with(fields, Map.of("coding.a", "9")));
    assertThat(me.get(sheet).page().select("[data-verdict]").eachAttr("name"))
        .contains("h", "rkShifts", "f.1")
        .doesNotContain("p", "t.0", "hits");
  }

  @Test
  void anUnreadableCellLeavesTheOtherVerdicts() {
    room.handIn(student, room.withH(student, 100));
    Document page = me.submit(sheet, Map.of("p", "1 2")).page();
    assertThat(page.select("#p[aria-invalid]:not([data-verdict]), #h[data-verdict=wrong]"))
        .hasSize(2);
  }

  @Test
  void aSheetFromPaperIsThereToCorrect() {
    room.enterPaper(student, room.withH(student, 100), site.wiring().now());
    me.submit(sheet, Map.of("retyped.h", room.right(student).get("h")));
    assertThat(room.grade(student).points()).isEqualByComparingTo(room.grade(student).maxPoints());
  }

  @Test
  void theQuestionIsTheSameForRightAndWrongValuesAndSpendsNothing() {
    Map<String, String> right = Client.with(room.right(student), Map.of("ask", "", "hits", ""));
    String asked = me.submit(sheet, right).page().expectFirst("#confirm:not([hidden])").outerHtml();
    Map<String, String> wrong =
        Client.with(right, Map.of("h", "100", "f.2", "9", "trace.1.matched", "7"));
    assertThat(me.submit(sheet, wrong).page().expectFirst("#confirm").outerHtml())
        .isEqualTo(asked)
        .contains("#hits");
    assertThat(used()).isZero();
  }

  @Test
  void theDraftsAddressHandsInOnlyWhenToldTo() {
    String draft = room.myPath() + "/draft";
    assertThat(me.send(draft, Map.of("hand-in", "")).body()).contains("\"state\":\"blank\"");
    me.send(draft, room.right(student));
    assertThat(used()).isZero();
    assertThat(me.send(draft, Client.with(room.right(student), Map.of("hand-in", ""))).body())
        .isEqualTo(
            "{\"state\":\"accepted\",\"revision\":1,\"location\":\""
                + room.myPath()
                + "/attempts/1\"}");
  }

  @Test
  void whileWorkIsGradedTheHomePageLeadsToItFirst() {
    for (Client visitor : new Client[] {site.guest(), me}) {
      Document home = visitor.get("/").page();
      assertThat(home.expectFirst("main a").attr("href")).isEqualTo("/my");
      assertThat(home.text()).doesNotContain("need to sign in", "need not sign in");
    }
    site.clock().set(room.assignment().settings().schedule().closes().plusSeconds(120));
    assertThat(site.guest().get("/").page().select("[data-own-work]")).isEmpty();
  }
}
