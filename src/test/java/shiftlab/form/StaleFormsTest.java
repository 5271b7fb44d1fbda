package shiftlab.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.part.PartsFixture;
import shiftlab.testing.Client;
import shiftlab.variant.VariantSet;

/** Two staff open one form, and the second to save must not wipe the first unseen. */
class StaleFormsTest extends PartsFixture {
  private static final String FORMS =
      """
      /assignments/1/settings,                          title,      First,  Second
      /assignments/1/terms?student=1,                   days,       2,      3
      /assignments/1/terms?student=1,                   variant,    7,      8
      /assignments/1/terms?group=%D0%9A%D0%9D-21,       attempts,   2,      3
      /assignments/1/students/1,                        comment,    First,  <b>Second</b>
      /assignments/1/students/1/override/h,             points,     2,      2.5
      /assignments/1/students/1/override/total,         value,      60,     70
      /assignments/1/marking/0/students/1/attempts/1,   mark,       6,      7
      /assignments/1/oral?student=1&part=questions,     mark,       6,      7
      /assignments/1/questions,                         question-2, First?, Second?
      /courses/1/settings,                              title,      First,  Second
      /courses/1/students/1,                            name,       First,  Second
      /courses/1/sets/1/rename,                         title,      First,  Second
      /courses/1/sets/1/variants/1,                     prime,      29,     31
      """;

  @BeforeEach
  void giveEveryFormSomethingToEdit() {
    me.submit(path("conclusion"), Map.of("answer-0", "KMP wins"));
    site.wiring().sets().add(room.course(), "Own", "", VariantSet.handout());
  }

  private static Map<String, String> typed(String field, String value) {
    return Map.of(field, value, "reason", "Why");
  }

  @ParameterizedTest
  @CsvSource(textBlock = FORMS)
  void theSecondSeesBothVersionsAndSavesOnlyBySendingAgain(
      String path, String field, String first, String second) {
    Client.Answer opened = staff.get(path);
    assertThat(staff.submit(opened, typed(field, first)).status()).isEqualTo(200);
    assertThat(staff.submit(opened, typed(field, first)).status())
        .as("a double click")
        .isEqualTo(200);

    Client.Answer switched =
        staff.submit(opened, Client.with(typed(field, second), Map.of("action", "switch")));
    Client.Answer refused = staff.submit(switched, Map.of());

    assertThat(refused.status()).isEqualTo(422);
    assertThat(refused.page().select(".conflicts td").eachText()).containsExactly(second, first);
    assertThat(refused.form()).containsEntry(field, second);
    assertThat(staff.get(path).form()).containsEntry(field, first);
    staff.submit(refused, Map.of());
    assertThat(staff.get(path).form()).containsEntry(field, second);
  }

  @ParameterizedTest
  @CsvSource(textBlock = FORMS)
  void aScriptsPostIsUnconditional(String path, String field, String first, String second) {
    staff.send(path, typed(field, first));
    staff.send(path, typed(field, second));

    assertThat(staff.get(path).form()).containsEntry(field, second);
  }

  @ParameterizedTest
  @CsvSource({
    "/assignments/1/students/1/override/h, points",
    "/assignments/1/oral?student=1&part=questions, mark"
  })
  void aValueThatHasChangedIsNotRemovedUnseen(String path, String field) {
    staff.submit(path, typed(field, "2"));
    Client.Answer opened = staff.get(path);
    staff.submit(path, typed(field, "1"));

    Client.Answer refused = staff.submit(opened, typed("remove", "on"));

    assertThat(refused.page().select(".conflicts td").eachText()).contains("2", "1");
    assertThat(staff.get(path).form()).containsEntry(field, "1");
  }

  @Test
  void aRosterIsPreviewedAgainIfAStudentInItHasBeenEdited() {
    String path = room.coursePath() + "/import";
    Client.Answer preview =
        staff.upload(
            path,
            Map.of(
                "csrf",
                staff.token(),
                "pasted",
                "Name,Group,Email\n" + student.name() + "," + student.group() + ",old@example.org"),
            Map.of());
    staff.submit(
        room.coursePath() + "/students/" + student.id(), Map.of("email", "new@example.org"));

    Client.Answer again =
        staff.submit(preview, Map.of("save", preview.page().select("[name=save]").val()));

    assertThat(again.text()).contains("Nothing is saved yet");
    assertThat(staff.get(room.coursePath() + "/students").text()).contains("new@example.org");
    Map<String, String> save = Map.of("save", again.page().select("[name=save]").val());
    twiceAtOnce(() -> assertThat(staff.submit(again, save).path()).endsWith("/codes"));
    assertThat(staff.get(room.coursePath() + "/students").text()).contains("old@example.org");
  }

  @Test
  void ofSavesAtOneInstantOnlyOneIsTaken() {
    Client.Answer opened = staff.get(room.staffPath() + "/terms?student=" + student.id());
    List<CompletableFuture<Integer>> saves =
        IntStream.rangeClosed(1, 8)
            .mapToObj(
                days ->
                    CompletableFuture.supplyAsync(
                        () -> staff.submit(opened, Map.of("days", "" + days)).status(),
                        task -> new Thread(task).start()))
            .toList();

    assertThat(saves)
        .extracting(CompletableFuture::join)
        .containsOnly(200, 422)
        .containsOnlyOnce(200);
  }
}
