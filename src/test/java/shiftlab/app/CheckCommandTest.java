package shiftlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.json.SheetJsonReader;

class CheckCommandTest {
  /** h = 3, p = 1, t = 1 3 1, f = 0 0, and the pattern occurs at shifts 0 and 2. */
  private static final String TASK = "{'task':{'text':'їєїє','pattern':'їє','prime':7},'sheet':";

  private static final String CODING = "'coding':{'ї':0,'є':1}";
  private static final String GOOD = sheet("{" + CODING + ",'h':3,'p':1}");

  @Test
  void theMarksGiveEachPartsScore() {
    assertThat(CommandRun.check(GOOD).out())
        .startsWith(
            json(
                "{'score':15.00,'parts':{'h':5.00,'p':10.00,'hashes':0.00,'hits':0.00,"
                    + "'rkAnswer':0.00,'table':0.00,'trace':0.00,'kmpAnswer':0.00},'cells':"));
  }

  @Test
  void aDiagnosisHasItsIdKindConfidenceAndCells() {
    assertThat(CommandRun.check(sheet("{'h':2}")).json().at("/diagnoses/0"))
        .hasToString(
            json("{'id':'h-power-m','kind':'step','confidence':'possible','cells':['h']}"));
  }

  @Test
  void sheetsAreMarkedByMethodAsOnTheSiteUnlessTheFlagSaysByCells() {
    String answerAlone = sheet("{'kmpShifts':[0,2],'positions':[1,3]}");
    JsonNode byCells = marked(answerAlone, "cells").json();
    JsonNode byMethod = CommandRun.check(answerAlone).json();

    assertThat(marked(answerAlone, "method").json()).isEqualTo(byMethod);
    assertThat(byCells.path("score").asDouble()).isEqualTo(5);
    assertThat(byMethod.path("score").asDouble()).isZero();
    assertThat(byMethod.path("cells")).isEqualTo(byCells.path("cells"));
    assertThat(byMethod.at("/deductions/0"))
        .hasToString(json("{'reason':'no-work','points':5.0,'cells':['kmpShifts','positions']}"));
    marked(answerAlone, "methods").assertFailedWith("--marking must be method or cells");
  }

  private static CommandRun marked(String line, String marking) {
    return CommandRun.withInput(line.getBytes(UTF_8), "check", "--marking", marking, "-");
  }

