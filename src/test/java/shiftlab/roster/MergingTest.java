package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shiftlab.account.AccessCode;
import shiftlab.account.Identity;
import shiftlab.account.Student;
import shiftlab.assignment.Allowance;
import shiftlab.attempt.ServedTask;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sql;

class MergingTest extends PeopleFixture {
  private final Student listed =
      site.wiring()
          .students()
          .add(
              room.course().id(),
              new Identity("Лис Анна Петрівна", "КН-21", 3, "lys@example.edu", "001"));
  private final Student joined = room.enrol("Анна Лис", 4);
  private final String path = pathOf(listed) + "/merge?with=" + joined.id();

  private Student merged() {
    press(staff.get(path), "apply", Map.of("reason", "joined twice"));
    assertThat(students()).extracting(Student::identity).containsExactly(listed.identity());
    Sql.assertSound(site.folder().database());
    return students().get(0);
  }

  private void later() {
    site.clock().advance(Duration.ofHours(1));
  }

  @Test
  void moreTimeFromTheOtherLineComesWithANewTaskOnceTheRightValuesWereSeen() {
    staff.submit(room.staffPath() + "/settings", Map.of("feedback", "full"));
    staff.submit(room.staffPath() + "/terms?student=" + listed.id(), Map.of("days", "5"));
    room.handIn(joined, room.withH(joined, 100));
    site.clock().set(room.assignment().settings().schedule().closes().plusSeconds(120));
    StudentMerger merger = site.wiring().merger();

    merger.apply(merger.pair(listed, joined), listed.identity(), List.of(), room.instructor(), "");

    assertThat(site.wiring().tasks().variant(room.assignment(), students().get(0))).contains(31);
    assertThat(points(students().get(0))).isEqualByComparingTo("95");
  }

  @Test
  void theListedLineGetsTheJoinedOnesWorkCodeAndSession() {
    String code = room.codeOf(joined);
    Client phone = site.as(handsIn(joined));
    ServedTask task = site.wiring().tasks().taskOf(room.assignment(), joined);

    Client.Answer preview = staff.get(path);
    assertThat(preview.page().select("[data-outcomes] td").eachText())
        .containsExactly(
            "100 of 100; attempts: 1; variant 4", "—", "100 of 100; attempts: 1; variant 4");
    assertThat(students()).hasSize(2);
    Student student = merged();

    assertThat(site.wiring().tasks().taskOf(room.assignment(), student)).isEqualTo(task);
    assertThat(phone.get("/my").text()).contains("100 of 100");
    assertThat(site.wiring().codes().owner(AccessCode.typed(code))).contains(student);
    assertThat(log())
        .containsExactly(
            "MERGE Анна Лис (КН-21, №4) + Лис Анна Петрівна (КН-21, №3, lys@example.edu, 001) > Лис Анна Петрівна (КН-21, №3, lys@example.edu, 001)");
    assertThat(press(preview, "apply", Map.of()).path()).isEqualTo(pathOf(student));
  }

  @Test
  void attemptsOfBothAreNumberedByTimeAndWhatGivesWayIsLogged() {
    room.handIn(listed, room.withH(listed, 101));
    later();
    staff.send(
        room.staffPath() + "/students/" + joined.id() + "/paper",
        Client.with(room.withH(joined, 102), Map.of("handed-in", "2027-03-01T13:00")));
    later();
    room.handIn(joined, room.withH(joined, 103));
    later();
    room.handIn(listed, room.withH(listed, 104));
    site.wiring().overrides().setComment(room.assignment(), listed, "Good");
    site.wiring().overrides().setComment(room.assignment(), joined, "Check h");
    staff.send(room.staffPath() + "/terms?student=" + joined.id(), Map.of("days", "2"));
    staff.send(room.staffPath() + "/terms?student=" + listed.id(), Map.of("attempts", "2"));

    assertThat(staff.get(path).page().select("[data-giving-way] li").eachText())
        .containsExactly("Lab 5: the worksheet’s draft", "Lab 5: the comment");
    Student student = merged();

    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToObj(number -> room.sheet(student, number).typed().fields().get("h")))
        .containsExactly("101", "102", "103", "104");
    assertThat(room.assignment().allowances())
        .containsExactly(new Allowance(student.id(), null, 2, 2));
    assertThat(site.wiring().overrides().comment(room.assignment(), student)).isEqualTo("Good");
    assertThat(log())
        .contains("MERGE Check h > ", "PAPER  > 2")
        .anyMatch(entry -> entry.contains("\"h\":\"103\""));
    assertThat(staff.get(room.staffPath() + "/log?lang=uk").status()).isEqualTo(200);
    assertThat(room.handIn(student, room.right(student)).attempt()).isEqualTo(5);
  }

  @Test
  void everyAttemptAtAFurtherPartKeepsItsOwnAnswersMarksAndBasis() throws IOException {
    room.weigh(10, "questions", "comparison", "program");
    String parts = room.myPath() + "/parts/";
    site.as(listed).send(parts + "questions", Map.of("answer-1", "kept", "answer-2", "first"));
    room.mark(listed, 1, 1, BigDecimal.TEN, "well put");
    handsIn(listed);
    later();
    handsIn(joined);
    site.as(joined).send(parts + "questions", Map.of("answer-3", "other"));
    site.as(joined).send(parts + "comparison", Map.of("naive", "1", "rabin-karp", "2", "kmp", "3"));
    Stream.of(listed, joined).forEach(one -> site.as(one).get(parts + "program"));
    later();
    site.as(listed).send(parts + "questions", Map.of("answer-1", "kept", "answer-2", "second"));

    merged();

    JsonNode records =
        new ObjectMapper()
            .readTree(staff.get(room.staffPath() + "/export/json").body())
            .at("/students/0/furtherParts");
    assertThat(records.at("/0/attempts/0/counts/sheetAttempt").asInt()).isEqualTo(2);
    assertThat(records.at("/1/attempts"))
        .extracting(
            attempt ->
                attempt
                    .get("answers")
                    .valueStream()
                    .map(answer -> answer.get("text").asText() + ":" + answer.get("mark"))
                    .toList()
                    .toString())
        .containsExactly("[kept:10, first:null]", "[other:null]", "[kept:10, second:null]");
  }

  @Test
  void workThatArrivesAfterThePreviewIsShownFirst() {
    Client.Answer preview = staff.get(path);
    handsIn(joined);

    assertThat(press(preview, "apply", Map.of()).text()).contains("Nothing is merged yet");
    assertThat(students()).hasSize(2);
  }

  @Test
  void aGradeThatTheMergerMovesIsLogged() {
    room.handIn(listed, room.withH(listed, 100));
    handsIn(joined);
    merged();
    assertThat(log()).anyMatch(entry -> entry.matches("GRADE 9\\d(\\.\\d+)? > 100"));
  }

  @Test
  void differentEmailsAreWarnedOfAndAnotherCoursesStudentIsOutOfReach() {
    site.wiring()
        .students()
        .update(joined, new Identity("Лис Анна", "КН-21", 4, "other@example.edu", ""));
    assertThat(staff.get(path).page().select("[data-differ]")).hasSize(1);

    Student outsider = new Classroom(site.wiring(), "stranger").enrol("Outsider", 1);
    assertThat(staff.get(pathOf(listed) + "/merge?with=" + outsider.id()).body())
        .doesNotContain("Outsider");
  }
}
