package shiftlab.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Schedule;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.testing.Classroom;
import shiftlab.testing.Sheets;

/**
 * A class whose deadline has just passed, in which every student has handed in three worksheets.
 */
final class BusyClass {
  private static final int GROUP_SIZE = 30;

  private final Wiring wiring;
  private final Classroom room;
  private final Instant due;
  private final Random random = new Random(5);

  private BusyClass(Wiring wiring) {
    this.wiring = wiring;
    room = new Classroom(wiring);
    due = wiring.now().minus(Duration.ofDays(2));
    Duration open = Duration.ofDays(14);
    room.change(usual -> usual.with(new Schedule(due.minus(open), due, due.plus(open))));
  }

  static Classroom of(Wiring wiring, int size) {
    BusyClass busy = new BusyClass(wiring);
    wiring
        .database()
        .change(() -> IntStream.range(0, size).mapToObj(busy::enrol).forEach(busy::work));
    return busy.room;
  }

  private Student enrol(int place) {
    Identity identity =
        new Identity(
            "Вигаданенко Мар’яна " + place,
            "КН-" + (101 + place / GROUP_SIZE),
            place % GROUP_SIZE + 1,
            "student" + place + "@example.edu",
            String.valueOf(10_000 + place));
    return wiring.students().add(room.course().id(), identity);
  }

  /** A misunderstanding comes first, and then slips. One student in ten is late. */
  private void work(Student student) {
    ServedTask served = wiring.tasks().open(room.assignment(), student);
    // A sheet that repeats an earlier one would be no attempt.
    Set<Sheet> sheets = new LinkedHashSet<>();
    List<Mistake> mistakes = new ArrayList<>(List.of(Mistake.values()));
    Collections.shuffle(mistakes, random);
    mistakes.stream()
        .filter(mistake -> SimulatedStudent.exposes(served.task(), served.coding(), mistake))
        .findFirst()
        .ifPresent(
            mistake ->
                sheets.add(SimulatedStudent.withMistake(served.task(), served.coding(), mistake)));
    while (sheets.size() < 3) {
      int slips = sheets.size() < 2 ? 2 : random.nextInt(2);
      sheets.add(SimulatedStudent.withSlips(served.task(), served.coding(), slips, random));
    }
    Instant at =
        random.nextInt(10) == 0 ? due : due.minus(Duration.ofHours(12 + random.nextInt(150)));
    for (Sheet sheet : sheets) {
      at = at.plus(Duration.ofMinutes(10 + random.nextInt(170)));
      room.handIn(student, Sheets.fields(sheet), at);
    }
  }
}
