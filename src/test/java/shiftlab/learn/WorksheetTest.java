package shiftlab.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Client;
import shiftlab.testing.Client.Answer;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantSet;

class WorksheetTest {
  private static final TestSite SITE = new TestSite();
  private final Client guest = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private static String verdict(Document page, String cell) {
    return page.getElementsByAttributeValue("data-cell", cell).attr("data-verdict");
  }

  @Test
  void everyVariantIsListedAndItsRightSheetScoresAHundred() {
    List<String> links = guest.get("/").page().select("a[href^=/variants/]").eachAttr("href");
    assertThat(links).hasSize(30);
    for (int number = 1; number <= 30; number++) {
      Document page =
          guest.post(links.get(number - 1), Sheets.right(Sheets.variant(number))).page();
      assertThat(page.select("[data-score]").attr("data-score")).isEqualTo("100");
    }
  }

  @Test
  void aBlankSheetHasTheSameRowsWhateverTheLengthOfTheTrace() {
    assertThat(
            IntStream.rangeClosed(1, 30)
                .map(
                    number ->
                        guest.get("/variants/" + number).page().select(".trace tbody tr").size())
                .distinct())
        .hasSize(1);
  }

  @Test
  void aHalfFilledSheetIsMarked() {
    Document page =
        guest.post("/variants/1", Map.of("h", "10^9", "f.1", " 00 ", "f.2", "1")).page();
    assertThat(Stream.of("h", "p", "f.1", "f.2").map(cell -> verdict(page, cell)))
        .containsExactly("correct", "blank", "correct", "wrong");
    assertThat(page.select("[data-score]").attr("data-score")).isEqualTo("5.91");
    assertThat(page.select("[name=h]").val()).isEqualTo("10^9");
  }

  @ParameterizedTest
  @EnumSource(Mistake.class)
  void aMistakeIsNamedInBothLanguages(Mistake mistake) {
    Variant variant =
        VariantSet.handout().variants().stream()
            .filter(
                each ->
                    SimulatedStudent.exposes(
                        each.task(), Coding.alphabetical(each.task()), mistake))
            .findFirst()
            .orElseThrow();
    Map<String, String> fields =
        Sheets.fields(
            SimulatedStudent.withMistake(
                variant.task(), Coding.alphabetical(variant.task()), mistake));
    for (Language language : Language.values()) {
      Document page =
          guest.post("/variants/" + variant.number() + "?lang=" + language.code(), fields).page();
      assertThat(page.select("[data-diagnosis=" + mistake.id() + "]").text())
          .contains(Messages.in(language).get("diagnosis." + mistake.id() + ".advice"));
    }
  }

  @Test
  void unreadableTextComesBackWithAMessageAtItsCellAndNoMarks() {
    Answer answer =
        guest.post(
            "/variants/1",
            "application/x-www-form-urlencoded",
            "h=12&t.0=1+2&t.1=50%&hits=%3Cb%3Ex".getBytes(UTF_8));
    Document page = answer.page();
    assertThat(answer.status()).isEqualTo(422);
    assertThat(Stream.of("h", "t.0", "t.1", "hits").map(name -> page.getElementById(name).val()))
        .containsExactly("12", "1 2", "50%", "<b>x");
    assertThat(page.getElementById("t.0-said").text()).contains("several numbers");
    assertThat(page.select(".notice.error a").eachAttr("href"))
        .containsExactly("#t.0", "#t.1", "#hits");
    assertThat(page.select("[data-verdict], [data-score]")).isEmpty();
  }

  @Test
  void twoLettersWithOneDigitAreUnreadable() {
    Map<String, String> fields = Sheets.right(Sheets.variant(1));
    fields.put("coding.c", "0");
    assertThat(guest.post("/variants/1", fields).page().getElementById("coding.c-said").text())
        .isEqualTo("The letter a already has this digit.");
  }

  @Test
  void withoutScriptsARowIsAddedAndTheLanguageSwitchedWithNothingLostOrMarked() {
    Document longer = guest.post("/variants/1", Map.of("rows", "5", "p", "7")).page();
    Document ukrainian =
        guest.post("/variants/1?lang=uk", Map.of("action", "keep", "p", "7")).page();
    assertThat(longer.select(".trace tbody tr")).hasSize(5);
    assertThat(ukrainian.select("h1").text()).isEqualTo("Варіант 1");
    assertThat(List.of(longer, ukrainian))
        .allMatch(
            page ->
                page.getElementById("p").val().equals("7")
                    && page.select("[data-score]").isEmpty());
    assertThat(guest.get("/").page().select("html").attr("lang")).isEqualTo("uk");
  }

