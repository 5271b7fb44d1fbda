package shiftlab.part.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import shiftlab.account.Student;
import shiftlab.marking.Cell;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;
import shiftlab.testing.Browser;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;
import shiftlab.variant.PracticeSize;

/** Typing, handing in and correcting a sheet on a phone, in Ukrainian. */
class CorrectingIT {
  private static final int SCREEN = 640;
  private static final int ABOVE_KEYBOARD = 370;
  private static final TestSite SITE = new TestSite();
  private static final Classroom ROOM = new Classroom(SITE.wiring());
  private static final Browser BROWSER = new Browser(SITE.root());
  private static final String SHEET = ROOM.myPath() + "/sheet";

  private Student student;
  private Map<String, String> right;

  @BeforeEach
  void signIn() {
    // The seed sets the coding, and under a few codings two planted mistakes look like one.
    int id = ROOM.enrol("Тестенко Ірина", 1).id();
    SITE.wiring().database().update("UPDATE student SET seed = 1 WHERE id = ?", id);
    student = SITE.wiring().students().find(ROOM.course().id(), id).orElseThrow();
    right = ROOM.right(student);
    right.keySet().removeIf(name -> name.startsWith("coding."));
    BROWSER.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    SITE.signIn(BROWSER, student);
    BROWSER.resize(360, SCREEN);
    BROWSER.open(SHEET + "?lang=uk");
  }

  @AfterAll
  static void stop() {
    BROWSER.close();
    SITE.close();
  }

  /** A slip in a hash, and a prefix table in another book's notation. */
  private static Map<String, String> withTwoMistakes(Solution solution) {
    Map<String, String> fields =
        Sheets.fields(
            SampleTasks.withSlipIn(
                solution.task(), solution.coding(), new Cell(Cell.Kind.T, 5), new Random(1)));
    Map<String, String> kmp =
        Sheets.fields(
            SimulatedStudent.withMistake(
                solution.task(), solution.coding(), Mistake.TABLE_MINUS_ONE));
    String ofKmp = "(f|trace)\\..*|kmpShifts|positions";
    fields.keySet().removeIf(name -> name.matches(ofKmp) || name.startsWith("coding."));
    kmp.keySet().removeIf(name -> !name.matches(ofKmp));
    return Client.with(fields, kmp);
  }

  private static String score() {
    return BROWSER.find("[data-score]").getDomAttribute("data-score");
  }

  private static List<String> texts(String css) {
    return BROWSER.all(css).stream().map(WebElement::getText).toList();
  }

  private static void assertFirstScreenHasTheFirstMistake() {
    BROWSER.assertInView(
        "[data-score]",
        "#mistake-1 h3",
        "#mistake-1 > .step .lit",
        "#mistake-1 .redo",
        "#mistake-1 input[form]");
    assertThat(BROWSER.script("return scrollY")).isEqualTo(0L);
    assertThat(BROWSER.find("#mistake-2").isDisplayed()).isFalse();
  }

  /** Types the right value wherever the focus is, and presses Enter, until no cell is left. */
  private static List<String> correctByEnter(Map<String, String> right) {
    BROWSER.resize(360, ABOVE_KEYBOARD);
    BROWSER.click(BROWSER.find("#mistake-1 input[form]"));
    List<String> visited = new ArrayList<>();
    while (BROWSER.focused() != null && visited.size() < 60) {
      visited.add(BROWSER.focused());
      BROWSER.assertInView(":focus");
      BROWSER.type(right.getOrDefault(BROWSER.focused().replace("retyped.", ""), ""), Keys.ENTER);
    }
    BROWSER.resize(360, SCREEN);
    return visited;
  }

  @Test
  void whatWasSaidOfAnUnfinishedTraceLapsesOnceItsShiftsChange() {
    ROOM.handIn(student, Client.with(right, Map.of("trace.5.next", "8")));
    BROWSER.open(SHEET);
    List<String> said = List.of("Пошук не завершено", "Не заповнено");
    assertThat(BROWSER.text()).contains(said);

    BROWSER.fill("trace.5.next", "14");
    assertThat(BROWSER.text()).doesNotContain(said);
    BROWSER.awaitDraft("saved");
    BROWSER.open(SHEET);
    assertThat(BROWSER.text()).doesNotContain(said);
  }

