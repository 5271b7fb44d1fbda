package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shiftlab.attempt.Receipt;
import shiftlab.attempt.Receipt.Kind;

/** What uses an attempt, and what is refused. */
class HandInTest extends RulesFixture {
  private Receipt handIn(int h) {
    return room.handIn(student, room.withH(student, h));
  }

  @Test
  void differentConcurrentSheetsCannotExceedTheLimit() throws Exception {
    List<Callable<Receipt>> sheets =
        IntStream.range(100, 112).<Callable<Receipt>>mapToObj(h -> () -> handIn(h)).toList();
    ExecutorService senders = Executors.newFixedThreadPool(sheets.size());
    List<Kind> kinds = new ArrayList<>();
    try {
      for (Future<Receipt> receipt : senders.invokeAll(sheets)) {
        kinds.add(receipt.get().kind());
      }
    } finally {
      senders.shutdown();
    }

    assertThat(kinds).filteredOn(Kind.ACCEPTED::equals).hasSize(3);
    assertThat(kinds).filteredOn(Kind.NO_ATTEMPTS::equals).hasSize(9);
    assertThat(room.attempts(student)).hasSize(3);
  }

  @Test
  void workIsTakenThroughTheWholeMinuteOfClosing() {
    Instant closed = schedule.closes().plusSeconds(60);

    assertThat(room.handIn(student, room.right(student), closed.minusMillis(1)).kind())
        .isEqualTo(Kind.ACCEPTED);
    assertThat(room.handIn(student, room.withH(student, 100), closed).kind())
        .isEqualTo(Kind.CLOSED);
    assertThat(room.attempts(student)).hasSize(1);
  }

  @Test
  void aWithdrawnPaperUsesNoAttemptButKeepsItsNumberAndMayBeEnteredAgain() {
    handIn(100);
    handIn(101);
    room.enterPaper(student, Map.of("h", "4242"), onTime);
    assertThat(handIn(102).kind()).isEqualTo(Kind.NO_ATTEMPTS);

    room.withdrawPaper(student, 3);

    assertThat(handIn(102).attempt()).isEqualTo(4);
    assertThat(room.enterPaper(student, Map.of("h", "4242"), onTime).kind())
        .isEqualTo(Kind.ACCEPTED);
  }

  @Test
  void whatAStudentSentCannotBeWithdrawn() {
    handIn(100);

    room.withdrawPaper(student, 1);

    assertThat(room.attempts(student)).hasSize(1);
  }
}
