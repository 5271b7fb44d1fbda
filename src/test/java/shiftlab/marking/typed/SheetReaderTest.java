package shiftlab.marking.typed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.typed.Reading.FieldError;
import shiftlab.search.ArbitraryTasks;
import shiftlab.search.Notation;
import shiftlab.search.Solution;
import shiftlab.search.Task;

class SheetReaderTest {
  private final Task task = Task.of("abab", "ab", 7);

  @Property(seed = "7")
  void aRightSheetStillScores100WhenItIsTyped(
      @ForAll(supplier = ArbitraryTasks.class) Solution solution) {
    Sheet right = Sheet.solved(solution);
    TypedSheet posted = TypedSheet.from(TypedSheet.of(right).fields());
    Sheet read =
        ((Reading.Read) SheetReader.read(solution.task(), Notation.HANDOUT, posted)).sheet();
    assertThat(read).isEqualTo(right);
    assertThat(Marks.of(read).score(Scheme.DEFAULT).total()).isEqualByComparingTo("100");
  }

  @Test
  void everyUnreadableFieldIsNamedInTheOrderOfTheSheet() {
    assertThat(errors(Map.of("positions", "x", "t.1", "1 2", "h", "10^50")))
        .containsExactly(
            new FieldError("h", ReadingProblem.TOO_MANY_DIGITS, "40"),
            new FieldError("t.1", ReadingProblem.SEVERAL_NUMBERS, ""),
            new FieldError("positions", ReadingProblem.NOT_A_SET, ""));
  }

  @ParameterizedTest
  @CsvSource({"1, DIGIT_REPEATED, a", "10, DIGIT_OUT_OF_RANGE, 9", "'', DIGIT_MISSING, ''"})
  void aBadCodingIsReportedAtItsLetter(String digit, ReadingProblem problem, String detail) {
    assertThat(errors(Map.of("coding.a", "1", "coding.b", digit)))
        .containsExactly(new FieldError("coding.b", problem, detail));
  }

  @Test
  void aDashMayStandForTheBorderWhereNothingMatched() {
    assertThat(errors(Map.of("trace.1.matched", "0", "trace.1.border", "–"))).isEmpty();
    assertThat(errors(Map.of("trace.1.matched", "1", "trace.1.border", "–"))).hasSize(1);
  }

  @Test
  void aTracePastTheLimitIsRefused() {
    assertThat(errors(Map.of("trace.200.next", "1"))).isEmpty();
    assertThat(errors(Map.of("trace.201.next", "1")))
        .containsExactly(new FieldError("trace.200.next", ReadingProblem.TOO_MANY_ROWS, "200"));
  }

  private List<FieldError> errors(Map<String, String> form) {
    return SheetReader.read(task, Notation.HANDOUT, TypedSheet.from(form))
            instanceof Reading.Unreadable unreadable
        ? unreadable.errors()
        : List.of();
  }
}