  @Test
  void fromTwoMistakesToAHundredWithoutLeavingTheSheet() {
    Map<String, String> wrong = withTwoMistakes(ROOM.solution(student));
    BROWSER.enter(wrong);
    BROWSER.handIn();

    assertFirstScreenHasTheFirstMistake();
    assertThat(BROWSER.find("#mistake-1 .redo").getText()).contains("(" + wrong.get("t.4") + " − ");
    assertThat(BROWSER.all(".note")).hasSize(2);
    BROWSER.assertSound();
    BROWSER.screenshot("correcting-uk");
    BROWSER.click(BROWSER.find("#mistake-1 .turn a"));
    BROWSER.assertInView("#mistake-2 h3", "#mistake-2 input");
    BROWSER.click(BROWSER.find("#mistake-2 .turn a"));

    BROWSER.script("window.stayed = true");
    List<String> visited = correctByEnter(right);
    assertThat(visited)
        .startsWith("retyped.t.5")
        .containsSubsequence("retyped.f.1", "f.2", "f.10")
        .doesNotContain("t.4", "trace.1.matched");
    assertThat(BROWSER.all("[data-verdict=wrong], [data-verdict=carried]")).isEmpty();
    assertThat(BROWSER.script("return window.stayed")).isEqualTo(true);
    BROWSER.handIn();

    assertThat(score()).isEqualTo("100");
    assertThat(texts("main .primary"))
        .filteredOn(text -> !text.isEmpty())
        .containsExactly("До завдання");
    BROWSER.assertSound();
  }

  @Test
  void practiceIsCorrectedTheSameWay() {
    BROWSER.open("/practice/7?size=large");
    Solution solution = Sheets.solutionOf(PracticeSize.LARGE.task(7));
    BROWSER.assertInView(
        "[name='coding." + solution.coding().byLetter().keySet().iterator().next() + "']");
    BROWSER.enter(withTwoMistakes(solution));
    BROWSER.follow("Перевірити");
    assertFirstScreenHasTheFirstMistake();
    correctByEnter(Sheets.right(solution.task()));
    BROWSER.awaitPageAfter(() -> BROWSER.type(Keys.ENTER));
    assertThat(score()).isEqualTo("100");
    assertThat(texts("main .primary")).containsExactly("Нова вправа");
  }

  @Test
  void anEditTakesAwayTheFeedbackThatRestedOnItHereAndAfterAReload() {
    ROOM.handIn(student, Client.with(right, Map.of("t.3", "99", "t.4", "98")));
    BROWSER.open(ROOM.myPath() + "/attempts/1");
    BROWSER.fill("t.3", "1");
    BROWSER.fill("trace.1.next", "2");
    BROWSER.awaitDraft("saved");
    for (int look = 0; look < 2; look++) {
      assertThat(BROWSER.all("[data-cell]:not([data-verdict], [readonly])"))
          .filteredOn(cell -> !cell.getDomProperty("value").isEmpty())
          .extracting(cell -> cell.getDomAttribute("name"))
          .containsExactly("t.3", "trace.1.next", "trace.2.matched", "trace.2.next");
      assertThat(BROWSER.field("trace.2.next").getAccessibleName())
          .isEqualTo("наступний зсув після зсуву 2");
      assertThat(BROWSER.find("#mistake-1 input").getDomProperty("value")).isEqualTo("1");
      BROWSER.script("location.replace('#mistake-2')");
      assertThat(BROWSER.find("#mistake-2").getText())
          .contains("Ви вже змінили")
          .doesNotContain("mod");
      BROWSER.script("location.replace('#mistake-1')");
      BROWSER.driver().navigate().refresh();
    }
  }

  @Test
  void theHeaderIsOneLineAndTheFirstInputIsOnTheFirstScreen() {
    assertThat(BROWSER.find("header").getRect().height).isLessThan(50);
    BROWSER.assertInView("#h");
    BROWSER.click(BROWSER.find("[popovertarget]"));
    BROWSER.assertInView("#menu a", "#menu button");
    BROWSER.assertSound();
  }

  private static void assertNeeds(String cell, String givens, String... inArea) {
    BROWSER.script("document.getElementById(arguments[0]).focus()", cell);
    String area = ".area:focus-within ";
    BROWSER.assertInView(":focus");
    for (String css : inArea) {
      BROWSER.assertInView(area + css);
    }
    assertThat(
            BROWSER.script(
                "return [...document.querySelectorAll(arguments[0])].map(name => name.textContent + '=' + name.nextSibling.textContent).join('; ')",
                area + ".givens dt"))
        .isEqualTo(givens);
    if (!givens.isEmpty()) {
      BROWSER.assertInView(area + ".givens > div");
    }
  }

  private static List<String> series() {
    return texts(".area:focus-within .series > :not(:first-child) dd");
  }

