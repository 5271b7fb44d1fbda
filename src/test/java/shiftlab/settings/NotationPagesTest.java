package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import shiftlab.account.Student;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.marking.Sheet;
import shiftlab.marking.diagnosis.Confidence;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.part.PartsFixture;
import shiftlab.part.written.Questions;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.search.Letters;
import shiftlab.search.Solution;
import shiftlab.search.Task;
import shiftlab.sheet.Wording;
import shiftlab.testing.Client;
import shiftlab.testing.OtherBook;
import shiftlab.testing.Sheets;

/** An assignment's pages follow its notation, and a student keeps the one that they began with. */
class NotationPagesTest extends PartsFixture {
  private static final OtherBook MINUS_ONE = new OtherBook("minus-one", 0);
  private static final Pattern ENTRY =
      Pattern.compile("lps\\[(\\d+)]( [+−] 1)? = (?:\\d+ \\+ 1 = )?([-−]?\\d+)");
  private static final Pattern LETTER = Pattern.compile("([TP])\\[(\\d+)] = ([a-z])\\b");

  private final String ofStudent = room.staffPath() + "/students/" + student.id();

  static Stream<OtherBook> books() {
    return OtherBook.all();
  }

  private Client.Answer handIn(Map<String, String> fields) {
    return me.submit(room.myPath() + "/sheet", fields);
  }

  private BigDecimal sheetScore(Student whose) {
    return room.grade(whose).main().total().score();
  }

