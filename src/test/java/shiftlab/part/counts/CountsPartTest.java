package shiftlab.part.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.attempt.ServedTask;
import shiftlab.marking.Comparison;
import shiftlab.part.PartsFixture;
import shiftlab.search.Task;
import shiftlab.testing.Client;
import shiftlab.testing.DatabaseLock;

class CountsPartTest extends PartsFixture {
  private long right(Comparison.Search search) {
    return Comparison.rightCount(room.solution(student), search);
  }

  private Map<String, String> counts(long naive) {
    return Map.of(
        "naive",
        "" + naive,
        "rabin-karp",
        "" + right(Comparison.Search.RABIN_KARP),
        "kmp",
        "" + right(Comparison.Search.KMP));
  }

  private Client.Answer submit(Map<String, String> fields) {
    return me.submit(path("comparison"), fields);
  }

  @Test
  void eachCountIsAThirdAndADoubleClickOneAttempt() {
    Client.Answer page = me.get(path("comparison"));
    twiceAtOnce(() -> assertThat(me.submit(page, counts(999)).path()).endsWith("/attempts/1"));
    assertThat(grade("comparison").earned()).isEqualByComparingTo("6.67");
    submit(counts(right(Comparison.Search.NAIVE)));
    assertThat(grade("comparison").earned()).isEqualByComparingTo("10");
    assertThat(used("comparison")).isEqualTo(2);
  }

  @Test
  void aCountIsCarriedFromTheStudentsOwnHits() {
    Task task = room.solution(student).task();
    int noHit =
        IntStream.rangeClosed(0, task.lastShift())
            .filter(shift -> !room.solution(student).rabinKarp().hits().contains(shift))
            .findFirst()
            .orElseThrow();
    Map<String, String> sheet = room.right(student);
    sheet.put("hits", sheet.get("hits") + " " + noHit);
    room.handIn(student, sheet);
    long own = right(Comparison.Search.RABIN_KARP) + task.comparisonsFor(task.matchedAt(noHit));

    assertThat(
            submit(
                    Client.with(
                        counts(right(Comparison.Search.NAIVE)), Map.of("rabin-karp", "" + own)))
                .text())
        .contains("It follows from the hits on the worksheet (attempt 1)");
    assertThat(grade("comparison").earned()).isEqualByComparingTo("9.17");
    set(Map.of("slip-penalty", "0"));
    assertThat(grade("comparison").earned()).isEqualByComparingTo("10");
  }

  @ParameterizedTest
  @CsvSource({"score, false, false", "hints, true, false", "full, true, true"})
  void aRightCountIsNeverShownWhileItCouldBeHandedIn(
      String level, boolean named, boolean shownAtLast) {
    set(Map.of("feedback", level, "attempts", "2"));
    Task task = room.solution(student).task();
    Client.Answer first = submit(counts((task.lastShift() + 1L) * task.m()));
    assertThat(first.text().contains("all m letters")).isEqualTo(named);
    assertThat(first.text() + me.get(path("conclusion")).text()).doesNotContain("The right count");
    assertThat(submit(counts(999)).text().contains("The right count")).isEqualTo(shownAtLast);
    close();
    assertThat(me.get(path("comparison") + "/attempts/1").text())
        .contains("The right count is " + right(Comparison.Search.NAIVE));
  }

  @Test
  void whatIsNotTakenComesBackAsTyped() throws SQLException {
    Client.Answer page = me.get(path("comparison"));
    List<Client.Answer> answers = new ArrayList<>();
    answers.add(me.submit(page, Client.with(counts(777), Map.of("kmp", "many"))));
    answers.add(me.submit(answers.get(0), Client.with(counts(777), Map.of("action", "switch"))));
    answers.add(afterSigningInAgain(guest -> guest.submit(answers.get(1), counts(777))));
    Client again = site.as(student);
    try (var unused = new DatabaseLock(site.folder())) {
      answers.add(again.send(path("comparison"), counts(777)));
    }
    site.wiring()
        .tasks()
        .give(
            room.assignment(), student, site.wiring().tasks().taskOf(room.assignment(), classmate));
    answers.add(again.send(path("comparison"), Client.with(page.form(), counts(777))));
    close();
    answers.add(again.send(path("comparison"), counts(777)));

    assertThat(answers)
        .extracting(Client.Answer::status)
        .containsExactly(422, 200, 200, 503, 409, 403);
    assertThat(answers)
        .allSatisfy(answer -> assertThat(answer.form()).containsEntry("naive", "777"));
    assertThat(used("comparison")).isZero();
  }

  @Test
  void theDraftKeepsAnyTextAndAStaleTabIsAsked() {
    Client.Answer stale = me.get(path("comparison"));
    assertThat(me.send(path("comparison") + "/draft", Map.of("naive", "12?", "kmp", "9")).body())
        .isEqualTo("{\"state\":\"saved\",\"revision\":1}");
    assertThat(me.get(path("comparison")).form())
        .containsAllEntriesOf(Map.of("naive", "12?", "rabin-karp", "", "kmp", "9"));

    Client.Answer refused = me.submit(stale, Map.of("naive", "5", "kmp", "9", "action", "save"));
    assertThat(refused.page().select(".conflicts td").eachText()).containsExactly("5", "12?");
    assertThat(used("comparison")).isZero();
  }

  @Test
  void aStudentWhoHasHandedInCountsIsNotDealtANewTask() {
    submit(counts(999));
    ServedTask task = site.wiring().tasks().taskOf(room.assignment(), student);
    set(Map.of("coding", "char-code", "redeal", "on"));
    assertThat(site.wiring().tasks().taskOf(room.assignment(), student)).isEqualTo(task);
  }

  @Test
  void theWorksheetsPlayerDoesNotCountForTheStudent() {
    set(Map.of("feedback", "full", "attempts", "1"));
    room.handIn(student, Client.with(room.right(student), Map.of("trace.1.matched", "9")));
    assertThat(me.get(room.myPath() + "/attempts/1").body()).doesNotContain("data-comparisons");
    submit(counts(999));
    assertThat(me.get(room.myPath() + "/attempts/1").body()).contains("data-comparisons");
  }
}
