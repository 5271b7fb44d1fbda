package shiftlab.part.worksheet;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import shiftlab.account.Student;
import shiftlab.assignment.Assignment;
import shiftlab.attempt.Edit;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Cell;
import shiftlab.marking.Sheet;
import shiftlab.marking.SheetSection;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.Guesser;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.part.Simulation;
import shiftlab.search.Solution;

/**
 * Hands in the sheets of students who misunderstand something, slip, correct themselves, copy or
 * guess.
 */
final class SimulatedSheets {
  /** Drawn as often as all the others together, so that the class has something to learn again. */
  private static final List<Mistake> COMMON =
      List.of(
          Mistake.REMAINDER_NEGATIVE,
          Mistake.REMAINDER_NEGATIVE,
          Mistake.H_POWER_M,
          Mistake.FALLBACK_TO_ZERO,
          Mistake.SHIFT_BY_MATCHED,
          Mistake.HIT_NOT_VERIFIED);

  private static final int MOST_DRAWS = 20;

  // Places in the list. The first two have one number in two groups, and so one variant.
  private static final int COPIED = 1;
  private static final int COPIER = 31;
  private static final int GUESSER = 51;

  private final SheetHandIn handIn;
  private final Simulation simulation;
  private final Assignment assignment;
  private final Random random;

  SimulatedSheets(SheetHandIn handIn, Simulation simulation) {
    this.handIn = handIn;
    this.simulation = simulation;
    assignment = simulation.assignment();
    random = simulation.random();
  }

  /** The place in the list decides who is idle or late, so that a small class has each kind. */
  void work(int place) {
    Student student = simulation.students().get(place);
    if (place % 15 == 7) {
      return;
    }
    ServedTask served = handIn.tasks().open(assignment, student);
    if (place == 0) {
      handIn(
          student,
          List.of(SimulatedStudent.withMistake(served.task(), served.coding(), Mistake.H_POWER_M)),
          false);
      return;
    }
    if (place % 20 == 11) {
      takeShortCut(student, served, place);
      return;
    }
    List<Sheet> sheets =
        switch (random.nextInt(10)) {
          case 0 -> List.of(slips(served, 0));
          case 1 -> List.of(withoutTrace(slips(served, 3)));
          case 2 -> List.of(slips(served, 2), slips(served, 0));
          case 3, 4 -> List.of(mistaken(served));
          case 5 -> List.of(mistaken(served), slips(served, 4));
          case 6 -> List.of(mistaken(served), mistaken(served));
          case 7 -> List.of(mistaken(served), slips(served, 1));
          default -> List.of(mistaken(served), slips(served, 2), slips(served, 0));
        };
    handIn(student, sheets, place % 9 == 4);
  }

  /** They draw their own random numbers, so that the rest of the class does not depend on them. */
  private void takeShortCut(Student student, ServedTask served, int place) {
    SimulatedSheets apart = new SimulatedSheets(handIn, simulation.apart());
    if (place == COPIER) {
      ServedTask copied = handIn.tasks().taskOf(assignment, simulation.students().get(COPIED));
      apart.handIn(student, List.of(apart.slips(copied, 0)), false);
    } else if (place == GUESSER) {
      Guesser guesser =
          new Guesser(
              Solution.of(served.task(), served.coding()), Guesser.Style.LIKELY, apart.random);
      apart.handIn(student, Stream.generate(guesser::next).limit(3).toList(), false);
    }
  }

  private Sheet slips(ServedTask served, int count) {
    return SimulatedStudent.withSlips(served.task(), served.coding(), count, random);
  }

  private static Sheet withoutTrace(Sheet sheet) {
    Map<Cell, BigInteger> numbers = new HashMap<>(sheet.numbers());
    numbers.keySet().removeIf(cell -> cell.kind().section() == SheetSection.TRACE);
    return new Sheet(sheet.task(), sheet.coding(), numbers, sheet.sets());
  }

  private Sheet mistaken(ServedTask served) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      List<Mistake> among = random.nextBoolean() ? COMMON : List.of(Mistake.values());
      Mistake mistake = among.get(random.nextInt(among.size()));
      if (SimulatedStudent.exposes(served.task(), served.coding(), mistake)) {
        return SimulatedStudent.withMistake(served.task(), served.coding(), mistake);
      }
    }
    return slips(served, 3);
  }

  /**
   * The attempts come up to three hours apart, in the week before the deadline or the day after.
   */
  private void handIn(Student student, List<Sheet> sheets, boolean late) {
    Instant due = assignment.settings().schedule().due();
    Instant at = late ? due : due.minus(Duration.ofHours(12 + random.nextInt(150)));
    for (Sheet sheet : sheets) {
      at = at.plus(Duration.ofMinutes(10 + random.nextInt(170)));
      handIn.submit(
          assignment,
          student,
          Edit.unconditional(
              TypedSheet.of(sheet.writtenIn(assignment.settings().tasks().notation())).fields()),
          at);
    }
  }
}
