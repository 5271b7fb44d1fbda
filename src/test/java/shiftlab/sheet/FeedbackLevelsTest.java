package shiftlab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Cell.Kind;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;

class FeedbackLevelsTest {
  /** With so large a prime, a right hash cannot turn up in the feedback by chance. */
  private static final Task TASK = Task.of("abcabdabcabcabdabcaadcb", "bcabdabcaadcb", 1_000_003);

  private static final Solution SOLUTION = Solution.of(TASK, Coding.alphabetical(TASK));

  /** Everything that the template is given for a sheet with wrong and blank hashes. */
  private static String everythingShown(FeedbackLevel level) {
    Sheet sheet =
        new Sheet.Builder(TASK, SOLUTION.coding())
            .number(Kind.H, 0, 5)
            .number(Kind.T, 0, 7)
            .number(Kind.T, 1, 8)
            .build();
    SheetState state = SheetState.of(new Reading.Read(sheet), Scheme.DEFAULT, Marking.CELLS, level);
    return SheetView.editable(
            SheetTask.whole(TASK), TypedSheet.of(sheet), state, 0, Messages.in(Language.EN))
        .toString();
  }

  private static Set<String> numbersIn(String text) {
    return Set.copyOf(List.of(text.split("\\D+")));
  }

  @Test
  void hintsGiveTheStepWithTheStudentsNumbersAndNoRightValue() {
    String shown = everythingShown(FeedbackLevel.HINTS);
    assertThat(shown)
        .contains("(10·(7 − 0·5) + 1) mod 1000003 = ?")
        .doesNotContain("10¹²", "10^12");
    assertThat(numbersIn(shown))
        .doesNotContain("" + SOLUTION.hashing().unreducedH(), "" + SOLUTION.rabinKarp().p());
    SOLUTION
        .rabinKarp()
        .windows()
        .forEach(window -> assertThat(numbersIn(shown)).doesNotContain("" + window.hash()));
  }

  @Test
  void fullFeedbackGivesTheRightValues() {
    assertThat(numbersIn(everythingShown(FeedbackLevel.FULL)))
        .contains(
            "" + SOLUTION.rabinKarp().p(),
            "" + SOLUTION.rabinKarp().t(1),
            "" + SOLUTION.rabinKarp().t(2));
  }

  @Test
  void theScoreLevelGivesNoVerdictOrStep() {
    assertThat(everythingShown(FeedbackLevel.SCORE))
        .contains("PartScore[section=HASHES")
        .doesNotContain("Mark[", "Note[", "Blank[", "Finding[");
  }
}
