package shiftlab.part.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.FeedbackLevel;
import shiftlab.part.program.RefusedFileException.Reason;
import shiftlab.problem.CaseKind;
import shiftlab.problem.CaseOutcome;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.problem.OutputReport;
import shiftlab.testing.Client;
import shiftlab.testing.Client.Answer;
import shiftlab.testing.TestSite;

class ProblemPagesTest {
  private static final TestSite SITE = new TestSite();

  private final Client guest = SITE.guest();

  @AfterAll
  static void stop() {
    SITE.close();
  }

  private Answer upload(String path, String output) {
    return guest.upload(path, Map.of(), Map.of("output", output.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @EnumSource(names = {"BRACELET", "SIGNATURE", "PASSWORDS", "DESERT"})
  void theOutputForADownloadedInputPassesEveryCase(Exercise problem) {
    String path = "/problems/" + problem.id();
    assertThat(guest.get("/problems").page().select("main a").eachAttr("href")).contains(path);
    var page = guest.get(path + "?input=42").page();
    Answer input = guest.get(page.select("a.button[download]").attr("href"));
    assertThat(input.header("Content-Disposition")).contains(problem.id() + "-42.txt");
    Answer checked =
        upload(
            page.select("main form").attr("action"),
            FaultyPrograms.rightOutput(problem, input.body()));
    assertThat(checked.text()).containsPattern("Cases passed: (\\d+) of \\1 ");
  }

  @Test
  void aWrongAnswerIsShownAsText() {
    String output = Exercise.SIGNATURE.input(1).rightOutput().replaceFirst(": .*", ": <b>no</b>");
    assertThat(upload("/problems/signature", output).page().select(".report pre").eachText())
        .hasSize(3)
        .endsWith("<b>no</b>");
  }

  @Test
  void aMissingOrForeignFileIsNamedAtItsField() {
    Answer foreign = upload("/problems/desert?input=2", Exercise.DESERT.input(1).rightOutput());
    assertThat(foreign.status()).isEqualTo(422);
    assertThat(foreign.page().select(".field-error").text())
        .contains("another input", "" + Exercise.DESERT.input(2).firstNumber());
    assertThat(guest.post("/problems/desert", Map.of()).text()).contains("Choose the file");
  }

  @ParameterizedTest
  @CsvSource({
    "/problems/desert/input?input=1000000000, 400",
    "/problems/desert/input?input=-1, 400",
    "/problems/desert?input=x, 400",
    "/problems/desert?input=999999999, 200",
    "/problems/kmp/input, 404",
    "/problems/oasis, 404"
  })
  void practiceReachesOnlyTheFourProblemsAndSeedsOfNineDigits(String path, int status) {
    assertThat(guest.get(path).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @EnumSource
  void everyStatementKindOutcomeAndRefusalHasItsWords(Language language) {
    Messages messages = Messages.in(language);
    for (Exercise exercise : Exercise.values()) {
      for (String text : List.of("title", "task", "case", "answer", "limits", "sample")) {
        assertThat(messages.get("problem." + exercise.id() + "." + text)).isNotBlank();
      }
    }
    for (CaseKind kind : CaseKind.values()) {
      assertThat(messages.about("problem.kind", kind)).isNotBlank();
    }
    String witness = messages.get("problem.kmp.witness");
    for (CaseOutcome outcome : CaseOutcome.values()) {
      assertThat(messages.about("problem.outcome", outcome, witness)).isNotBlank();
      if (outcome != CaseOutcome.RIGHT) {
        assertThat(messages.about("problem.advice", outcome, witness)).isNotBlank();
      }
    }
    for (Reason reason : Reason.values()) {
      assertThat(messages.about("problem.refused", reason, 1, 2)).isNotBlank();
    }
  }

  @Test
  void onlyFullFeedbackHoldsTheRightAnswer() {
    OutputReport report = Exercise.SIGNATURE.sample().check("1000001: da\n1000002: x\n1000003: *");
    Function<FeedbackLevel, String> shown =
        level ->
            OutputFeedback.of(Exercise.SIGNATURE, report, level, Messages.in(Language.EN))
                .toString();
    assertThat(shown.apply(FeedbackLevel.FULL)).contains("hello");
    assertThat(shown.apply(FeedbackLevel.HINTS)).contains("svoolmars").doesNotContain("hello");
    assertThat(shown.apply(FeedbackLevel.SCORE))
        .contains("right=2, otherNotation=0, outOf=3")
        .doesNotContain("1000002");
  }

  @Test
  void theFailingCaseIsAnInputThatAProgramCanRead() {
    String output = Exercise.SIGNATURE.input(1).rightOutput().replaceAll(": .*", ": zzz");

    var listings = upload("/problems/signature", output).page().select(".report pre");

    assertThat(FaultyPrograms.rightOutput(Exercise.SIGNATURE, listings.get(0).wholeText()))
        .matches("\\d{7}: .*\n")
        .endsWith(": " + listings.get(1).text() + "\n");
  }
}
