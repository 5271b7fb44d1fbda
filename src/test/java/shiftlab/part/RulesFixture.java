package shiftlab.part;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import shiftlab.account.Student;
import shiftlab.assignment.Schedule;
import shiftlab.grade.GradeLine;
import shiftlab.testing.Classroom;
import shiftlab.testing.TestData;

/**
 * A student in an assignment with the default settings, for tests that call the rules without a
 * server.
 */
public abstract class RulesFixture {
  protected final TestData data = new TestData();
  protected final Classroom room = new Classroom(data.wiring());
  protected final Student student = room.enrol("Непарна Олена", 1);
  protected final Schedule schedule = room.assignment().settings().schedule();
  protected final Instant onTime = schedule.opens().plus(Duration.ofDays(1));
  protected final Instant late = schedule.due().plusSeconds(60);

  @AfterEach
  protected void stop() {
    data.close();
  }

  protected BigDecimal score() {
    return room.grade(student).score();
  }

  protected GradeLine line(String id) {
    return room.grade(student).line(id).orElseThrow();
  }
}
