package shiftlab.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.assignment.Grading;
import shiftlab.grade.ScoredAttempt;
import shiftlab.marking.Cell;
import shiftlab.part.RulesFixture;
import shiftlab.part.counts.CountsPart;
import shiftlab.roster.RosterEdits;
import shiftlab.testing.History;

/**
 * The last attempt counts, but the order of entering is not that of the times: the server's clock
 * is set back, or a paper is typed in later.
 */
class AttemptOrderTest extends RulesFixture {
  @BeforeEach
  void countTheLast() {
    room.count(Grading.Counted.LAST);
  }

  private Instant hour(int hour) {
    return onTime.plus(Duration.ofHours(hour));
  }

  private Receipt handIn(Student whose, int hour, int h) {
    return room.handIn(whose, room.withH(whose, h), hour(hour));
  }

  private void paper(int hour, int h) {
    room.enterPaper(student, room.withH(student, h), hour(hour));
  }

  /** What each attempt has for h, from the first to the last. */
  private List<String> order() {
    return room.grade(student).main().attempts().stream().map(this::h).toList();
  }

  private String counted() {
    return h(room.grade(student).main().counted());
  }

  private String h(ScoredAttempt attempt) {
    return room.sheet(student, attempt.number()).typed().text("h");
  }

  private int sheetThatTheCountsFollow() {
    return room.part(CountsPart.ID, CountsPart.class)
        .basis(room.assignment(), student)
        .sheetAttempt();
  }

  @Test
  void theLaterWorksheetCounts() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);

    assertThat(counted()).isEqualTo("102");
    assertThat(order()).containsExactly("101", "102");
    assertThat(sheetThatTheCountsFollow()).isEqualTo(2);
  }

  @Test
  void goingBackToTheFirstSheetIsAnAttemptAndRepeatingTheLastIsNone() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);

    assertThat(handIn(student, 3, 102).attempt()).isEqualTo(2);
    assertThat(handIn(student, 3, 101).attempt()).isEqualTo(3);
  }

  @Test
  void theLaterUploadCounts() {
    room.weigh(10, "program");
    room.upload(student, "program", "faulty", History.run(1), hour(5));
    room.upload(student, "program", "right", History.run(4), hour(2));

    assertThat(line("program").earned()).isEqualByComparingTo("10");
  }

  @Test
  void papersTakeTheirPlaceByTheirTime() {
    handIn(student, 5, 101);
    handIn(student, 2, 102);
    paper(3, 103);
    paper(1, 100);

    assertThat(order()).containsExactly("100", "101", "102", "103");
    assertThat(counted()).isEqualTo("103");
  }

  @Test
  void aPaperThatIsTypedInLastButCameFirstIsTheFirstForEveryRule() {
    room.handIn(student, room.right(student), hour(5));
    paper(1, 100);

    assertThat(score()).isEqualByComparingTo("100");
    assertThat(sheetThatTheCountsFollow()).isOne();
    assertThat(
            data.wiring()
                .insights()
                .of(room.assignment(), anyone -> true)
                .cells()
                .get(Cell.of(Cell.Kind.H))
                .first()
                .value())
        .isZero();
    assertThat(room.handIn(student, room.right(student), hour(6)).kind())
        .isEqualTo(Receipt.Kind.UNCHANGED);
  }

  @Test
  void aMergerKeepsTheOrderOfEachLine() {
    Student twin = room.enrol("Парний Тарас", 2);
    handIn(twin, 1, 100);
    handIn(student, 5, 101);
    handIn(student, 2, 102);
    handIn(twin, 1, 99);

    new RosterEdits(data.wiring(), room).absorb(student, twin);

    assertThat(order()).containsExactly("100", "99", "101", "102");
    assertThat(counted()).isEqualTo("102");
  }
}
