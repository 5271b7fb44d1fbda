package shiftlab.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import shiftlab.account.Student;
import shiftlab.attempt.ServedTask;
import shiftlab.grade.Change;
import shiftlab.grade.ChangeLog;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;
import shiftlab.variant.VariantSet;

/** A signed-in instructor with a class of their own. */
public abstract class SetsFixture {
  public final TestSite site = new TestSite();
  public final Classroom room = new Classroom(site.wiring());
  public final Client teacher = site.as(room.instructor());
  protected final String sets = room.coursePath() + "/sets";

  @AfterEach
  protected void stop() {
    site.close();
  }

  protected static String idOf(String setPath) {
    return setPath.substring(setPath.lastIndexOf('/') + 1);
  }

  /** Returns the copy's path. */
  protected String copyHandout() {
    return teacher.send(sets + "/lab5/copy", Map.of()).path();
  }

  protected void use(String setPath) {
    assertThat(teacher.submit(room.staffPath() + "/settings", Map.of("set", idOf(setPath))).path())
        .isEqualTo(room.staffPath());
  }

  protected VariantSet stored(String setPath) {
    return site.wiring().sets().find(idOf(setPath)).orElseThrow();
  }

  protected ServedTask taskOf(Student student) {
    return site.wiring().tasks().taskOf(room.assignment(), student);
  }

  protected Student opening(String name, int number) {
    Student student = room.enrol(name, number);
    assertThat(site.as(student).get(room.myPath() + "/sheet").status()).isEqualTo(200);
    return student;
  }

  protected List<Change> logged(Change.Kind kind) {
    return site.wiring().log().of(room.assignment()).stream()
        .map(ChangeLog.Entry::change)
        .filter(change -> change.kind() == kind)
        .toList();
  }
}
