package shiftlab.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.marking.cost.Marking;
import shiftlab.marking.diagnosis.Mistake;
import shiftlab.marking.simulation.SimulatedStudent;
import shiftlab.search.Solution;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.Sheets;
import shiftlab.testing.TestSite;

/** An assignment's choice between marking by method and by cells, and what each shows. */
class MarkingSettingTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final Student student = room.enrol("Тестенко", 1);
  private final String settings = room.staffPath() + "/settings";

  @AfterEach
  void stop() {
    site.close();
  }

  private void handInAnotherBooksTable() {
    Solution right = room.solution(student);
    room.handIn(
        student,
        Sheets.fields(
            SimulatedStudent.withMistake(right.task(), right.coding(), Mistake.TABLE_MINUS_ONE)));
  }

  private void handInWithoutHashes() {
    Map<String, String> fields = room.right(student);
    fields.keySet().removeIf(name -> name.startsWith("t."));
    room.handIn(student, fields);
  }

  private void apply(Client.Answer preview) {
    staff.submit(preview, Map.of("apply", preview.page().select("[name=apply]").val()));
  }

  private Document studentsPage() {
    return site.as(student).get(room.myPath() + "/attempts/1").page();
  }

  private Document instructorsPage() {
    return staff.get(room.staffPath() + "/students/" + student.id()).page();
  }

  private static List<String> costs(Document page) {
    return page.select("[data-deduction]").stream()
        .map(line -> line.attr("data-deduction") + " " + line.attr("data-lost"))
        .toList();
  }

  @Test
  void aNewAssignmentIsMarkedByMethodAndBothSeeTheSameLine() {
    assertThat(staff.get(room.coursePath() + "/new-assignment").form())
        .containsEntry("marking", "method");
    handInAnotherBooksTable();

    assertThat(room.grade(student).points()).isEqualByComparingTo("97");
    assertThat(costs(studentsPage())).containsExactly("table-minus-one 3");
    assertThat(costs(instructorsPage())).containsExactly("table-minus-one 3");
    assertThat(instructorsPage().select("[data-diagnosis]").eachAttr("href"))
        .containsExactly("/mistakes/table-minus-one");
  }

  @Test
  void aSwitchIsPreviewedThenAppliedAndLoggedAndMovesNoVerdict() {
    staff.submit(settings, Map.of("marking", "cells"));
    handInAnotherBooksTable();
    List<String> verdicts = studentsPage().select("[data-verdict]").eachAttr("data-verdict");
    assertThat(costs(studentsPage())).containsExactly("table-minus-one 20");

    Client.Answer preview = staff.submit(settings, Map.of("marking", "method"));
    assertThat(preview.page().select("[data-regrade] tbody td.number").eachText())
        .containsExactly("80 of 100", "97 of 100");
    assertThat(room.grade(student).points()).isEqualByComparingTo("80");

    apply(preview);

    assertThat(room.grade(student).points()).isEqualByComparingTo("97");
    assertThat(studentsPage().select("[data-verdict]").eachAttr("data-verdict"))
        .isNotEmpty()
        .isEqualTo(verdicts);
    assertThat(staff.get(room.staffPath() + "/log").text()).contains("By cells", "By method");
    assertThat(staff.get(room.staffPath() + "/export/json").body())
        .contains("\"marking\":\"method\"");
  }

  @Test
  void aFormWithoutTheFieldLeavesTheMarkingAlone() {
    staff.submit(settings, Map.of("marking", "cells"));
    Map<String, String> fields = Client.with(staff.get(settings).form(), Map.of("title", "New"));
    fields.remove("marking");

    staff.post(settings, fields);

    assertThat(room.assignment().title()).isEqualTo("New");
    assertThat(room.assignment().grading().marking()).isEqualTo(Marking.CELLS);
  }

  @Test
  void anAnswerWithoutItsWorkSaysWhyAndEarnsOnceTheWorkWeighsNothing() {
    handInWithoutHashes();
    assertThat(costs(studentsPage())).containsExactly("no-work 10", "blank 25");
    assertThat(studentsPage().select("[data-unearned]").text()).contains("half of the window");
    assertThat(instructorsPage().select("[data-deduction=no-work]").text())
        .contains("half of the window");

    apply(staff.submit(settings, Map.of("weight-hashes", "0")));

    assertThat(room.grade(student).points()).isEqualByComparingTo("100");
  }

  @Test
  void whereOnlyScoresAreShownNoLineNamesAMistakeOrACell() {
    staff.submit(settings, Map.of("feedback", "score"));
    handInAnotherBooksTable();

    assertThat(studentsPage().select("[data-score]").attr("data-score")).isEqualTo("97");
    assertThat(studentsPage().html()).doesNotContain("data-deduction", "table-minus-one");
    assertThat(costs(instructorsPage())).containsExactly("table-minus-one 3");
  }
}
