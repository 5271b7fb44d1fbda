package shiftlab.signal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.signal.TextCorpus.Program;
import shiftlab.testing.Client;

class SignalPagesTest extends SignalledClass {
  private final Client staff = site.as(room.instructor());

  private Elements signal(Student student, String kind) {
    return staff.get(pathOf(student)).page().select("[data-signal=" + kind + "]");
  }

  private Map<String, String> unzipped(String path) throws IOException {
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(staff.get(path).response().body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  @Test
  void theGradebookMarksAndFiltersThemAndNextFollowsTheFilter() {
    Document all = staff.get(room.staffPath() + "/gradebook").page();
    assertThat(all.select("[data-signalled]").text()).isEqualTo("With signals: 3.");
    assertThat(all.select(".signalled.no-print").eachAttr("title"))
        .hasSize(3)
        .contains("Trial and error, Not on the list");

    assertThat(
            staff
                .get(room.staffPath() + "/gradebook?show=signals")
                .page()
                .select("tbody a")
                .eachText())
        .containsExactly(author.name(), taker.name(), guesser.name());
    assertThat(staff.get(pathOf(author) + "?show=signals").page().select("[data-step=next]").val())
        .isEqualTo(pathOf(taker) + "?show=signals");
    assertThat(staff.get(pathOf(honest)).body()).doesNotContain("signal");
  }

  @Test
  void sheetsStandBesideEachOther() {
    Elements coding = signal(taker, "classmates-coding");
    assertThat(coding.text()).contains("10 of 10", "It does not show");
    assertThat(coding.select(".classmates a").eachAttr("href")).containsExactly(pathOf(author));
    assertThat(coding.select("mark")).hasSize(20);
    assertThat(signal(taker, "same-wrong-values").select("tr:has(mark)").eachText())
        .anyMatch(row -> row.startsWith("f[4] 7 7 "));

    Elements guessing = signal(guesser, "guessing");
    assertThat(guessing.select("thead th").eachText()).endsWith("Attempt 2", "Attempt 3");
    assertThat(guessing.select(".verdict.wrong")).hasSizeGreaterThan(20);

    Elements unlisted = signal(guesser, "not-on-list");
    assertThat(unlisted.select("tbody th").eachText())
        .containsExactly(guesser.name() + " (by link)", author.name(), taker.name());
    assertThat(staff.get(unlisted.select("details a").attr("href")).text())
        .contains("Merge the lines", author.name());
  }

  @Test
  void textsStandBesideEachOtherAsTextWithAPartsQuestionsTogether() {
    Elements program = signal(taker, "similar-program");
    assertThat(program.select(".compared-text").last().text()).startsWith("# " + MARKUP);
    assertThat(program.select("mark").text())
        .contains("while i < len(pattern)")
        .doesNotContain(MARKUP);
    assertThat(program.select("figcaption a").eachAttr("href"))
        .hasSize(2)
        .allMatch(path -> staff.get(path).status() == 200);

    Elements answers = signal(taker, "similar-answer");
    assertThat(answers).hasSize(1);
    assertThat(answers.text()).contains("100% in question 3", MARKUP);
    assertThat(answers.select("h3").eachText()).containsExactly("Question 2", "Question 3");
    assertThat(answers.select("script")).isEmpty();
  }

  @Test
  void aVeryLongProgramIsCut() {
    Program program = TextCorpus.programs().get(2);
    work.upload(guesser, program.with(program.source() + "# далі\n".repeat(30_000)));

    assertThat(signal(guesser, "similar-program").select(".compared-text").first().wholeText())
        .hasSizeLessThan(21_000)
        .endsWith("The rest is on the attempt’s page.");
  }

  @Test
  void theJsonExportHasAnArrayForEveryone() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode students =
        json.readTree(staff.get(room.staffPath() + "/export/json").body()).get("students");

    assertThat(students.at("/1/signals").toString()).isEqualTo("[]");
    assertThat(students.at("/3/signals").findValuesAsText("kind"))
        .containsExactly("guessing", "not-on-list");
    assertThat(students.at("/2/signals"))
        .contains(
            json.readTree(
                """
                {"kind": "similar-answer", "part": "questions", "question": 3, "attempt": 1,
                 "found": 100, "outOf": 100, "otherCount": 1, "others":
                 [{"name": "Зразковчук Олена Петрівна", "group": "КН-21", "number": 5, "attempt": 1}]}
                """));
  }

  @Test
  void nothingThatAStudentGetsShowsASignalOrAClassmate() throws IOException {
    Client me = site.as(taker);
    site.clock().set(room.assignment().lastClosing().plusSeconds(60));
    for (String page :
        List.of(
            "",
            "/sheet",
            "/attempts/1",
            "/solution",
            "/report",
            "/parts/program",
            "/parts/program/attempts/1",
            "/parts/questions",
            "/parts/questions/attempts/1")) {
      Client.Answer answer = me.get(room.myPath() + page);
      assertThat(answer.status()).as(page).isEqualTo(200);
      assertThat(answer.body()).as(page).doesNotContainIgnoringCase("signal", author.name());
    }
    assertThat(staff.get(pathOf(taker) + "/report").body())
        .contains(taker.name())
        .doesNotContainIgnoringCase("signal");
    assertThat(unzipped(room.coursePath() + "/students/" + taker.id() + "/archive").toString())
        .contains(taker.name())
        .doesNotContain("signals", author.name());
  }

  @Test
  void sourcesComeAFolderAStudentUnderSafeNames() throws IOException {
    Identity line = new Identity("../..\\Д’Артаньян: <1>", "Б/2", 1, "", "");
    Student one = wiring.students().add(room.course().id(), line);
    Student namesake = wiring.students().add(room.course().id(), line);
    work.upload(one, new Program("kmp", "C:\\lab\\CON.cpp", "first"));
    work.upload(one, new Program("kmp", "a.cpp", "last"));
    work.upload(one, new Program("kmp", "../../.py", "last"));
    work.upload(namesake, new Program("rabin-karp", "я".repeat(300), "other"));

    Map<String, String> files =
        new HashMap<>(unzipped(room.staffPath() + "/sources?group=%D0%91%2F2"));
    files.keySet().removeIf(name -> name.contains("-inputs/"));
    assertThat(files)
        .isEqualTo(
            Map.of(
                "kmp/Б_2_Д_Артаньян_1_" + one.id() + "/source.py", "last",
                "kmp-earlier/Б_2_Д_Артаньян_1_" + one.id() + "_attempt-1/source.cpp", "first",
                "rabin-karp/Б_2_Д_Артаньян_1_" + namesake.id() + "/" + "я".repeat(50) + ".txt",
                    "other"));
    wiring.students().setRemoved(one, true);
    assertThat(unzipped(room.staffPath() + "/sources").keySet())
        .filteredOn(name -> !name.contains("-inputs/"))
        .hasSize(4);
  }

  @Test
  void sourcesAreOfferedOnlyWhereAProgramIsAskedFor() {
    String export = room.staffPath() + "/export";
    assertThat(staff.get(export).page().select("[data-format=sources]").attr("formaction"))
        .isEqualTo(room.staffPath() + "/sources");

    work.asking("questions");

    assertThat(staff.get(export).page().select("[data-format=sources]")).isEmpty();
    assertThat(staff.get(room.staffPath() + "/sources").status()).isEqualTo(404);
  }
}