  private List<String> rightValues(String prefix, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> right.get(prefix + i)).toList();
  }

  @Test
  void withTheKeyboardUpEachKindOfCellHasWhatItNeedsInView() {
    ROOM.handIn(student, ROOM.withH(student, 100));
    BROWSER.open(SHEET);
    BROWSER.resize(360, ABOVE_KEYBOARD);
    String p = "p=" + right.get("p");

    assertNeeds("p", "d=10; q=13; m=10", ".lit", ".digits");
    assertNeeds("t.8", "d=10; q=13; h=100; t₇=" + right.get("t.7"), ".lit");
    BROWSER.screenshot("typing-hash-uk");
    assertNeeds("hits", p, ".series dd");
    assertThat(series()).isEqualTo(rightValues("t.", 0, 8));
    assertNeeds(
        "spurious", p + "; збіги хешів=" + right.get("hits"), ".series dd", ".sliding span");
    assertNeeds("f.10", "", ".caption", ".position", "input");
    assertThat(BROWSER.find(".prefixes .cell:last-child .caption").getRect())
        .matches(
            letter ->
                letter.x == BROWSER.field("f.10").getRect().x
                    && letter.y < BROWSER.field("f.10").getRect().y);
    for (String cell :
        List.of("trace.1.matched", "trace.5.next", "trace.2.next", "trace.5.border")) {
      assertNeeds(cell, "n − m=8", "th", ".series dd", ".strip");
      assertThat(series()).isEqualTo(rightValues("f.", 1, 10));
    }
    BROWSER.assertSound();
    assertNeeds("positions", "m=10; зсуви=4", ".series dd");
    assertThat(series()).containsExactly("1", "0", "0", "0", "10");
  }

  @Test
  void theAidFollowsWhenTheKeyboardComesUpAndNothingCoversACell() {
    BROWSER.enter(right);
    BROWSER.click(BROWSER.field("trace.5.matched"));
    BROWSER.resize(360, ABOVE_KEYBOARD);
    BROWSER.await(() -> BROWSER.find(".steps").getDomAttribute("style") != null);
    BROWSER.assertInView(":focus", ".steps th", ".steps .series dd");
    assertThat(
            BROWSER.script(
                "return [...document.querySelectorAll('main *')].filter(one => /fixed|sticky/.test(getComputedStyle(one).position)).length"))
        .isEqualTo(0L);
  }

  @Test
  void guidedPracticeAsksAQuestionAndKeepsTheResultInView() {
    BROWSER.resize(360, ABOVE_KEYBOARD);
    Map<String, String> answers = Sheets.right(PracticeSize.SMALL.task(5));
    BROWSER.openGuided("/guided/5?size=small", "done=4");
    assertThat(BROWSER.find("label[for=answer]").getText())
        .isEqualTo("Чому дорівнює t₂ — хеш вікна зі зсувом 2?");
    BROWSER.awaitPageAfter(() -> BROWSER.field("answer").sendKeys("99", Keys.ENTER));
    BROWSER.assertInView("#said .error", "label[for=answer]", "#answer", "#asked .lit");
    BROWSER.field("answer").clear();
    BROWSER.awaitPageAfter(() -> BROWSER.field("answer").sendKeys(answers.get("t.2"), Keys.ENTER));
    BROWSER.assertInView(
        "#last-step", "label[for=answer]", "#answer", "#asked .lit", "#asked .givens");
  }

  private Map<String, String> unfinished() {
    Map<String, String> fields = new HashMap<>(right);
    fields.keySet().removeAll(List.of("t.7", "t.8", "trace.5.next", "positions"));
    return fields;
  }

  private static void assertAsked() {
    assertThat(texts("#confirm li"))
        .containsExactly(
            "хеш вікна зі зсувом 7 та інші клітинки (ще 1)",
            "наступний зсув після зсуву 4",
            "кроки КМП не доведено до кінця тексту",
            "позиції входжень");
    assertThat(BROWSER.find("#confirm").getText())
        .contains("Здати спробу 1 із 3?", "залишиться спроб: 2");
  }

  @Test
  void enterInTheLastCellOnlyAsksAndListsWhatIsMissing() {
    BROWSER.enter(unfinished());
    BROWSER.field("positions").sendKeys(Keys.ENTER);
    BROWSER.type(Keys.ENTER, Keys.ENTER, Keys.ENTER);
    assertAsked();
    BROWSER.assertInView("#confirm");
    BROWSER.assertSound();
    BROWSER.click(BROWSER.find("#confirm li a"));
    BROWSER.await(() -> "t.7".equals(BROWSER.focused()));
    BROWSER.awaitDraft("saved");
    assertThat(ROOM.attempts(student)).isEmpty();
  }

  @Test
  void itAllWorksWithoutScripts() {
    SITE.as(student).send(ROOM.myPath() + "/draft", Client.with(unfinished(), Map.of("t.2", "99")));
    BROWSER.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    BROWSER.open(SHEET);
    BROWSER.assertInView("[data-draft-echo]");
    BROWSER.follow("Здати");
    assertAsked();
    BROWSER.follow("Так, здати");

    assertThat(BROWSER.field("t.2").getDomAttribute("data-verdict")).isEqualTo("wrong");
    BROWSER.assertInView("[data-score]", "#mistake-1 input");
    BROWSER.fill("retyped.t.2", right.get("t.2"));
    List.of("t.7", "t.8", "trace.5.next", "positions")
        .forEach(name -> BROWSER.fill(name, right.get(name)));
    BROWSER.follow("Здати");
    BROWSER.follow("Так, здати");
    assertThat(score()).isEqualTo("100");
  }
}
