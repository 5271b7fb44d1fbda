package shiftlab.part.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static shiftlab.testing.Client.with;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shiftlab.account.Student;
import shiftlab.assignment.Schedule;
import shiftlab.search.Coding;
import shiftlab.search.Task;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

/** What the worksheet's page makes of each outcome of handing in. */
class AttemptsTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Student student = room.enrol("Тестенко Ірина", 1);
  private final Client me = site.as(student);
  private final String sheet = room.myPath() + "/sheet";

  @AfterEach
  void stop() {
    site.close();
  }

  private int used() {
    return room.attempts(student).size();
  }

  private void change(Map<String, String> settings) {
    Client staff = site.as(room.instructor());
    assertThat(staff.submit(room.staffPath() + "/settings", settings).path())
        .isEqualTo(room.staffPath());
  }

  private List<Client.Answer> postTogether(List<Map<String, String>> sheets) throws Exception {
    ExecutorService senders = Executors.newFixedThreadPool(sheets.size());
    try {
      List<Callable<Client.Answer>> posts =
          sheets.stream()
              .<Callable<Client.Answer>>map(fields -> () -> me.send(sheet, fields))
              .toList();
      List<Client.Answer> answers = new ArrayList<>();
      for (Future<Client.Answer> answer : senders.invokeAll(posts)) {
        answers.add(answer.get());
      }
      return answers;
    } finally {
      senders.shutdown();
    }
  }

  @Test
  void identicalConcurrentPostsUseOneAttemptAndAllSeeIt() throws Exception {
    Map<String, String> form = with(me.get(sheet).form(), room.right(student));
    assertThat(postTogether(Collections.nCopies(8, form)))
        .extracting(Client.Answer::path)
        .containsOnly(room.myPath() + "/attempts/1");
    assertThat(used()).isOne();
  }

  @Test
  void anUnreadableSheetUsesNoneAndIsKept() {
    Client.Answer answer = me.submit(sheet, with(room.right(student), Map.of("h", "5?")));
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.page().select("[data-verdict]")).isEmpty();
    assertThat(me.get(sheet).form()).containsEntry("h", "5?");
    assertThat(used()).isZero();
  }

  @Test
  void aBlankSheetUsesNone() {
    assertThat(me.submit(sheet, Map.of()).text()).contains("The sheet is empty");
    assertThat(used()).isZero();
  }

  @Test
  void theSameValuesWrittenAnotherWayUseNone() {
    me.submit(sheet, room.withH(student, 107));
    assertThat(me.submit(sheet, Map.of("h", " 0107 ")).text()).contains("used no further attempt");
    assertThat(used()).isOne();
  }

  @Test
  void aNewAttemptStartsFromTheLastAndTheBestCounts() {
    me.submit(sheet, room.right(student));
    assertThat(me.get(sheet).form()).containsAllEntriesOf(room.right(student));
    me.submit(sheet, Map.of("h", "100"));
    assertThat(used()).isEqualTo(2);
    assertThat(room.grade(student).score()).isEqualByComparingTo("100");
  }

  @Test
  void aStalePageIsAskedWhichVersionToKeep() {
    Client.Answer stale = me.get(sheet);
    me.submit(sheet, Map.of("h", "111", "action", "save"));
    Client.Answer asked = me.submit(stale, Map.of("h", "222"));
    assertThat(asked.status()).isEqualTo(409);
    assertThat(asked.page().select("[data-warning] tbody td").eachText())
        .containsExactly("222", "111");
    assertThat(me.get(sheet).form()).containsEntry("h", "111");
    me.submit(asked, Map.of("overwrite", asked.page().select("[name=overwrite]").val()));
    assertThat(me.get(sheet).form()).containsEntry("h", "222");
    assertThat(used()).isZero();
  }

  @Test
  void afterTheMinuteOfClosingASheetComesBackRefusedAndTheSolutionOpens() {
    Schedule schedule = room.assignment().settings().schedule();
    site.clock().set(schedule.closes().plusMillis(59_999));
    assertThat(me.send(sheet, room.right(student)).path()).endsWith("/attempts/1");
    assertThat(me.get(room.myPath() + "/solution").status()).isEqualTo(403);
    assertThat(site.guest().get("/variants/1").page().select("[data-paused]")).hasSize(1);

    site.clock().set(schedule.closes().plusSeconds(60));
    assertThat(me.get(room.myPath() + "/solution").status()).isEqualTo(200);
    Client.Answer refused = me.send(sheet, room.withH(student, 123));
    assertThat(refused.status()).isEqualTo(403);
    assertThat(refused.form()).containsEntry("h", "123");
    assertThat(me.send(room.myPath() + "/draft", Map.of("h", "124")).body()).contains("closed");
    assertThat(used()).isOne();
  }

  @Test
  void theTaskIsHiddenUntilTheAssignmentOpens() {
    site.clock().advance(Duration.ofHours(-1));
    String pattern = Sheets.variant(1).pattern().toString();
    for (Client.Answer answer : List.of(me.get(sheet), me.send(sheet, room.right(student)))) {
      assertThat(answer.status()).isEqualTo(403);
      assertThat(answer.body()).doesNotContain(pattern);
    }
    assertThat(used()).isZero();
  }

  @Test
  void aGroupsExtraAttemptIsUsable() {
    change(Map.of("attempts", "1"));
    me.send(sheet, room.withH(student, 100));
    Client.Answer refused = me.send(sheet, room.right(student));
    assertThat(refused.status()).isEqualTo(403);
    assertThat(refused.text()).contains("no attempts left");
    site.as(room.instructor())
        .submit(
            room.staffPath() + "/terms?group=" + URLEncoder.encode(Classroom.GROUP, UTF_8),
            Map.of("attempts", "1"));
    assertThat(me.submit(sheet, Map.of()).path()).endsWith("/attempts/2");
  }

  @Test
  void aChangedVariantLeavesOldWorkAloneAndStopsAnOpenPage() {
    me.submit(sheet, room.right(student));
    Client.Answer open = me.get(sheet);
    site.as(room.instructor())
        .submit(room.staffPath() + "/terms?student=" + student.id(), Map.of("variant", "7"));
    assertThat(me.submit(open, Map.of("h", "100")).text())
        .contains("changed your task", "Variant 7");
    assertThat(me.get(room.myPath() + "/attempts/1").text()).contains("Variant 1 ");
    assertThat(room.grade(student).score()).isEqualByComparingTo("100");
    assertThat(used()).isOne();
  }

  @Test
  void aTabLeftByAnotherStudentSavesNothing() {
    Map<String, String> left = with(me.get(sheet).form(), Map.of("h", "100"));
    Student next = room.enrol("Наступний Петро", 2);
    assertThat(site.as(next).send(sheet, left).text()).contains("opened by another student");
    assertThat(site.as(next).get(sheet).form()).containsEntry("h", "");
  }

  @Test
  void numberThirtyOneGetsTheFirstVariant() {
    assertThat(site.as(room.enrol("Остання Яна", 31)).get(sheet).page().select("h1").text())
        .isEqualTo("Variant 1");
  }

  @Test
  void anAssignedCodingCannotBeSwappedForAnother() {
    Task task = Sheets.variant(1);
    Coding assigned = room.solution(student).coding();
    me.send(sheet, Sheets.right(task, Coding.charCodes(task)));
    assertThat(room.sheet(student, 1).marks().solution().coding()).isEqualTo(assigned);
    assertThat(room.grade(student).score()).isLessThan(BigDecimal.valueOf(100));
  }

  @ParameterizedTest
  @ValueSource(strings = {"own", "char-code"})
  void characterCodesEarnFullMarksWhereTheyAreAllowed(String coding) {
    change(Map.of("coding", coding));
    me.send(sheet, Sheets.right(Sheets.variant(1), Coding.charCodes(Sheets.variant(1))));
    assertThat(room.grade(student).score()).isEqualByComparingTo("100");
  }
}
