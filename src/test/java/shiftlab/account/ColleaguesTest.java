package shiftlab.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;
import shiftlab.testing.TestSite;

/** Who may remove whom from a course's staff. */
class ColleaguesTest {
  private final TestSite site = new TestSite();
  private final Courses courses = site.wiring().courses();

  /** Their account is the older one, so an id cannot pass for seniority. */
  private final Instructor invited =
      site.wiring()
          .instructors()
          .add(new Instructors.Application("invited", "Колега Вигаданий", Classroom.PASSWORD))
          .orElseThrow();

  private final Classroom room = new Classroom(site.wiring());
  private final Instructor founder = room.instructor();

  @AfterEach
  void stop() {
    site.close();
  }

  private String removal(Instructor leaver) {
    return room.coursePath() + "/staff/" + leaver.id() + "/remove";
  }

  private void invite(Instructor colleague) {
    courses.accept(courses.invite(room.course()), colleague);
  }

  @Test
  void aColleagueCannotRemoveTheFounder() {
    invite(invited);
    Client colleague = site.as(invited);
    assertThat(
            colleague
                .get(room.coursePath() + "/settings")
                .page()
                .select("[data-colleague] a")
                .eachAttr("href"))
        .containsExactly(removal(invited));
    assertThat(colleague.send(removal(founder), Map.of()).text())
        .contains(founder.name() + " leads this course");
    assertThat(courses.staff(room.course())).containsExactly(founder, invited);
  }

  @Test
  void aRemovalIsConfirmedOnAPageThatNamesThem() {
    invite(invited);
    Client staff = site.as(founder);
    Client.Answer asked = staff.get(removal(invited));
    assertThat(asked.text()).contains("Колега Вигаданий (invited) will no longer see");
    assertThat(courses.staff(room.course())).hasSize(2);
    staff.submit(asked, Map.of());
    assertThat(staff.submit(asked, Map.of()).path()).isEqualTo(room.coursePath() + "/settings");
    assertThat(courses.staff(room.course())).containsExactly(founder);
  }

  @Test
  void theFounderLeavesUnlessAloneAndTheLongestServingLeadsAfterThem() {
    Client staff = site.as(founder);
    assertThat(staff.send(removal(founder), Map.of()).text()).contains("you cannot leave it");
    courses.addStaff(
        room.course().id(), site.wiring().instructors().addFromPlatform("Асистент Уявний"));
    invite(invited);

    assertThat(staff.submit(removal(founder), Map.of()).text()).contains("You have left");
    invite(founder);
    assertThat(courses.head(room.course())).contains(invited);
  }

  @Test
  void anUpgradeFindsTheFounderByWhoCameFirst(@TempDir Path home) throws IOException {
    Path old = Files.copy(Path.of("src/test/resources/databases/V13.db"), home.resolve("old.db"));
    Sql.rows(old, "INSERT INTO instructor VALUES (99, 'younger', 'Засновниця Вигадана', 'x')");
    Sql.rows(
        old, "INSERT INTO course (id, title, time_zone, made_up) VALUES (99, 'Old', 'UTC', FALSE)");
    Sql.rows(old, "INSERT INTO course_staff VALUES (99, 99), (99, 1)");
    try (TestSite upgraded = TestSite.holding(old)) {
      Courses stored = upgraded.wiring().courses();
      assertThat(stored.staff(stored.get(99))).extracting(Instructor::id).containsExactly(99, 1);
    }
  }
}
