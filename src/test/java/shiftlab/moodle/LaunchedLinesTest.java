package shiftlab.moodle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.testing.platform.Dialect;
import shiftlab.testing.platform.StandInRole;
import shiftlab.testing.platform.User;

/** What a platform's habits must not leave on a course's list. */
class LaunchedLinesTest {
  @Test
  void aVariableThatCanvasLeftUnexpandedIsNobodysId() {
    try (LinkedClass linked = new LinkedClass(Dialect.CANVAS)) {
      User anna = linked.campus.student("Лис", "Анна", "$Person.email.primary");
      Student line = linked.lineOf(anna);
      assertThat(line.identity().externalId()).isEmpty();
      assertThat(line.identity().email()).isEmpty();
    }
  }

  @Test
  void aNonEditingTeachersLineGoesAtTheirLaunchUnlessItHasAGrade() {
    try (LinkedClass linked = new LinkedClass()) {
      User assistant = linked.campus.course().enrol("Ярина", "Бук", "", StandInRole.ASSISTANT);
      User promoted = linked.campus.student("Лис", "Анна", "");
      linked.save(linked.fetch(), Map.of());
      linked.override(linked.lineOf(promoted), "70");
      linked.campus.course().enrol(promoted, StandInRole.ASSISTANT);
      assertThat(linked.students()).hasSize(2);

      linked.campus.open(linked.activity, assistant);
      linked.campus.open(linked.activity, promoted);
      assertThat(linked.students()).extracting(Student::name).containsExactly("Лис Анна");
      assertThat(linked.fetch().form().get("order")).doesNotContain("Бук");
    }
  }
}
