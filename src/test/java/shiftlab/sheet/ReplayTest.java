package shiftlab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Cell;
import shiftlab.marking.FeedbackLevel;
import shiftlab.marking.Marks;
import shiftlab.marking.Scheme;
import shiftlab.marking.Sheet;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.marking.typed.Reading;
import shiftlab.marking.typed.TypedSheet;
import shiftlab.search.Coding;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.HandoutExamples;

class ReplayTest {
  private static final TestSite SITE = new TestSite();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rabin-karp|h|4|h = 10⁴ mod 13 = 3",
        "rabin-karp|p|4|completes the hash: p = 7",
        "rabin-karp|t.0|4|completes the hash: t₀ = 8",
        "rabin-karp|t.1|4|t₁ = (10·(8 − 2·3) + 2) mod 13",
        "rabin-karp|hits|6|The hash at shift 12 equals p",
        "rabin-karp|hits|3, 6, 12|The hash at shift 3 is not p",
        "rabin-karp|spurious|none|the hit at shift 12 is spurious",
        "rabin-karp|rkShifts|7|occurs at shift 6",
        "kmp|f.8|2|is “ababab”, so f[8] = 6",
        "kmp|trace.2.matched|4|T[6] = a and P[4] = b differ",
        "kmp|trace.2.border|2|2 + 3 − 1 = 4",
        "kmp|trace.4.next|13|5 + 9 − 0 = 14",
        "kmp|kmpShifts|16|occurs at shift 15",
        "kmp|positions|16, 20|No shift is left"
      })
  void fullFeedbackOpensThePlayerAtTheStepOfTheFirstWrongCell(
      String example, String cell, String typed, String told) {
    Solution solution = example.equals("kmp") ? HandoutExamples.kmp() : HandoutExamples.rabinKarp();
    Map<String, String> fields = Sheets.right(solution.task(), solution.coding());
    fields.put(cell, typed);

    Document page = SITE.guest().post("/examples/" + example + "/try", fields).page();

    assertThat(page.select(".note [data-replay]").eachAttr("data-replay")).containsExactly(cell);
    assertThat(page.select(".player .now").text()).contains(told);
    Element steps = page.expectFirst(".player .steps");
    assertThat(steps.child(Integer.parseInt(steps.attr("data-start"))).text()).contains(told);
  }

  @Test
  void aRowAtAShiftThatKmpSkipsOpensAtTheJumpOverIt() {
    Map<String, String> fields =
        Map.of("trace.1.next", "1", "trace.2.matched", "3", "trace.2.next", "2");
    SheetTask worksheet = SheetTask.whole(HandoutExamples.kmp().task());
    Reading.Read read = (Reading.Read) worksheet.read(TypedSheet.from(fields));
    Replay replay =
        Replay.of(new Cell(Cell.Kind.MATCHED, 2), Marks.of(read.sheet()), Messages.in(Language.EN));
    // The opening step, then six comparisons, then the jump from 0 to 2.
    assertThat(replay.player().toString()).contains("start=7,");
  }

  @ParameterizedTest
  @EnumSource(FeedbackLevel.class)
  void aHandedInSheetHoldsTheRunsUnderFullFeedbackAlone(FeedbackLevel level) {
    SheetTask worksheet = SheetTask.whole(Sheets.variant(1));
    TypedSheet typed = TypedSheet.from(Map.of("h", "0", "f.1", "1"));
    SheetState state = SheetState.of(worksheet.read(typed), Scheme.DEFAULT, Marking.CELLS, level);
    String shown = SheetView.handedIn(worksheet, typed, state, Messages.in(Language.EN)).toString();
    assertThat(shown.split("PlayerView\\[", -1)).hasSize(level == FeedbackLevel.FULL ? 3 : 1);
  }

  @Test
  void hintsLinkEachDiagnosisToItsPracticeAndSendNoRun() {
    Task task = Sheets.variant(1);
    Sheet sheet =
        SimulatedStudent.withMistake(task, Coding.alphabetical(task), Mistake.TABLE_MINUS_ONE);
    Client.Answer answer = SITE.guest().post("/variants/1", Sheets.fields(sheet));
    assertThat(answer.page().select("[data-diagnosis=table-minus-one] a").eachAttr("href"))
        .contains("/mistakes/table-minus-one?back=/variants/1%23mistake-1");
    assertThat(answer.body()).doesNotContain("data-player", "data-comparisons");
  }
}
