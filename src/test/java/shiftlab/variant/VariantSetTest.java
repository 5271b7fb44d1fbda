package shiftlab.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import shiftlab.search.NaiveRun;
import shiftlab.search.Task;

/** The facts that docs/instructor/variants.md tells instructors. */
class VariantSetTest {
  private final VariantSet handout = VariantSet.handout();

  @Test
  void thereAreThirtyVariantsInLatinLettersThatFitTheRadix() {
    assertThat(numbersWhere(task -> task.alphabet().length <= task.radix()))
        .isEqualTo(IntStream.rangeClosed(1, 30).boxed().toList());
    assertThat(numbersWhere(task -> !(task.text() + "" + task.pattern()).matches("[a-z]+")))
        .isEmpty();
    assertThat(handout.find(31)).isEmpty();
  }

  @Test
  void twelveVariantsHaveNoOccurrence() {
    assertThat(numbersWhere(task -> NaiveRun.of(task).shifts().isEmpty()))
        .containsExactly(2, 7, 13, 14, 15, 16, 21, 22, 25, 27, 28, 30);
  }

  @Test
  void seventeenVariantsHaveTheAnswerFour() {
    assertThat(numbersWhere(task -> NaiveRun.of(task).shifts().equals(List.of(4)))).hasSize(17);
  }

  @Test
  void tenPatternsDoNotHaveTenLetters() {
    assertThat(numbersWhere(task -> task.m() != 10))
        .containsExactly(4, 11, 14, 17, 19, 21, 25, 26, 27, 28);
  }

  private List<Integer> numbersWhere(Predicate<Task> fact) {
    return handout.variants().stream()
        .filter(variant -> fact.test(variant.task()))
        .map(Variant::number)
        .toList();
  }
}
