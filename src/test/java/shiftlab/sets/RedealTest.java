package shiftlab.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Assignment;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.part.RulesFixture;
import shiftlab.part.written.WrittenPart;

class RedealTest extends RulesFixture {
  /** The work is committed after the redeal has looked, while it waits for its turn to write. */
  @Test
  @Timeout(60)
  void workThatArrivesDuringARedealKeepsItsTask() throws InterruptedException {
    room.weigh(10, WrittenPart.CONCLUSION);
    Student classmate = room.enrol("Парний Тарас", 2);
    Wiring wiring = data.wiring();
    Assignment before = room.assignment();
    ServedTask task = wiring.tasks().open(before, student);
    ServedTask idle = wiring.tasks().open(before, classmate);
    Settings old = before.settings();
    Settings.Tasks personal = old.tasks().from(Settings.Tasks.PERSONAL);
    Assignment after = before.with(old.with(personal));
    Thread redeal =
        new Thread(() -> wiring.variantChanges().redeal(before, after, room.instructor(), ""));

    wiring
        .database()
        .change(
            () -> {
              redeal.start();
              while (redeal.isAlive() && redeal.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
              }
              room.answer(student, Map.of(0, "Just in time"), wiring.now());
            });
    redeal.join();

    assertThat(wiring.tasks().taskOf(before, student)).isEqualTo(task);
    assertThat(wiring.tasks().taskOf(before, classmate).task()).isNotEqualTo(idle.task());
  }
}
