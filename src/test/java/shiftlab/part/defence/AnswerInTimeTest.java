package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shiftlab.testing.Client;

class AnswerInTimeTest extends DefenceFixture {
  @Test
  void anAnswerCountsIfTheRoomEndsAfterItHasArrived() {
    openRoom();
    begin(olena);
    Client phone = site.as(olena);
    Map<String, String> answers = right(olena, 0);
    Instant end = defender(olena).last().orElseThrow().at();
    site.clock().set(end.minusSeconds(1));
    site.clock()
        .whenRead(
            () -> {
              if (StackWalker.getInstance()
                  .walk(frames -> frames.anyMatch(one -> one.getClassName().endsWith("Guards")))) {
                site.clock().set(end.plusSeconds(1));
              }
            });

    assertThat(phone.send(mine + "/draft", answers).body()).contains("\"saved\"");
    assertThat(grade(olena).line("defence").orElseThrow().earned()).isPositive();
  }
}
