package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.testing.Campus.awaitGrade;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.platform.Health;
import shiftlab.testing.platform.StandInActivity;
import shiftlab.testing.platform.User;

/**
 * In the backup, Anna's 70 is sent, Oleh's 30 still waits, and Ada has no grade. The platform has
 * since got 90, 40 and 50 for them.
 */
@Tag("slow")
class RestoredGradesTest {
  private static final String PAGE = "/assignments/1/platform";

  private final LinkedClass linked = new LinkedClass();
  private final StandInActivity column = linked.activity;
  private final User anna = linked.campus.student("Лис", "Анна", "");
  private final User oleh = linked.campus.student("Яр", "Олег", "");
  private final User ada = linked.campus.student("Бук", "Ада", "");
  private StandInActivity later;

  @BeforeEach
  void restore() {
    List<Student> lines = Stream.of(anna, oleh, ada).map(linked::lineOf).toList();
    linked.override(lines.get(0), "70");
    linked.awaitRow("sent", "70");
    linked.platform.health(Health.DOWN);
    linked.override(lines.get(1), "30");
    linked.awaitRow("waiting", "not available");
    Path backup = linked.site.folder().backUp("test");
    linked.platform.health(Health.UP);
    linked.site.clock().advance(Duration.ofSeconds(1));
    linked.override(lines.get(0), "90");
    linked.override(lines.get(1), "40");
    linked.override(lines.get(2), "50");
    later = linked.campus.course().addActivity("Opened later", column.custom(), 100);
    linked.campus.open(later, anna);
    awaitGrade(later, anna, "90");
    linked.settle();
    assertThat(grades()).containsExactly("90", "40", "50");
    linked.site.restore(backup);
  }

  @AfterEach
  void stop() {
    linked.close();
  }

  private List<String> grades() {
    return Stream.of(anna, oleh, ada)
        .map(user -> column.grade(user).map(String::valueOf).orElse("none"))
        .toList();
  }

  private boolean isAsked() {
    return !linked.staff.get("/assignments/1").page().select("[data-restored]").isEmpty();
  }

  @Test
  void nothingOlderGoesOutUntilStaffAnswerAndAChangeGoesAsUsual() {
    linked.campus.open(later, anna);
    linked.site.restart();
    linked.staff.send(PAGE, Map.of());
    linked.settle();
    assertThat(grades()).containsExactly("90", "40", "50");
    assertThat(later.grade(anna)).map(String::valueOf).contains("90");
    assertThat(linked.scores().page().select("tr[data-state=sent]").text()).doesNotContain("Лис");
    linked.awaitRow("unconfirmed", "70 of 100");
    assertThat(isAsked()).isTrue();

    linked.override(linked.lineOf(ada), "55");
    linked.removeOverride(linked.lineOf(oleh));
    linked.settle();
    assertThat(grades()).containsExactly("90", "none", "55");
    assertThat(isAsked()).isTrue();
  }

  @Test
  void sendingAgainClearsOnlyOnRequest() {
    assertThat(isAsked()).isTrue();
    linked.staff.send(PAGE, Map.of("all", ""));
    linked.settle();
    assertThat(grades()).containsExactly("70", "30", "50");
    assertThat(isAsked()).isFalse();

    linked.staff.send(PAGE, Map.of("all", "", "clear", "on"));
    linked.settle();
    assertThat(grades()).containsExactly("70", "30", "none");
  }

  @Test
  void leavingThePlatformAsItIsEndsTheQuestion() {
    linked.staff.send(PAGE, Map.of("leave", ""));
    linked.site.restart();
    linked.settle();
    assertThat(grades()).containsExactly("90", "40", "50");
    assertThat(isAsked()).isFalse();
    linked.awaitRow("unconfirmed", "70 of 100");
  }
}
