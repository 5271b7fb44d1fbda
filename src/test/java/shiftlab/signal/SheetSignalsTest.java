package shiftlab.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.account.Student;
import shiftlab.app.Wiring;
import shiftlab.assignment.Grading;
import shiftlab.assignment.Settings;
import shiftlab.attempt.ServedTask;
import shiftlab.db.DataFolder;
import shiftlab.marking.Cell;
import shiftlab.marking.Half;
import shiftlab.marking.Marks;
import shiftlab.marking.SheetSection;
import shiftlab.marking.Verdict;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.Guesser;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.roster.RosterEdits;
import shiftlab.search.Coding;
import shiftlab.search.Notation;
import shiftlab.search.Task;
import shiftlab.search.UsualCoding;
import shiftlab.signal.Signal.Kind;
import shiftlab.signal.Signal.Other;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestClock;

class SheetSignalsTest {
  private static final Task TASK = Sheets.variant(5);

  /** Wrong by no method on variant 5. */
  private static final Map<String, String> SLIPS = Map.of("f.4", "7", "f.7", "9", "f.9", "8");

  private final TestClock clock = new TestClock();
  private final Wiring wiring;
  private final Classroom room;
  private final Student source;
  private final Student taker;

  SheetSignalsTest(@TempDir Path folder) {
    wiring = Wiring.open(new DataFolder(folder), clock);
    room = new Classroom(wiring);
    source = holding("Зразковчук Олена", List.of(3, 7, 1, 9, 4, 6));
    taker = holding("Тестенко Тарас", List.of(8, 2, 5, 0, 7, 1));
  }

  @AfterEach
  void close() {
    wiring.close();
  }

  private Student holding(String name, List<Integer> digits) {
    Student student = room.enrol(name, 5);
    give(student, Coding.inOrder(TASK, digits));
    return student;
  }

  private void give(Student student, Coding coding) {
    wiring
        .tasks()
        .give(room.assignment(), student, new ServedTask(5, TASK, coding, true, Notation.HANDOUT));
  }

  private List<Signal> signals(Student student) {
    return wiring.signals().of(room.assignment()).of(student);
  }

  private Marks marks(Student student, int attempt) {
    return room.sheet(student, attempt).marks();
  }

  private void bothSlip() {
    List.of(source, taker)
        .forEach(student -> room.handIn(student, Client.with(room.right(student), SLIPS)));
  }

  private void guessThrice(Student student) {
    Guesser guesser = new Guesser(room.solution(student), Guesser.Style.UNIFORM, new Random(1));
    Stream.generate(guesser::next)
        .limit(3)
        .forEach(sheet -> room.handIn(student, Sheets.fields(sheet)));
  }

  @Test
  void takenHashesSignalTheTakerEvenAfterACorrectionAndBeforeTheSourceHandsIn() {
    room.handIn(taker, room.right(source));
    room.handIn(taker, room.right(taker));

    assertThat(signals(taker))
        .containsExactly(
            new Signal(
                Kind.CLASSMATES_CODING,
                taker.id(),
                null,
                null,
                1,
                List.of(new Other(source.id(), 0)),
                1,
                10,
                10));

    room.handIn(source, room.right(source));

    assertThat(signals(taker).get(0).others()).containsExactly(new Other(source.id(), 1));
    assertThat(signals(source)).isEmpty();
    assertThat(SheetEvidence.cells(Kind.CLASSMATES_CODING, marks(taker, 1), marks(source, 1)))
        .hasSize(10);
  }

