package shiftlab.part.defence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shiftlab.account.Student;
import shiftlab.http.Messages;
import shiftlab.marking.Comparison;
import shiftlab.marking.Sheet;
import shiftlab.part.PartsFixture;
import shiftlab.problem.Exercise;
import shiftlab.problem.FaultyPrograms;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.OtherBook;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.Quiz;

/** An instructor with another book sets the whole lab, tries it, and a student earns all of it. */
class OwnTermsIT {
  private static final OtherBook BOOK = new OtherBook("minus-one", 0);
  private static final String MINE = "/my/2";

  private final TestSite site = new TestSite();
  private final Classroom course = new Classroom(site.wiring());
  private final Student student = course.enrol("Вигадана Олена", 1);
  private final Browser browser = new Browser(site.root());

  @TempDir Path folder;

  @AfterEach
  void stop() {
    browser.close();
    site.close();
  }

  private void press(String css) {
    browser.awaitPageAfter(() -> browser.click(browser.find(css)));
  }

  private void look(String name) {
    BOOK.assertNothingOfOursIn(name, browser.driver().getPageSource());
    browser.assertSound();
    browser.screenshot("own-terms-" + name);
  }

  private void openPart(String part) {
    browser.open(MINE);
    press("[data-part=" + part + "] a");
  }

  private void handIn(String part) {
    browser.click(browser.find("#" + part + " [name=ask]"));
    press("#" + part + " [data-hand-in]");
  }

  private void setTheLab() {
    browser.resize(1366, 768);
    site.signIn(browser, course.instructor());
    browser.open(course.coursePath() + "/new-assignment?lang=uk");
    browser.follow("Уся лабораторна");
    browser.fill("points-program", "3,5");
    assertThat(browser.find("#field-points").getText()).isEqualTo("11,5");
    browser.fill("points-program", "2");
    assertThat(browser.all("fieldset [name^=points-]"))
        .extracting(field -> field.getDomProperty("value"))
        .containsExactly("2", "2", "2", "1", "1", "2");
    browser.click(browser.field("quiz"));
    browser.click(browser.find("details:has(#field-table) summary"));
    BOOK.settings()
        .forEach(
            (name, value) ->
                browser.click(browser.find("[name=" + name + "][value='" + value + "']")));
    assertThat(browser.find("label:has([value=minus-one])").getText().replaceAll("\\s+", " "))
        .endsWith("0 1 2 3 4 5 6 P a b a b a c a lps −1 −1 0 1 2 −1 0");
    browser.assertSound();
    browser.screenshot("own-terms-settings");
    browser.follow("Створити завдання");
  }

  private void preview(Classroom lab) {
    browser.follow("Переглянути як студент");
    look("preview");
    browser.follow("Відкрити бланк");
    browser.fill("f.1", "-1");
    browser.fill("f.2", "0");
    browser.handIn();
    assertThat(browser.field("f.1").getDomAttribute("data-verdict")).isEqualTo("correct");
    assertThat(browser.field("f.2").getDomAttribute("data-verdict")).isEqualTo("wrong");
    look("preview-marked");
    browser.follow("Вийти з перегляду");
    assertThat(site.wiring().tasks().variants(lab.assignment())).isEmpty();
  }

  private void handInTheProgram() throws IOException {
    openPart("program");
    look("program");
    String output =
        FaultyPrograms.rightOutput(
                Exercise.KMP, site.as(student).get(MINE + "/parts/program/input").body())
            .lines()
            .map(line -> line.split("\\|", 2))
            .map(halves -> halves[0] + "|" + BOOK.rewritten(Map.of("f.1", halves[1])).get("f.1"))
            .collect(Collectors.joining("\n"));
    browser
        .field("output")
        .sendKeys(Files.writeString(folder.resolve("out.txt"), output).toString());
    browser
        .field("source")
        .sendKeys(Files.writeString(folder.resolve("kmp.py"), PartsFixture.SOURCE).toString());
    press("main form .primary");
    look("program-marked");
  }

  private void handInTheWrittenWork(Classroom lab) {
    openPart("comparison");
    browser.fill("answer-0", "КМП не повертається назад у тексті.");
    for (Comparison.Search search : Comparison.Search.values()) {
      browser.fill(
          Messages.idOf(search), "" + Comparison.rightCount(lab.solution(student), search));
    }
    browser.await(() -> browser.all("[data-draft-state=saved]").size() == 2);
    look("comparison");
    handIn("comparison");
    press("main a.primary");
    assertThat(browser.value("answer-0")).startsWith("КМП");
    handIn("conclusion");
    openPart("questions");
    IntStream.rangeClosed(1, 6)
        .forEach(number -> browser.fill("answer-" + number, "Відповідь " + number));
    browser.handIn();
    look("questions");
  }

  private void takeTheQuiz(Classroom lab) {
    openPart("defence");
    press("main form .primary");
    Quiz quiz =
        lab.part(DefencePart.ID, DefencePart.class)
            .defender(lab.assignment(), student)
            .last()
            .orElseThrow()
            .sitting()
            .quiz();
    Map<String, String> right = BOOK.rewritten(Sheets.fields(Sheet.solved(quiz.solution())));
    quiz.cells().forEach(cell -> browser.fill(StepView.fieldName(1, cell), right.get(cell.name())));
    look("quiz");
    browser.handIn();
    look("quiz-marked");
  }

  @Test
  void aStudentEarnsTenOfTenWithoutMeetingOurNotation() throws IOException {
    setTheLab();
    Classroom lab = Classroom.of(site.wiring(), site.wiring().assignments().find(2).orElseThrow());
    preview(lab);

    browser.resize(360, 740);
    site.signIn(browser, student);
    browser.open(MINE + "?lang=uk");
    look("start");
    browser.follow("Відкрити бланк");
    Map<String, String> right = BOOK.rewritten(lab.right(student));
    right.keySet().removeIf(name -> name.startsWith("coding."));
    browser.enter(Client.with(right, Map.of("f.5", "3")));
    browser.click(browser.field("trace.5.border"));
    look("sheet");
    browser.handIn();
    look("card");
    browser.enter(right);
    browser.handIn();
    handInTheProgram();
    lab.acceptSources(student, "program");
    handInTheWrittenWork(lab);
    takeTheQuiz(lab);
    IntStream.rangeClosed(0, 6)
        .forEach(question -> lab.mark(student, question, 1, BigDecimal.TEN, ""));

    browser.open(MINE);
    look("grade");
    assertThat(browser.find("[data-points]").getText()).isEqualTo("10 із 10");
    assertThat(browser.find("[data-sum]").getText()).endsWith("Тест 2 = 10");
    browser.follow("Звіт з лабораторної роботи");
    look("report");
    site.clock().set(lab.assignment().lastClosing().plus(Duration.ofDays(1)));
    site.signIn(browser, student);
    for (String page : List.of("solution", "parts/questions")) {
      browser.open(MINE + "/" + page);
      assertThat(browser.driver().getPageSource()).contains("lps[i]");
      look("closed-" + page.replace('/', '-'));
    }
  }
}