  /** Every value of the table and every letter that the text quotes is true in that book. */
  private static void assertTrueIn(OtherBook book, Solution solution, String text) {
    assertThat(ENTRY.matcher(text).results())
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              int length =
                  solution.table().f(Integer.parseInt(entry.group(1)) - book.firstCell() + 1);
              assertThat(Integer.parseInt(entry.group(3).replace('−', '-')))
                  .as(entry.group())
                  .isEqualTo(entry.group(2) == null ? length + book.added() : length);
            });
    assertThat(LETTER.matcher(text).results())
        .isNotEmpty()
        .allSatisfy(
            letter -> {
              Letters letters =
                  letter.group(1).equals("T") ? solution.task().text() : solution.task().pattern();
              assertThat(letters.letter(Integer.parseInt(letter.group(2)) - book.firstIndex() + 1))
                  .as(letter.group())
                  .isEqualTo(letter.group(3));
            });
  }

  @ParameterizedTest
  @MethodSource("books")
  void everyPageFollowsItAndSaysOnlyWhatIsTrueInIt(OtherBook book) {
    room.requireDefence();
    set(
        Client.with(
            book.settings(), Map.of("feedback", "full", "solutions", "on-release", "quiz", "on")));
    Map<String, String> right = book.rewritten(room.right(student));
    Client.Answer slipped =
        handIn(Client.with(right, Map.of("f.5", "7", "trace.5.border", "8", "positions", "40")));
    assertThat(slipped.page().select(".right b").eachText())
        .contains(right.get("f.5").replace('-', '−'), right.get("positions"));
    handIn(right);
    assertThat(sheetScore(student)).isEqualByComparingTo("100");
    me.submit(path("comparison"), Map.of("naive", "1", "rabin-karp", "1", "kmp", "1"));
    me.submit(path("questions"), Map.of("answer-5", "Made up"));
    me.send(path("defence") + "/begin", Map.of());
    staff.send(room.staffPath() + "/print/worksheets", Map.of());
    staff.send(room.staffPath() + "/release", Map.of("released", "true"));

    for (String language : List.of("?lang=uk", "?lang=en")) {
      Stream.concat(
              Stream.of(
                      "",
                      "/sheet",
                      "/attempts/1",
                      "/solution",
                      "/report",
                      "/parts/comparison",
                      "/parts/program",
                      "/parts/questions",
                      "/parts/defence")
                  .map(page -> me.get(room.myPath() + page + language)),
              Stream.concat(
                      Stream.of("", "/report", "/solution", "/paper").map(ofStudent::concat),
                      Stream.of(
                              "/print/key",
                              "/print/worksheets",
                              "/insight",
                              "/questions",
                              "/defence/students/" + student.id())
                          .map(room.staffPath()::concat))
                  .map(page -> staff.get(page + language)))
          .forEach(
              page -> {
                assertThat(page.status()).as(page.path()).isEqualTo(200);
                book.assertNothingOfOursIn(page.path(), page.body());
              });
      assertTrueIn(
          book,
          room.solution(student),
          me.get(room.myPath() + "/solution" + language)
              .page()
              .select(".step, .steps li, [data-shift] span")
              .text()
              .replaceAll("lps\\[\\d+]( [+−] 1)? = \\d+ [+−] \\d+ −", ""));
    }
    book.assertNothingOfOursIn(
        "solutions", staff.submit(room.staffPath() + "/solutions", Map.of("variants", "1")).body());
  }

  @ParameterizedTest
  @MethodSource("books")
  void thePracticeThatACardLeadsToFollowsAndTheTheorySaysWhichItUses(OtherBook book) {
    set(book.settings());
    Sheet mistaken =
        SimulatedStudent.withMistake(
            room.solution(student).task(),
            room.solution(student).coding(),
            Mistake.BORDER_NOT_PROPER);
    Element card =
        handIn(book.rewritten(Sheets.fields(mistaken)))
            .page()
            .expectFirst("[data-diagnosis=border-not-proper]");

    Client.Answer guided = me.get(card.select("[data-guided]").attr("href"));
    Client.Answer example = me.get(card.select("a[href^=/mistakes]").attr("href"));
    Client.Answer practice = me.get(example.page().select("[data-practise]").attr("href"));
    Client.Answer theory = me.get(card.select("[data-theory]").attr("href"));

    Stream.of(guided, example, practice)
        .forEach(page -> book.assertNothingOfOursIn(page.path(), page.body()));
    assertThat(me.submit(guided, Map.of("answer", "" + book.added())).text()).contains("Step 2 of");
    Element form = practice.page().expectFirst("#sheet");
    Map<String, String> right =
        book.rewritten(
            Sheets.right(
                Task.of(
                    form.attr("data-text"),
                    form.attr("data-pattern"),
                    Integer.parseInt(form.attr("data-prime")))));
    assertThat(me.post(form.attr("action"), right).text()).contains("Everything is right");
    assertThat(theory.page().select("[data-notation]").text())
        .contains("the handout’s notation", "letters count from " + book.firstIndex(), "lps");
    String reminder = theory.page().select("[data-reminder]").text();
    assertThat(reminder.contains("a position equals its shift")).isEqualTo(book.firstIndex() == 0);
    assertThat(reminder.contains("table")).isEqualTo(!book.table().equals("prefix"));
    assertThat(
            me.get(theory.page().select("[rel=next]").attr("href"))
                .page()
                .select("[data-notation]"))
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("books")
  void everyMistakeIsExplainedInIt(OtherBook book) {
    for (Language language : Language.values()) {
      Messages messages = Messages.in(language).writing(book.notation());
      for (Mistake mistake : Mistake.values()) {
        for (String form : mistake.forms()) {
          Wording wording = new Wording(mistake, form, messages);
          book.assertNothingOfOursIn(
              mistake.id(),
              wording.name()
                  + wording.question()
                  + wording.statement(Confidence.SURE)
                  + wording.advice());
        }
      }
    }
  }

  @Test
  void oursIsThenTheOtherBooks() {
    set(MINUS_ONE.settings());

    Client.Answer marked = handIn(room.right(student));

    assertThat(marked.page().select(".note h3").eachText())
        .containsExactly("The prefix function instead of this table", "Positions counted from 1?");
    assertThat(sheetScore(student)).isEqualByComparingTo("94.5");
  }

  @Test
  void itIsFrozenWithTheTaskUntilNewTasksAreGiven() {
    Student idle = room.enrol("Вигадана Ірина", 3);
    handIn(room.withH(student, 100));
    site.as(idle).get(room.myPath() + "/sheet");

    set(MINUS_ONE.settings());
    me.submit(room.myPath() + "/sheet", room.right(student));
    site.as(classmate).submit(room.myPath() + "/sheet", MINUS_ONE.rewritten(room.right(classmate)));

    assertThat(me.get(room.myPath() + "/sheet").text()).contains("f[i]").doesNotContain("lps");
    assertThat(staff.get(room.staffPath() + "/gradebook").page().select("tbody tr").eachText())
        .filteredOn(row -> row.contains("55.56"))
        .hasSize(2);
    assertThat(staff.get(ofStudent).text()).contains("f[k]").doesNotContain("lps");
    assertThat(staff.get(room.staffPath() + "/print/key").page().select("[data-f]").eachText())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("f = 0"),
            second -> assertThat(second).startsWith("lps = −1"),
            third -> assertThat(third).startsWith("f = 0"));

    staff.submit(room.staffPath() + "/settings", Map.of("redeal", "on"));
    assertThat(site.as(idle).get(room.myPath() + "/sheet").text()).contains("lps[i]");
    assertThat(me.get(room.myPath() + "/sheet").text()).doesNotContain("lps");
  }

  @Test
  void anAttemptKeepsItsNotationBesideANewTaskAndInTheExport() throws IOException {
    set(MINUS_ONE.settings());
    handIn(MINUS_ONE.rewritten(room.right(student)));
    set(Map.of("table", "prefix", "first-index", "1", "table-name", "f"));
    staff.submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("variant", "5"));

    MINUS_ONE.assertNothingOfOursIn("attempt", me.get(room.myPath() + "/attempts/1").body());
    MINUS_ONE.assertNothingOfOursIn("solution", staff.get(ofStudent + "/solution").body());
    assertThat(me.get(room.myPath() + "/sheet").text()).contains("f[i]");
    assertThat(sheetScore(student)).isEqualByComparingTo("100");
    JsonNode export =
        new ObjectMapper().readTree(staff.get(room.staffPath() + "/export/json").body());
    assertThat(export.at("/assignment/notation/table").asText()).isEqualTo("prefix");
    assertThat(export.at("/students/0/attempts/0/notation"))
        .hasToString("{\"table\":\"minus-one\",\"firstIndex\":0,\"tableName\":\"lps\"}");
    assertThat(export.at("/students/0/attempts/0/typed/f.1").asText()).isEqualTo("-1");
  }

  @ParameterizedTest
  @CsvSource({"minus-one, ''", "sentinel, '-1 '", "next-from-one, '0 '"})
  void aProgramPrintsTheTableInIt(String table, String lead) {
    OtherBook book = new OtherBook(table, 0);
    set(book.settings());
    upload(me, "program", output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE));
    assertThat(grade("program").earned()).isEqualByComparingTo("8.5");

    String rewritten =
        output(me, "program", Exercise.KMP, FaultyPrograms.Bug.NONE)
            .lines()
            .map(line -> line.split("\\| ", 2))
            .map(
                halves ->
                    halves[0] + "| " + lead + book.rewritten(Map.of("f.1", halves[1])).get("f.1"))
            .collect(Collectors.joining("\n"));
    upload(me, "program", rewritten);

    assertThat(grade("program").earned()).isEqualByComparingTo("10");
    assertThat(me.get(path("program")).text()).contains("0 2 4 | " + lead + book.added());
  }

  @Test
  void builtInModelAnswersStayBuiltInWhenTheirFormIsSaved() {
    set(MINUS_ONE.settings());

    staff.submit(room.staffPath() + "/questions", Map.of());

    assertThat(new Questions(site.wiring().database()).all(room.assignment()))
        .allMatch(question -> question.model() == null);
  }

  @Test
  void theMenuLeadsToPracticeAndTheoryInIt() {
    set(MINUS_ONE.settings());
    Element menu = me.get(room.myPath()).page();

    assertThat(me.get(menu.select("header a[href^=/practice]").attr("href")).text())
        .contains("lps[i]");
    Element topics = me.get(menu.select("header a[href^=/learn]").attr("href")).page();
    assertThat(
            me.get(topics.select("main a[href^=/learn/kmp]").attr("href"))
                .page()
                .select("[data-notation]"))
        .hasSize(1);
  }

  @Test
  void aLinkWithAnUnknownNotationIsRefused() {
    assertThat(
            Stream.of(
                    "/practice?table=x", "/mistakes?first-index=2", "/learn/kmp?table-name=%3Cb%3E")
                .map(me::get))
        .allSatisfy(page -> assertThat(page.text()).contains("no such notation"));
  }
}