  @Test
  void aCopyOfAClassmatesNamedMistakeStillShowsTheirCoding() {
    Map<String, String> mistaken =
        Sheets.fields(
            SimulatedStudent.withMistake(
                TASK, room.solution(source).coding(), Mistake.OUTGOING_KEPT));
    room.handIn(source, mistaken);
    room.handIn(taker, mistaken);

    assertThat(signals(taker)).extracting(Signal::kind).containsExactly(Kind.CLASSMATES_CODING);
    assertThat(signals(source)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aUsualCodingIsNobodysEvenIfAClassmateHoldsIt(UsualCoding usual) {
    Coding coding = usual.of(TASK).orElseThrow();
    Student third = holding("Умовнюк Леся", List.of(9, 0, 4, 2, 6, 3));
    give(source, coding);
    List.of(source, taker, third)
        .forEach(student -> room.handIn(student, Sheets.right(TASK, coding)));

    assertThat(marks(taker, 1).cellsThatAre(Verdict.WRONG)).hasSizeGreaterThan(5);
    assertThat(wiring.signals().of(room.assignment()).byStudent()).isEmpty();
  }

  @Test
  void aCodingThatTheStudentHadBeforeIsTheirOwn() {
    Coding own = room.solution(taker).coding();
    give(taker, room.solution(source).coding());
    room.handIn(taker, room.right(source));
    give(taker, own);
    room.handIn(taker, room.right(source));

    assertThat(marks(taker, 2).cellsThatAre(Verdict.WRONG)).hasSizeGreaterThan(5);
    assertThat(signals(taker)).isEmpty();
  }

  @Test
  void theSameSlipsSignalBothStudents() {
    bothSlip();

    assertThat(signals(source))
        .extracting(Signal::others)
        .containsExactly(List.of(new Other(taker.id(), 1)));
    assertThat(signals(taker))
        .containsExactly(
            new Signal(
                Kind.SAME_WRONG_VALUES,
                taker.id(),
                null,
                null,
                1,
                List.of(new Other(source.id(), 1)),
                1,
                3,
                3));
    assertThat(SheetEvidence.cells(Kind.SAME_WRONG_VALUES, marks(taker, 1), marks(source, 1)))
        .extracting(Cell::name)
        .containsExactlyInAnyOrderElementsOf(SLIPS.keySet());
  }

  private void handInLater(Student student, Map<String, String> slips) {
    clock.advance(Duration.ofMinutes(1));
    room.handIn(student, Client.with(room.right(student), slips));
  }

  @Test
  void oneSharedSlipSignalsOnlyWhoHadItLater() {
    handInLater(source, Map.of("f.4", "7"));
    handInLater(taker, Map.of("f.4", "7"));
    handInLater(source, Map.of("f.4", "7", "h", ""));

    assertThat(marks(source, 2).cellsThatAre(Verdict.WRONG)).hasSize(1);
    assertThat(signals(taker)).extracting(Signal::kind).containsExactly(Kind.SAME_WRONG_VALUES);
    assertThat(signals(source)).isEmpty();
  }

  @Test
  void oneSharedSlipAmongOthersIsChance() {
    handInLater(source, Map.of("f.4", "7"));
    handInLater(taker, Map.of("f.4", "7", "f.9", "8"));

    assertThat(wiring.signals().of(room.assignment()).byStudent()).isEmpty();
  }

  @Test
  void slipsThatCameWithTakenHashesDoNotSignalTheirSource() {
    Map<String, String> sheet = Client.with(room.right(source), SLIPS);
    List.of(source, taker).forEach(student -> room.handIn(student, sheet));

    assertThat(signals(taker))
        .extracting(Signal::kind)
        .containsExactly(Kind.CLASSMATES_CODING, Kind.SAME_WRONG_VALUES);
    assertThat(signals(source)).isEmpty();
  }

  @Test
  void onlyFiveClassmatesAreNamed() {
    for (int i = 0; i < 7; i++) {
      holding("Двійник " + i, List.of(3, 7, 1, 9, 4, 6));
    }
    room.handIn(taker, room.right(source));

    assertThat(signals(taker).get(0).others()).hasSize(5);
    assertThat(signals(taker).get(0).otherCount()).isEqualTo(8);
  }

  @Test
  void aHalfThatIsSwitchedOffIsNotCompared() {
    bothSlip();
    assertThat(signals(taker)).hasSize(1);
    Settings usual = room.assignment().settings();
    Grading hashesOnly = usual.grading().with(Map.of(SheetSection.HASHES.id(), 1), false);

    assertThat(wiring.signals().of(room.assignment().with(usual.with(hashesOnly))).byStudent())
        .isEmpty();
  }

  @Test
  void guessingIsOnTheLastAttemptAndRepeatingAWrongSheetIsNotGuessing() {
    guessThrice(taker);
    Map<String, String> wrong =
        Sheets.fields(
            new Guesser(room.solution(source), Guesser.Style.UNIFORM, new Random(2)).next());
    List.of("101", "102", "103")
        .forEach(h -> room.handIn(source, Client.with(wrong, Map.of("h", h))));

    Signal signal = signals(taker).get(0);
    assertThat(signal.kind()).isEqualTo(Kind.GUESSING);
    assertThat(signal.attempt()).isEqualTo(3);
    assertThat(signal.found()).isBetween(signal.outOf() / 2, signal.outOf());
    SheetFacts last = SheetFacts.of(marks(taker, 3));
    assertThat(last.unexplained(EnumSet.allOf(Half.class)).mapToObj(last::cell))
        .hasSizeGreaterThan(10)
        .isSubsetOf(marks(taker, 3).cellsThatAre(Verdict.WRONG));
    assertThat(signals(source)).isEmpty();
  }

  @Test
  void twoGuessersOfTheSameValuesAreOnlyGuessers() {
    List.of(source, taker).forEach(this::guessThrice);

    assertThat(SheetEvidence.cells(Kind.SAME_WRONG_VALUES, marks(taker, 1), marks(source, 1)))
        .hasSizeGreaterThan(10);
    assertThat(signals(taker)).extracting(Signal::kind).containsExactly(Kind.GUESSING);
  }

  @Test
  void withdrawnRemovedAndErasedWorkCountsForNothingAtOnce() {
    room.handIn(source, Client.with(room.right(source), SLIPS));
    room.enterPaper(taker, Client.with(room.right(taker), SLIPS), wiring.now());
    assertThat(signals(source)).hasSize(1);

    room.withdrawPaper(taker, 1);
    assertThat(signals(source)).isEmpty();

    room.handIn(taker, room.right(source));
    wiring.students().setRemoved(source, true);
    assertThat(signals(taker)).isEmpty();

    wiring.students().setRemoved(source, false);
    assertThat(signals(taker)).hasSize(1);

    wiring.erasure().erase(source);
    assertThat(signals(taker)).isEmpty();
  }

  @Test
  void twoLinesOfOneStudentDoNotSignalEachOtherOnceMerged() {
    room.handIn(source, Client.with(room.right(source), SLIPS));
    room.handIn(taker, Client.with(room.right(source), SLIPS));
    assertThat(signals(taker)).hasSize(2);

    new RosterEdits(wiring, room).merge(source, taker);

    assertThat(wiring.signals().of(room.assignment()).byStudent()).isEmpty();
  }
}
