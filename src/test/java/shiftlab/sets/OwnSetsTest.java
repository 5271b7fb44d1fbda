package shiftlab.sets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.assignment.Settings;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.json.UnreadableSetException;
import shiftlab.marking.simulation.SampleTasks;
import shiftlab.search.Task;
import shiftlab.table.Books;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.variant.Finding;
import shiftlab.variant.Variant;
import shiftlab.variant.VariantGenerator;
import shiftlab.variant.VariantSet;

class OwnSetsTest extends SetsFixture {
  private Client.Answer paste(String table, Map<String, String> more) {
    return teacher.upload(
        sets + "/import",
        Client.with(Map.of("csrf", teacher.token(), "pasted", table), more),
        Map.of());
  }

  private Client.Answer upload(byte[] file) {
    return teacher.upload(sets + "/import", Map.of("csrf", teacher.token()), Map.of("file", file));
  }

  @Test
  void theHandoutsWeakPointsAreOnItsPageAndOnTheAssignmentForm() {
    for (String path : List.of(sets + "/lab5", room.coursePath() + "/new-assignment")) {
      var page = teacher.get(path).page();
      assertThat(page.select("[data-warning=no-occurrence]").text())
          .isEqualTo(
              "The pattern is not in the text: 12 (No. 2, 7, 13, 14, 15, 16, 21, 22, 25, 27, 28, 30)");
      assertThat(page.select("[data-warning=unusual-length]").text())
          .contains(": 10 (No. 4, 11, 14, 17, 19, 21, 25, 26, 27, 28)");
      assertThat(page.select("[data-warning=common-answer]").text()).contains(": 17 ");
    }
    var page = teacher.get(sets + "/lab5?lang=uk").page();
    assertThat(page.select("#variant-1 [data-occurrences]").text()).isEqualTo("4");
    assertThat(page.select("#variant-2").text()).contains("Зразок не входить у текст.");
  }

  @Test
  void everyFindingAndRefusalIsWorded() {
    Messages messages = Messages.in(Language.UK);
    for (Finding.Kind kind : Finding.Kind.values()) {
      assertThat(messages.about("sets.finding", kind, 1, 2, 3)).isNotBlank();
      if (!kind.isError()) {
        assertThat(messages.about("sets.summary", kind, 77)).contains("77");
      }
    }
    for (UnreadableSetException.Reason reason : UnreadableSetException.Reason.values()) {
      assertThat(messages.about("sets.unreadable", reason, 1, 2)).isNotBlank();
    }
  }

  @Test
  void aCopyIsCorrectedAndOutlastsARestart() {
    String copy = copyHandout();
    assertThat(copyHandout()).as("a double click").isEqualTo(copy);
    teacher.submit(
        copy + "/variants/2", Map.of("text", "мамамила", "pattern", "мила", "prime", "7"));
    teacher.submit(copy + "/variants/7/remove", Map.of());
    Client.Answer adding = teacher.get(copy + "/add?drawn");
    teacher.submit(adding, Map.of());
    assertThat(teacher.submit(adding, Map.of()).path()).as("a double click").isEqualTo(copy);
    teacher.submit(copy + "/rename", Map.of("title", "Осінь"));
    site.restart();

    VariantSet set = stored(copy);
    assertThat(set.find(2).orElseThrow().task()).isEqualTo(Task.of("мамамила", "мила", 7));
    assertThat(set.find(7)).isEmpty();
    assertThat(set.variants()).hasSize(30);
    assertThat(set.find(31).orElseThrow().task().text().toString())
        .isEqualTo(adding.form().get("text"))
        .hasSize(22);
    assertThat(site.as(room.instructor()).get(copy).page().select("h1").text()).isEqualTo("Осінь");
    assertThat(site.wiring().sets().handout()).isEqualTo(VariantSet.handout());
  }

