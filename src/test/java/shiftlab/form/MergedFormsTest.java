package shiftlab.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;
import shiftlab.variant.VariantSet;

/** Two staff open one form, and each changes other fields than the other. */
class MergedFormsTest extends PartsFixture {
  private final String settings = room.staffPath() + "/settings";

  private static Map<String, String> button(Client.Answer page, String name) {
    return Map.of(name, page.page().select("button[name=" + name + "]").val());
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          /assignments/1/settings,                        title,      Theirs,  attempts,   5
          /assignments/1/settings,                        explorer,   on,      feedback,   score
          /assignments/1/settings,                        feedback,   full,    explorer,   on
          /assignments/1/settings,                        points-defence, 2, title,   Mine
          /assignments/1/terms?student=1,                 variant,    7,       days,       3
          /assignments/1/terms?group=%D0%9A%D0%9D-21,     due,        2027-03-16T10:00, attempts, 3
          /assignments/1/students/1/override/total,       value,      60,      reason,     Mine
          /assignments/1/marking/0/students/1/attempts/1, note,       Theirs,  mark,       7
          /assignments/1/questions,                       question-2, Theirs?, question-3, Mine?
          /courses/1/settings,                            zone,       Europe/Warsaw, title, Mine
          /courses/1/students/1,                          email,      a@example.org, number, 9
          /courses/1/sets/1/variants/1,                   prime,      29,      pattern,    abc
          """)
  void bothChangesAreSavedWithoutAQuestion(
      String path, String theirs, String theirValue, String mine, String myValue) {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    mark(student, 0, 1, "5");
    staff.submit(room.staffPath() + "/students/1/override/total", Map.of("reason", "Why"));
    site.wiring().sets().add(room.course(), "Own", "", VariantSet.handout());
    Client.Answer opened = staff.get(path);
    Client.Answer saved = staff.submit(opened, Map.of(theirs, theirValue));
    if (!saved.page().select("[data-regrade]").isEmpty()) {
      staff.submit(saved, button(saved, "apply"));
    }

    assertThat(staff.submit(opened, Map.of(mine, myValue)).status()).isEqualTo(200);

    assertThat(staff.get(path).form())
        .containsEntry(theirs, theirValue)
        .containsEntry(mine, myValue);
  }

  @Test
  void theMergeHoldsThroughAnErrorAQuestionAndAPreview() {
    room.handIn(student, room.right(student));
    Client.Answer opened = staff.get(settings);
    set(Map.of("attempts", "5"));
    Client.Answer faulty = staff.submit(opened, Map.of("title", "Mine", "points-kmp", "many"));
    set(Map.of("title", "Theirs", "feedback", "score"));

    Client.Answer asked = staff.submit(faulty, Map.of("points-kmp", "50"));
    assertThat(asked.page().select(".conflicts td").eachText()).containsExactly("Mine", "Theirs");
    set(Map.of("solutions", "never"));
    Client.Answer preview = staff.submit(asked, Map.of());
    set(Map.of("attempts", "6"));
    staff.submit(preview, button(preview, "apply"));

    assertThat(staff.get(settings).form())
        .containsAllEntriesOf(
            Map.of(
                "title",
                "Mine",
                "points-kmp",
                "50",
                "attempts",
                "6",
                "feedback",
                "score",
                "solutions",
                "never"));
  }

  @Test
  void takingTheSavedVersionGivesUpOnlyTheContestedFields() {
    Client.Answer opened = staff.get(settings);
    set(Map.of("title", "Theirs"));
    Client.Answer asked = staff.submit(opened, Map.of("title", "Mine", "attempts", "7"));

    staff.submit(asked, button(asked, "take-saved"));

    assertThat(staff.get(settings).form())
        .containsAllEntriesOf(Map.of("title", "Theirs", "attempts", "7"));
  }

  @ParameterizedTest
  @CsvSource({"settings, late-factor, 0.5, '0,5'", "questions, question-1, Mine?, Mine?"})
  void aChangeOfLanguageIsNotAColleaguesChange(
      String page, String field, String typed, String shown) {
    String path = room.staffPath() + "/" + page;
    Map<String, String> english = Client.with(staff.get(path).form(), Map.of(field, typed));
    Client.Answer switched =
        staff.post(path + "?lang=uk", Client.with(english, Map.of("action", "switch")));

    assertThat(staff.submit(switched, Map.of()).status()).isEqualTo(200);
    assertThat(staff.get(path).form()).containsEntry(field, shown);
  }

  @Test
  void aMergerOfLinesKeepsAnEmailThatWasGivenMeanwhile() {
    String line = room.coursePath() + "/students/" + student.id();
    Client.Answer opened = staff.get(line + "/merge?with=" + classmate.id());
    staff.submit(line, Map.of("email", "new@example.org"));

    staff.apply(staff.apply(opened));

    assertThat(site.wiring().students().all(room.course().id()))
        .extracting(one -> one.identity().email())
        .containsExactly("new@example.org");
  }

  @Test
  void anOverrideThatAColleagueRemovedIsNotPutBackUnasked() {
    String path = room.staffPath() + "/students/1/override/total";
    room.handIn(student, room.right(student));
    staff.submit(path, Map.of("value", "10", "reason", "Why"));
    Client.Answer opened = staff.get(path);
    staff.submit(path, Map.of("remove", "on"));

    assertThat(staff.submit(opened, Map.of("reason", "Reworded")).status()).isEqualTo(422);
    assertThat(room.grade(student).totalOverridden()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"total, value", "hashes, points"})
  void anOverrideTypedOutOfOtherPointsIsNotSavedUnasked(String part, String field) {
    room.outOf(18);
    Client.Answer opened = staff.get(room.staffPath() + "/students/1/override/" + part);
    room.outOf(90);

    Client.Answer asked = staff.submit(opened, Map.of(field, "2", "reason", "Why"));

    assertThat(asked.text()).contains("The points were changed");
    assertThat(site.wiring().overrides().of(room.assignment(), student)).isEmpty();
    staff.submit(asked, Map.of(field, "10"));
    assertThat(site.wiring().overrides().of(room.assignment(), student)).hasSize(1);
  }
}
