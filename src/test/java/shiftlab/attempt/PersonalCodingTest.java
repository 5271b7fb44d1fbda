package shiftlab.attempt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.search.Coding;
import shiftlab.search.Hashing;
import shiftlab.search.Letters;
import shiftlab.search.RabinKarpRun;
import shiftlab.search.Task;
import shiftlab.testing.Sheets;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

class PersonalCodingTest {
  private static boolean hasSpuriousHit(Task task, Coding coding) {
    return !RabinKarpRun.of(new Hashing(task, coding)).spurious().isEmpty();
  }

  private static boolean anyCodingHasOne(Task task, List<Integer> digits) {
    if (digits.size() == task.alphabet().length) {
      return hasSpuriousHit(task, Coding.inOrder(task, digits));
    }
    return IntStream.range(0, task.radix())
        .filter(digit -> !digits.contains(digit))
        .anyMatch(
            digit ->
                anyCodingHasOne(task, Stream.concat(digits.stream(), Stream.of(digit)).toList()));
  }

  @Test
  void thereIsASpuriousHitWhereverAnyCodingGivesOne() {
    for (Variant variant : VariantSet.handout().variants()) {
      Task task = variant.task();
      boolean possible = anyCodingHasOne(task, List.of());
      for (long seed = 0; seed < 20; seed++) {
        assertThat(hasSpuriousHit(task, PersonalCoding.choose(task, seed)))
            .as("variant " + variant.number())
            .isEqualTo(possible);
      }
    }
  }

  @Test
  void aStudentKeepsOneCodingAndClassmatesGetOthers() {
    Task task = Sheets.variant(1);
    assertThat(PersonalCoding.choose(task, 5)).isEqualTo(PersonalCoding.choose(task, 5));
    assertThat(
            IntStream.range(0, 30).mapToObj(seed -> PersonalCoding.choose(task, seed)).distinct())
        .hasSizeGreaterThan(20);
  }

  @Test
  void aHopelessSearchEndsWithSmallDigits() {
    String text = "abcdefghijklmnopqrstuvwxyz".repeat(3);
    Task task =
        new Task(
            Letters.of(text), Letters.of(text.substring(0, 30)), Integer.MAX_VALUE, Task.MAX_RADIX);
    assertThat(PersonalCoding.choose(task, 1).byLetter().values())
        .hasSize(26)
        .doesNotHaveDuplicates()
        .allMatch(digit -> digit < 256);
  }
}
