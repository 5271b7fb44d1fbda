package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.testing.Campus.awaitGrade;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** When a grade that was sent leaves the platform's column, and when it must stay. */
@Tag("slow")
class ClearedGradesTest {
  private LinkedClass linked;
  private StandInActivity column;
  private User anna;
  private Student line;

  private void startWithSeventySent(Dialect dialect) {
    linked = new LinkedClass(dialect);
    column = linked.activity;
    anna = linked.campus.student("Лис", "Анна", "");
    line = linked.lineOf(anna);
    linked.override(line, "70");
    linked.awaitRow("sent", "70");
    linked.site.clock().advance(Duration.ofSeconds(1));
  }

  @AfterEach
  void stop() {
    linked.close();
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void aRemovedOverrideIsClearedAndALaterGradeIsSent(Dialect dialect) {
    startWithSeventySent(dialect);
    linked.removeOverride(line);
    linked.settle();
    assertThat(column.grade(anna)).isEmpty();
    linked.awaitRow("cleared", "Лис");

    linked.override(line, "70");
    awaitGrade(column, anna, "70");
    assertThat(column.received(anna)).hasSize(3);
  }

  @Test
  void anExcusedStudentsGradeIsClearedAndReturnsWithoutTheExcuse() {
    startWithSeventySent(Dialect.MOODLE);
    String terms = "/assignments/1/terms?student=" + line.id();

    linked.confirm(terms, Map.of("excused", "on"));
    linked.awaitRow("cleared", "is excused");
    assertThat(column.grade(anna)).isEmpty();

    linked.site.clock().advance(Duration.ofSeconds(1));
    linked.confirm(terms, Map.of("excused", ""));
    awaitGrade(column, anna, "70");
  }

  @Test
  void aWithdrawnPaperSheetIsCleared() {
    startWithSeventySent(Dialect.MOODLE);
    User oleh = linked.campus.student("Яр", "Олег", "");
    Student other = linked.lineOf(oleh);
    String paper = "/assignments/1/students/" + other.id() + "/paper";
    linked.staff.submit(paper, linked.room.right(other));
    awaitGrade(column, oleh, "100");
    linked.site.clock().advance(Duration.ofSeconds(1));
    linked.confirm(paper + "/1/withdraw", Map.of("reason", "Not his"));
    linked.settle();
    assertThat(column.grade(oleh)).isEmpty();
    assertThat(column.grade(anna)).contains(new BigDecimal(70));
  }

  @Test
  void aClearingOutlastsAnOutageAndARestart() {
    startWithSeventySent(Dialect.MOODLE);
    linked.platform.health(Health.DOWN);
    linked.removeOverride(line);
    linked.awaitRow("waiting", "not available");
    linked.site.restart();
    linked.platform.health(Health.UP);
    linked.settle();
    assertThat(column.grade(anna)).isEmpty();
  }

  @Test
  void anUnlinkedUserLosesTheGradeAndTheRightOneGetsIt() {
    startWithSeventySent(Dialect.MOODLE);
    linked.staff.send("/courses/1/students/" + line.id() + "/unlink", Map.of());
    linked.settle();
    assertThat(column.grade(anna)).isEmpty();

    User namesake = linked.campus.student("Лис", "Анна", "");
    String merge =
        "/courses/1/students/" + line.id() + "/merge?with=" + linked.lineOf(namesake).id();
    Client.Answer merging = linked.staff.get(merge);
    linked.staff.apply(merging);
    awaitGrade(column, namesake, "70");
    linked.awaitRow("cleared", "Лис");

    linked.override(linked.lineOf(anna), "20");
    awaitGrade(column, anna, "20");
  }

  @Test
  void anActivityThatTurnsToAnotherAssignmentKeepsNoGradeOfTheOld() {
    startWithSeventySent(Dialect.MOODLE);
    StandInActivity other =
        linked.campus.link(
            linked.campus.course(),
            linked.campus.teacher(),
            Map.of("assignment", "new", "title", "Друга"));
    column.setCustom(other.custom());
    assertThat(linked.campus.open(column, linked.campus.teacher()).path())
        .isEqualTo("/assignments/2");
    linked.settle(2);
    assertThat(column.grade(anna)).isEmpty();
  }

  @Test
  void aGradeThatWasNeverTakenLeavesNoTroubleBehind() {
    startWithSeventySent(Dialect.MOODLE);
    User oleh = linked.campus.student("Яр", "Олег", "");
    Student other = linked.lineOf(oleh);
    linked.campus.course().enrol(oleh, StandInRole.TEACHER);
    linked.override(other, "10");
    linked.awaitRow("refused", "Яр");
    linked.removeOverride(other);
    linked.settle();
    assertThat(linked.staff.get("/assignments/1").page().select("[data-troubled]")).isEmpty();
  }

  @Test
  void removingErasingAndDisconnectingClearNothing() {
    startWithSeventySent(Dialect.MOODLE);
    linked.site.wiring().students().setRemoved(line, true);
    linked.settle();
    linked.site.wiring().erasure().erase(line);
    User witness = linked.settle();
    linked.staff.send("/courses/1/disconnect", Map.of());
    linked.site.restart();
    assertThat(column.grade(anna)).contains(new BigDecimal(70));
    assertThat(column.grade(witness)).isPresent();
  }
}