  /** They follow published exercises and programs, and were at hand when the rules were written. */
  @Test
  void everyMistakeFromPeoplesWorkGetsItsId() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/real-mistakes.jsonl")))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(CommandRun.check(line).json().path("diagnoses").findValuesAsText("id"))
                    .contains(CommandRun.parse(line).path("expect").asText()));
  }

  @Test
  void fullWidthDigitsAreDigits() {
    assertThat(CommandRun.check(sheet("{'coding':{'ї':'０','є':'１'},'h':'３','p':'１'}")).json())
        .isEqualTo(CommandRun.check(GOOD).json());
  }

  @Test
  void aTaskMayBeAVariantAndFieldsBesideItAreIgnored() {
    JsonNode marks =
        CommandRun.check(json("{'who':[1],'task':{'variant':1},'sheet':{'h':12}}")).json();
    assertThat(marks.at("/cells/h").asText()).isEqualTo("correct");
  }

  @Test
  void valuesMayBeStringsAsPeopleTypeThem() {
    String typed =
        ",'h':'10^1','p':' 01 ','t':[1.0,'3',1],'hits':'0; 2','spurious':'немає',"
            + "'rkShifts':['2',0],'f':['0',0],'trace':[{'matched':2,'border':0,'next':'2'},"
            + "{'matched':2,'border':0,'next':4},{'matched':0,'border':'–'},null],"
            + "'kmpShifts':'S={0, 2}','positions':'1 3'}";
    assertThat(CommandRun.check(sheet("{" + CODING + typed)).json().path("score").asDouble())
        .isEqualTo(100);
  }

  @Test
  void anyIntegerOfFortyDigitsIsMarked() {
    JsonNode marks = CommandRun.check(sheet("{'p':-" + "9".repeat(40) + "}")).json();
    assertThat(marks.at("/cells/p").asText()).isEqualTo("wrong");
    assertRefused(sheet("{'p':" + "9".repeat(41) + "}"), "has more than 40 digits");
    assertRefused(sheet("{'p':" + "9".repeat(5000) + "}"), "at most 40 digits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          null | sheet is missing
          [] | sheet: [] is not an object
          {'h':7.5} | sheet.h: 7.5 is not a whole number
          {'h':1e999999999} | has more than 40 digits
          {'h':1e-999999999} | is not a whole number
          {'h':1e99999999999} | at most 40 digits
          {'p':true} | sheet.p: true is not a whole number
          {'p':[1]} | sheet.p: [1] is not a whole number
          {'p':1,'p':2} | Duplicate field
          {'t':[1,'1 2']} | sheet.t[1]: '1 2' is several numbers
          {'t':[1,2,3,4]} | sheet.t has 4 items, and this task allows at most 3
          {'f':[0,0,0]} | sheet.f has 3 items, and this task allows at most 2
          {'f':'0 0'} | is not an array
          {'hits':4} | sheet.hits: 4 is not a set
          {'hits':[null]} | sheet.hits[0] is missing
          {'rkshifts':[]} | sheet has an unknown field 'rkshifts'
          {'trace':[[2,0,2]]} | sheet.trace[0]: [2,0,2] is not an object
          {'trace':[{'nxt':1}]} | sheet.trace[0] has an unknown field 'nxt'
          {'coding':{'їє':1}} | 'їє' is not one letter
          {'coding':{'ї':1}} | no digit for 'є'
          {'coding':{'ї':1,'є':1}} | the same digit
          """)
  void aBadSheetIsRefusedWithTheCause(String sheet, String cause) {
    assertRefused(sheet(sheet), json(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hello | not valid JSON near column
          {'task':{ | the JSON is cut short
          [1] | one JSON object
          {} {} | one JSON object
          {'sheet':{}} | task is missing
          {'task':{'variant':0},'sheet':{}} | there is no variant 0
          {'task':{'variant':1,'prime':7},'sheet':{}} | cannot go with task.prime
          {'task':{'text':12,'pattern':'1','prime':7},'sheet':{}} | task.text: 12 is not a string
          {'task':{'text':'a','pattern':'a'},'sheet':{}} | task.prime is missing
          {'task':{'text':'a','pattern':'a','prime':2147483659},'sheet':{}} | below 2^31
          {'task':{'text':'a','pattern':'a','prime':7,'base':2},'sheet':{}} | unknown field
          """)
  void aBadLineOrTaskIsRefusedWithTheCause(String line, String cause) {
    assertRefused(json(line), cause);
  }

  @Test
  void badLinesAreNamedByNumberAndTheOthersAreStillMarked() {
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.writeBytes((GOOD + "\r\n \r").getBytes(UTF_8));
    input.writeBytes((GOOD + "\n").getBytes(Charset.forName("windows-1251")));
    input.writeBytes(
        ("x".repeat(SheetJsonReader.MAX_LINE_LENGTH + 1) + "\n" + GOOD).getBytes(UTF_8));
    CommandRun run = CommandRun.withInput(input.toByteArray(), "check", "-");
    assertThat(run.jsonLines())
        .map(line -> line.path(line.has("error") ? "error" : "score").asText())
        .containsExactly(
            "15.0",
            "line 3: this is not valid UTF-8; save the file as UTF-8",
            "line 4: the line is longer than 8388608 characters",
            "15.0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("unreadable lines: 2 of 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileSavedOnWindowsGivesTheSameMarks(String encoding, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("sheets.jsonl");
    Files.writeString(file, "\uFEFF" + GOOD + "\r\n" + GOOD + "\r\n", Charset.forName(encoding));
    assertThat(CommandRun.of("check", file.toString()))
        .isEqualTo(new CommandRun(0, CommandRun.check(GOOD).out().repeat(2), ""));
  }

  @Test
  void aBinaryFileIsRefusedAsAWhole() {
    CommandRun.withInput(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 0, 8, 8}, "check", "-")
        .assertFailedWith("cannot read standard input: this is binary data");
  }

  @Test
  void inputWithoutSheetsSaysSo() {
    CommandRun run = CommandRun.check("\n");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("holds no sheets");
  }

  private static void assertRefused(String line, String cause) {
    CommandRun run = CommandRun.check(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(CommandRun.parse(run.out()).path("error").asText())
        .startsWith("line 1: ")
        .contains(cause);
  }

  private static String sheet(String sheet) {
    return json(TASK + sheet + "}");
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
