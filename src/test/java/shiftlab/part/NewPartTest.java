package shiftlab.part;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.demo.CourseMaker;
import shiftlab.demo.MadeUpCourse;
import shiftlab.http.Language;
import shiftlab.http.Messages;
import shiftlab.part.guess.GuessPart;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestData;
import shiftlab.testing.TestSite;

/**
 * A kind of part that only the tests know is added in one line, and every feature then handles it.
 */
class NewPartTest {
  private final TestSite site = withGuessing();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Вигадана Олена", 7);
  private final Client me = site.as(student);
  private final Client staff = site.as(room.instructor());
  private final String path = room.myPath() + "/parts/guess";
  private final String forStaff = room.staffPath() + "/students/" + student.id();

  private static TestSite withGuessing() {
    TestData data = new TestData();
    data.wiring().parts().add(new GuessPart(data.wiring().handIn(), data.wiring().attempts()));
    return new TestSite(data);
  }

  /** The part is worth 20 points of 100. */
  @BeforeEach
  void giveItPoints() {
    Client.Answer settings = staff.get(room.staffPath() + "/settings");
    assertThat(settings.text()).contains("Guess a number");
    staff.submit(
        settings, Map.of("points-guess", "20", "points-rabin-karp", "40", "points-kmp", "40"));
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private Client.Answer guess(String number) {
    return me.submit(path, Map.of("number", number));
  }

  @Test
  void itIsDraftedHandedInAndGraded() {
    me.send(path + "/draft", Map.of("number", "4?"));
    assertThat(me.get(path).form()).containsEntry("number", "4?");
    Client.Answer refused = guess("4?");
    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.text()).contains("from 1 to 99");
    assertThat(refused.page().select(".field > input[name=number]").val()).isEqualTo("4?");

    assertThat(guess("4").text()).contains("The guess was 4.", "That is not it.");
    assertThat(guess("4").path()).endsWith("/attempts/1");
    assertThat(room.grade(student).points()).isZero();

    assertThat(guess("7").path()).endsWith("/attempts/2");
    assertThat(room.grade(student).points()).isEqualByComparingTo("20");
    assertThat(me.get(room.myPath()).page().select("[data-part=guess]").text())
        .contains("Guess a number", "20 of 20");
  }

  @Test
  void staffSeeItInTheGradebookAndOnTheStudentsPage() {
    guess("7");

    Document gradebook = staff.get(room.staffPath() + "/gradebook").page();
    assertThat(gradebook.select("thead").text()).contains("Guess a number");
    assertThat(gradebook.select("tbody td").eachText()).contains("20");
    assertThat(staff.get(forStaff).page().select("#part-guess").text())
        .contains("20 of 20", "The guess was 7.");
    assertThat(staff.get(forStaff + "/parts/guess/attempts/1").text()).contains("That is it.");
    assertThat(staff.get(room.staffPath() + "/log").text()).contains("Guess a number");
  }

  @Test
  void bothCopiesOfTheReportHaveItButOnlyTheStaffsHasTheVerdict() {
    guess("7");

    assertThat(me.get(room.myPath() + "/report").text())
        .contains("Guess the number.", "The guess was 7.")
        .doesNotContain("That is it.");
    Document marked = staff.get(forStaff + "/report").page();
    assertThat(marked.select("[data-section=guess]").text()).contains("That is it.");
    assertThat(marked.select("[data-mark=guess]").text()).contains("20 of 20");
  }

  @Test
  void itIsExported() throws IOException {
    guess("7");

    JsonNode exported =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .at("/students/0");
    assertThat(exported.at("/parts/guess").asInt()).isEqualTo(20);
    assertThat(exported.at("/furtherParts/0/part").asText()).isEqualTo("guess");
    assertThat(exported.at("/furtherParts/0/attempts/0/guess/number").asInt()).isEqualTo(7);

    List<List<String>> csv =
        staff
            .get(room.staffPath() + "/export/csv")
            .body()
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    assertThat(csv.get(1).get(csv.get(0).indexOf("part_guess"))).isEqualTo("20");
  }

  @Test
  void itCanBeOverridden() {
    guess("4");

    staff.submit(forStaff + "/override/guess", Map.of("value", "10", "reason", "Nearly"));

    assertThat(room.grade(student).points()).isEqualByComparingTo("10");
    assertThat(me.get(room.myPath()).text()).contains("set “Guess a number” to 10 of 20");
  }

  @Test
  void aMergerKeepsTheAttemptsOfBothLines() {
    Student twin = room.enrol("Олена Вигадана", 8);
    guess("4");
    site.clock().advance(Duration.ofMinutes(1));
    site.as(twin).submit(path, Map.of("number", "8"));

    Client.Answer preview =
        staff.get(room.coursePath() + "/students/" + student.id() + "/merge?with=" + twin.id());
    staff.submit(
        preview,
        Map.of("apply", preview.page().select("[name=apply]").val(), "reason", "Joined twice"));

    assertThat(site.wiring().grades().of(room.assignment()))
        .singleElement()
        .satisfies(grade -> assertThat(grade.points()).isEqualByComparingTo("20"));
    assertThat(me.get(path + "/attempts/1").text()).contains("The guess was 4.");
    assertThat(me.get(path + "/attempts/2").text()).contains("The guess was 8.");
  }

  @Test
  void theDemoHasWorkAtIt() {
    MadeUpCourse demo =
        site.wiring().demo().make(6, CourseMaker.LEFT_OUT, Messages.in(Language.EN));

    assertThat(site.wiring().attempts().of(demo.assignment(), "guess")).isNotEmpty();
  }
}
