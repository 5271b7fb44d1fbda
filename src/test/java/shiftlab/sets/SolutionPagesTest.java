package shiftlab.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.search.Coding;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

class SolutionPagesTest {
  private static TestSite site;
  private static Classroom room;
  private static Client staff;

  @BeforeAll
  static void start() {
    site = new TestSite();
    room = new Classroom(site.wiring());
    staff = site.as(room.instructor());
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static Client.Answer own(String text, String pattern, String prime, String digits) {
    return staff.submit(
        "/solutions/own",
        Map.of("text", text, "pattern", pattern, "prime", prime, "digits", digits));
  }

  @Test
  void allThirtyVariantsComeOnOnePage() {
    Document page =
        staff.submit(room.staffPath() + "/solutions", Map.of("coding", "char-code")).page();

    assertThat(page.select(".solved > h2").eachText()).hasSize(30).endsWith("Variant 30");
    assertThat(page.select(".solved").first().text())
        .contains(Coding.charCodes(Sheets.variant(1)).toString());
  }

  @Test
  void variantsAreChosenByNumbersAndRanges() {
    assertThat(
            staff
                .submit("/solutions", Map.of("variants", "7, 2 – 3;7"))
                .page()
                .select(".solved > h2")
                .eachText())
        .containsExactly("Variant 7", "Variant 2", "Variant 3");
    assertThat(staff.submit("/solutions", Map.of("variants", "31")).text())
        .contains("no variant 31");
    assertThat(staff.submit("/solutions", Map.of("variants", "all")).text())
        .contains("Give numbers or ranges");
    assertThat(staff.submit("/solutions", Map.of("variants", "5", "digits", "a=1")).text())
        .contains("Variant 5. The letter “b” has no digit.");
  }

  @Test
  void aTypedTaskIsWorkedUnderTheTypedCoding() {
    String text = own("аб аб", "аб", "7", "а = 2; б=3 ␣=0").page().select(".solved").text();

    assertThat(text).contains("23 mod 7 = 2", "Shifts where the pattern occurs: 0, 3.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abab|ab|8|''|Type a prime",
        "ab|abab|7|''|longer than the text",
        "abab|''|7|''|at least one letter",
        "a\u200bb|a|7|''|Position 2 holds an invisible",
        "abcdefghijk|a|7|''|more different letters (11) than digits (10)",
        "abab|ab|7|a=1,b=1|The letters “a” and “b” have the same digit",
        "abab|ab|7|a=1,b=10|from 0 to 9",
        "abab|ab|7|a=1,a=2|named twice",
        "abab|ab|7|a:1|Write pairs"
      })
  void aBadTaskIsNamedAndKept(
      String text, String pattern, String prime, String digits, String error) {
    Client.Answer answer = own(text, pattern, prime, digits);

    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.text()).contains(error);
    assertThat(answer.form()).containsEntry("text", text).containsEntry("digits", digits);
    assertThat(answer.page().select(".solved")).isEmpty();
  }

  @Test
  void theLongestTaskShowsEachWindowWholeInAPictureThatFitsAPage() {
    Document page =
        own("a".repeat(TypedTask.MAX_TEXT), "a".repeat(TypedTask.MAX_PATTERN), "13", "").page();

    assertThat(page.select(".step .strip:has(.lit)"))
        .hasSize(271)
        .allMatch(strip -> strip.select(".lit").size() == 30);
    assertThat(page.select(".step .strip:has(.known)"))
        .isNotEmpty()
        .allMatch(strip -> strip.select(".known, .match").size() == 60);
    assertThat(page.select(".step .ruler")).allMatch(ruler -> ruler.select("span").size() == 33);
    assertThat(own("a".repeat(TypedTask.MAX_TEXT + 1), "a", "13", "").text())
        .contains("The limit is 300 letters");
  }
}