  @ParameterizedTest
  @CsvSource({
    "prime,15,q = 15 is not a prime",
    "pattern,'',The pattern is empty",
    "pattern,abcabcabcabcabcabcabc,longer than the text",
    "text,abcdefghijklm,13 different letters",
    "number,30,Another variant has the number 30",
    "pattern,a\u200bb,U+200B"
  })
  void anErrorStandsAtItsFieldAndKeepsWhatWasTyped(String field, String typed, String error) {
    String copy = copyHandout();
    Client.Answer answer = teacher.submit(copy + "/variants/1", Map.of(field, typed));
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.page().select("#field-" + field + "-error").text()).contains(error);
    assertThat(answer.form()).containsEntry(field, typed);
    assertThat(stored(copy).variants()).isEqualTo(VariantSet.handout().variants());
  }

  @Test
  void twoTabsOverwriteNothingUnseen() {
    String copy = copyHandout();
    Client.Answer first = teacher.get(copy + "/variants/1");
    Client.Answer other = teacher.get(copy + "/variants/2");
    teacher.submit(copy + "/variants/1", Map.of("prime", "29"));
    assertThat(teacher.submit(other, Map.of("prime", "31")).path()).isEqualTo(copy);
    Client.Answer stale = teacher.submit(first, Map.of("prime", "37"));
    assertThat(stale.page().select(".conflicts td").eachText()).containsExactly("37", "29");
    teacher.submit(stale, Map.of());
    assertThat(stored(copy).variants().subList(0, 2))
        .extracting(variant -> variant.task().prime())
        .containsExactly(37, 31);
  }

  @Test
  void aPastedTableBecomesASetWhoseLookAlikesCanBeMended() {
    String set =
        paste(
                "1.\tT = ab\u0430bcab\tP = abc\tq = 13\n2.\tT = 3141592\tP = 415\tq = 11\n3.\tT = колокол\tP = око\tq = 7",
                Map.of())
            .path();
    assertThat(teacher.get(set).page().select("[data-warning=look-alikes]").text())
        .endsWith("1 (No. 1)");
    teacher.submit(set + "/mend", Map.of());
    assertThat(stored(set).variants())
        .containsExactly(
            new Variant(1, Task.of("ababcab", "abc", 13)),
            new Variant(2, Task.of("3141592", "415", 11)),
            new Variant(3, Task.of("колокол", "око", 7)));
  }

  @Test
  void everySheetIsImportedAndOneThatIsNotIsToldOf() throws IOException {
    Client.Answer whole = upload(Books.sample("faults/variants-two-sheets.xlsx"));
    assertThat(stored(whole.path()).variants()).hasSize(4);
    assertThat(whole.text()).doesNotContain("not read");
    assertThat(upload(Books.ofSheets("Cover\nRead me", "A\n1;abab;ab;7")).text())
        .contains("Some sheets of the workbook were not read");
    assertThat(upload(Books.ofSheets("A\n1;abab;ab;7", "B\n№;T;P;q\n2;abab;;7")).text())
        .contains("B, row 2: The pattern P is missing.");
  }

  @Test
  void anImportNamesEachFaultyVariantAndStoresNothing() {
    String table = "4\tabab\tab\t12\n5\tab\tabab\t13\n6\tabab\tab\t13";
    Client.Answer answer = paste(table, Map.of());
    assertThat(answer.text())
        .contains("Variant 4: q = 12 is not a prime.", "Variant 5: The pattern (m = 4)");
    assertThat(answer.page().select("textarea").get(0).wholeText().strip()).isEqualTo(table);
    assertThat(site.wiring().sets().offered(room.course())).hasSize(1);
  }

  @Test
  void mendingIsOfferedWhereLookAlikesUseUpTheDigits() {
    String table = "1\tabcdefghk\u0430\u0441\tabc\t13";
    assertThat(paste(table, Map.of()).page().select("#field-mend-error")).hasSize(1);
    assertThat(stored(paste(table, Map.of("mend", "on")).path()).variants().get(0).task().text())
        .hasToString("abcdefghkac");
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/variants", name));
  }

  @Test
  void aTableWithoutPrimesGetsThemAndSaysSo() throws IOException {
    Client.Answer answer = upload(sample("variants-no-prime.csv").getBytes(UTF_8));

    assertThat(answer.text()).contains("a prime q was chosen for each variant");
    assertThat(stored(answer.path()).variants())
        .containsExactly(
            new Variant(1, Task.of("abcabcabcabd", "abcabd", 11)),
            new Variant(2, Task.of("mississippi", "issi", 11)));
    assertThat(upload(Books.ofSheets("Cover\nRead me", "A\nT;P\nabab;ab")).text())
        .contains("a prime q was chosen", "were not read");
    assertThat(paste("abab;ab;7", Map.of()).text()).doesNotContain("was chosen");
  }

  @Test
  void aTableOfWordsIsOfferedARadixWithWhichItCanBeWorked() throws IOException {
    String table = sample("variants-words.csv");
    Client.Answer refused = paste(table, Map.of());

    assertThat(refused.text())
        .contains("Variant 1: There are 15 different letters", "the radix d = 10");
    assertThat(refused.page().select("#field-radix-error").text()).contains("The radix 15 fits");

    use(paste(table, Map.of("radix", "15")).path());
    Student student = opening("Student", 1);
    site.as(student).submit(room.myPath() + "/sheet", room.right(student));
    assertThat(taskOf(student).task().text()).hasToString("алгоритм шукає ритм у рядку");
    assertThat(room.grade(student).score()).isEqualByComparingTo("100");
  }

  @Test
  void anExportIsTheHandoutsFileAndComesBackInAnyEncoding() throws IOException {
    String json = teacher.get(sets + "/lab5/export").body();
    assertThat(json).isEqualTo(Files.readString(Path.of("variants/lab5.json")));
    for (byte[] file :
        List.of(
            json.getBytes(UTF_8),
            ("\ufeff\n" + json).getBytes(UTF_8),
            json.getBytes(StandardCharsets.UTF_16),
            ("\ufeff" + json).getBytes(StandardCharsets.UTF_16LE))) {
      assertThat(stored(upload(file).path()).variants()).isEqualTo(VariantSet.handout().variants());
    }
    assertThat(upload(json.substring(0, 80).getBytes(UTF_8)).text())
        .contains("not valid JSON: see line 5");
    assertThat(upload(("// autumn\n" + json).getBytes(UTF_8)).text())
        .contains("not valid JSON: see line 1");
  }

  @Test
  void theFormGeneratesWhatTheCommandDoes() {
    Client.Answer answer = teacher.submit(sets + "/generate", Map.of("seed", "42", "count", "12"));
    assertThat(stored(answer.path()).variants())
        .isEqualTo(VariantGenerator.set("", SampleTasks.defaultSettings(12), 42).variants());
    assertThat(answer.text())
        .contains("Variants: 12. No warnings.", "variants generate --count 12 --seed 42");
    assertThat(teacher.submit(answer.path() + "/variants/1", Map.of("prime", "29")).text())
        .doesNotContain("--seed");
    assertThat(teacher.submit(sets + "/generate", Map.of()).page().select("h1").text())
        .isEqualTo("Generated variants (2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text-length|12|from 16 to 100 letters",
        "letters|a|from 2 to 100",
        "letters|ab!|U+0021",
        "letters|ab\u0441|look-alikes",
        "primes|11, 12|12 is not a prime",
        "primes|5|divides the radix",
        "primes|211|The limit is 199",
        "primes|,|at least one",
        "primes|x|with commas",
        "seed|1.5|whole number"
      })
  void impossibleSettingsAreExplainedAtTheirField(String field, String typed, String error) {
    assertThat(
            teacher
                .submit(sets + "/generate", Map.of(field, typed))
                .page()
                .select("#field-" + field + "-error")
                .text())
        .contains(error);
  }

  @Test
  void onlyAnUnusedSetOfOnesOwnCanGo() {
    String copy = copyHandout();
    use(copy);
    assertThat(teacher.send(copy + "/delete", Map.of()).status()).isEqualTo(409);
    assertThat(teacher.send(sets + "/lab5/delete", Map.of()).status()).isEqualTo(409);
    assertThat(teacher.send(sets + "/lab5/variants/1", Map.of("prime", "29")).status())
        .isEqualTo(409);
    use(Settings.Tasks.HANDOUT);
    assertThat(teacher.send(copy + "/delete", Map.of()).path()).isEqualTo(sets);
    assertThat(teacher.get(copy).status()).isEqualTo(404);
  }

  @Test
  void anotherCourseCanNeitherSeeNorUseASet() {
    String id = idOf(copyHandout());
    Classroom other = new Classroom(site.wiring(), "stranger");
    Client stranger = site.as(other.instructor());
    assertThat(stranger.get(other.coursePath() + "/sets/" + id + "/export").status())
        .isEqualTo(404);
    assertThat(stranger.submit(other.staffPath() + "/settings", Map.of("set", id)).status())
        .isEqualTo(422);
  }

  @Test
  void aCourseHasALimitOfSetsAndTakesThemWithIt() {
    for (int i = 0; i < VariantSets.MAX_PER_COURSE; i++) {
      site.wiring().sets().add(room.course(), "Set " + i, "", VariantSet.handout());
    }
    assertThat(teacher.submit(sets + "/generate", Map.of()).text()).contains("may have 50 sets");
    site.wiring().database().update("DELETE FROM course");
    assertThat(site.wiring().database().count("SELECT count(*) FROM variant_set")).isZero();
  }

  @Test
  void wholeNumbersMayHaveASpreadsheetsDecimals() {
    assertThat(
            stored(paste("number\ttext\tpattern\tprime\n2.0\tabab\tab\t13,00", Map.of()).path())
                .variants())
        .containsExactly(new Variant(2, Task.of("abab", "ab", 13)));
    assertThat(paste("2\tabab\tab\t13.5", Map.of()).text()).contains("q = 13.5 is not a prime");
  }
}
