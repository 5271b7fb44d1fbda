package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Campus;
import shiftlab.testing.Client;
import shiftlab.testing.platform.User;

/** Viewing as a student and archiving, in a course that is opened from a platform. */
class LaunchedStaffTest {
  private final LinkedClass linked = new LinkedClass();
  private final Campus campus = linked.campus;

  @AfterEach
  void stop() {
    linked.close();
  }

  @Test
  void aTeacherViewsAsAStudentAndNothingIsSent() {
    Client teacher = campus.signedIn(linked.activity, campus.teacher());
    String mine = teacher.send("/assignments/1/student-view", Map.of()).path();
    assertThat(teacher.submit(mine + "/sheet", Map.of("h", "1")).path())
        .isEqualTo(mine + "/attempts/1");

    User witness = linked.settle();
    assertThat(linked.column("SELECT user_id FROM lti_score")).containsExactly(witness.id());
    assertThat(linked.students()).hasSize(1);

    assertThat(linked.staff.get("/courses/1/settings").page().select("[data-disconnect] li"))
        .hasSize(1);
    linked.staff.send("/courses/1/disconnect", Map.of());
    assertThat(teacher.get(mine).path()).isEqualTo("/signin");
  }

  @Test
  void anArchivedCourseLetsItsPeopleReadAndTakesNobodyNew() {
    User anna = campus.student("Лис", "Анна", "anna@example.test");
    linked.lineOf(anna);
    linked.staff.submit("/courses/1/archiving", Map.of());

    assertThat(campus.open(linked.activity, anna).path()).isEqualTo("/my/1");
    assertThat(campus.open(linked.activity, campus.student("Новий", "Іван", "")).text())
        .contains("takes no new students");
    assertThat(linked.students()).hasSize(1);
    assertThat(campus.picker(campus.browser(), campus.course(), campus.teacher()).text())
        .contains("this course is archived");
    Client teacher = campus.signedIn(linked.activity, campus.teacher());
    assertThat(teacher.get("/assignments/1/gradebook").text()).contains("Анна");
    assertThat(teacher.send("/courses/1/archiving", Map.of("archived", "false")).status())
        .isEqualTo(403);
  }
}