  @Test
  void theExamplesShowEverySubstitutionAndTheirWorksheetsShowRightValues() {
    assertThat(guest.get("/examples/rabin-karp").text())
        .contains(
            "h = 10⁴ mod 13 = 3",
            "p = 31415 mod 13 = 7",
            "t₁ = (10·(8 − 2·3) + 2) mod 13 = 22 mod 13 = 9",
            "letters differ: 12.");
    assertThat(guest.get("/examples/kmp").page().select("table tbody tr").eachText())
        .containsExactly("0 5 3 2", "2 3 1 4", "4 1 0 5", "5 9 0 14", "14 0 – 15", "15 10 1 24");
    Document page =
        guest.post("/examples/rabin-karp/try", Map.of("h", "3", "t.0", "8", "t.1", "5")).page();
    assertThat(page.getElementById("t.1-said").text()).contains("right: 9");
    assertThat(page.select("[data-note=t.1]").text())
        .contains("(10·(8 − 2·3) + 2) mod 13 = ?", "22 mod 13 = 9");
  }

  @Test
  void badRequestsGetAFriendlyPageThatNamesTheCause() {
    Map<Answer, String> causes =
        Map.of(
            guest.get("/variants/31"), "404 There is no variant 31",
            guest.get("/variants/x"), "404 There is no page",
            guest.get("/nowhere"), "404 There is no page",
            guest.post("/healthz", Map.of()), "405 This address does not take",
            guest.post("/variants/1", Map.of("h", "1".repeat(300_000))),
                "413 What was sent is larger than the limit of 256 KB",
            guest.post("/variants/1", "application/json", "{}".getBytes(UTF_8)),
                "415 The request is not a form");
    causes.forEach(
        (answer, cause) ->
            assertThat(answer.status() + " " + answer.page().select(".lead").text())
                .startsWith(cause));
    assertThat(guest.post("/variants/1", Map.of("trace.999999.next", "1")).text())
        .contains("at most 200 rows");
    assertThat(guest.get("/healthz").body()).isEqualTo("ok");
  }

  @Test
  void theTraceSaysWhyItsRowsWereNotAllChecked() {
    Task task = Sheets.variant(4);
    Map<String, String> fields = Sheets.right(task);
    assertThat(traceNotice(fields)).isEmpty();
    fields.remove("trace.2.next");
    assertThat(traceNotice(fields))
        .startsWith("Checking stopped in the row at shift " + fields.get("trace.1.next") + ",");
    fields.keySet().removeIf(name -> name.matches("trace\\.[2-9]\\..*"));
    assertThat(traceNotice(fields)).startsWith("The trace is not finished.");
    assertThat(
            traceNotice(
                Sheets.fields(
                    SimulatedStudent.withMistake(
                        task, Coding.alphabetical(task), Mistake.NEXT_AS_DISTANCE))))
        .endsWith("converted to shifts.");
  }

  private String traceNotice(Map<String, String> fields) {
    return guest.post("/variants/4", fields).page().select("#trace-notice").text();
  }

  @Test
  void carriedCellsAreExplainedOnlyWhereThereAreSome() {
    Map<String, String> fields = Sheets.right(Sheets.variant(4));
    fields.put("kmpShifts", "5");
    assertThat(guest.post("/variants/4", fields).page().select(".summary").text())
        .contains("Mistake 1 of 1")
        .doesNotContain("carr", "Further cells");
    fields.put("positions", "6");
    assertThat(guest.post("/variants/4", fields).page().select(".summary").text())
        .contains(
            "Mistake 1 of 1", "Further cells to redo because of it: 1.", "A carried cell follows");
  }

  @Test
  void aMethodWithoutARuleIsCalledUnknownAndItsFirstStepIsShown() {
    Map<String, String> fields = Sheets.right(Sheets.variant(4));
    // Each hash is three more than the last.
    List<Integer> hashes = List.of(12, 15, 18, 2, 5, 8, 11, 14, 17);
    for (int shift = 0; shift < hashes.size(); shift++) {
      fields.put("t." + shift, hashes.get(shift).toString());
    }
    Document page = guest.post("/variants/4", fields).page();
    assertThat(page.select("[data-unknown-method]").eachAttr("data-unknown-method"))
        .containsExactly("t.1");
    assertThat(page.select("[data-diagnosis]")).isEmpty();
  }

  @Test
  void aStripHasWideSquaresOnlyForLongNumbers() {
    Task task = Sheets.variant(4);
    assertThat(guest.post("/variants/4", Sheets.right(task)).page().select(".long-digits"))
        .isEmpty();
    Map<String, String> coded = Sheets.right(task, Coding.charCodes(task));
    assertThat(guest.post("/variants/4", coded).page().select(".long-digits")).hasSize(1);
  }

  @Test
  void workDoneUnderAnotherCodingIsAskedAboutIt() {
    Task task = Sheets.variant(1);
    Map<String, String> fields =
        Sheets.right(task, Coding.inOrder(task, List.of(3, 8, 1, 9, 5, 0)));
    assertThat(guest.post("/variants/1", fields).page().select("[data-other-coding]")).isEmpty();
    fields.keySet().removeIf(name -> name.startsWith("coding."));
    assertThat(guest.post("/variants/1", fields).page().select("[data-other-coding]")).hasSize(1);
  }
}
