package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumberingTest {
  private static List<Integer> dealt(List<Integer> numbers, int students) {
    return IntStream.rangeClosed(1, students)
        .map(new Numbering(numbers)::variantFor)
        .boxed()
        .toList();
  }

  @Test
  void aListNumberTakesItsOwnVariantAndTheOthersTakeTurns() {
    assertThat(dealt(List.of(1, 2, 4, 5), 10)).containsExactly(1, 2, 1, 4, 5, 2, 4, 5, 1, 2);
    assertThat(dealt(List.of(101, 102, 103), 4)).containsExactly(101, 102, 103, 101);
  }

  @Test
  void aSetWithoutGapsWrapsAround() {
    assertThat(dealt(List.of(1, 2, 3), 7)).containsExactly(1, 2, 3, 1, 2, 3, 1);
    assertThat(Numbering.of(VariantSet.handout()).skipped()).isEmpty();
  }

  @Test
  void onlyTheGapsAreSkippedAndAWideOneIsCutShort() {
    assertThat(new Numbering(List.of(1, 4, 6)).skipped())
        .containsExactly(
            new Numbering.Skipped(2, 1), new Numbering.Skipped(3, 4), new Numbering.Skipped(5, 6));
    assertThat(new Numbering(List.of(DraftSet.MAX_NUMBER)).skipped()).hasSize(50);
  }
}
