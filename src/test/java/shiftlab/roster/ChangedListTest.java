package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;

/** A list that comes again with other emails or IDs. */
class ChangedListTest extends PeopleFixture {
  private static String list(int size, String group, String column, String key) {
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                "Лис%c%c Анна;%s;%s"
                    .formatted('а' + i / 20, 'а' + i % 20, group, key.replace("#", "" + i)))
        .collect(Collectors.joining("\n", "ПІБ;Група;" + column + "\n", ""));
  }

  private static List<String> required(Client.Answer preview) {
    return preview.page().select("[data-questions] [required]").eachAttr("name").stream()
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "250, КН-21, Email, s#@old.example, s#@new.example",
    "5, КН-21, ID, A#, B#",
    "5, КН-31, Email, s#@old.example, s#@new.example"
  })
  void aWholeClassIsOneQuestion(int size, String group, String column, String old, String next) {
    save(preview(list(size, "КН-21", column, old)));
    Student first = handsIn(students().get(0));

    Client.Answer preview = preview(list(size, group, column, next));
    assertThat(required(preview)).containsExactly("who-all");
    press(preview, "save", Map.of("who-all", "same"));

    assertThat(students()).hasSize(size);
    assertThat(now(first).identity().email() + now(first).identity().externalId())
        .isEqualTo(next.replace("#", "0"));
    assertThat(points(first)).isEqualByComparingTo("100");
  }

  @Test
  void oneRowCanBeAnsweredOtherwise() {
    save(preview(list(4, "КН-21", "ID", "A#")));
    Student first = students().get(0);

    Client.Answer preview = preview(list(4, "КН-21", "ID", "B#"));
    assertThat(required(preview)).containsExactly("who-all");
    press(
        preview,
        "save",
        Map.of("who-all", "same", preview.page().select("[data-batch] input").attr("name"), "0"));

    assertThat(students()).hasSize(5).contains(first);
  }

  @Test
  void aNamesakeInAnotherGroupIsAQuestionOfItsOwn() {
    save(preview(list(3, "КН-21", "ID", "A#") + "\nВовк Ігор;КН-22;A9"));

    Client.Answer preview = preview(list(3, "КН-21", "ID", "B#") + "\nВовк Ігор;КН-21;B9");

    assertThat(required(preview)).hasSize(2);
    assertThat(preview.page().select("[data-batch]").text()).doesNotContain("Вовк");
  }

  @Test
  void anEmailUnderAnotherSurnameInLatinLettersIsAskedAbout() {
    save(preview("ПІБ;Email\nЛис Анна;a@example.edu"));
    assertThat(required(preview("Name;Email\nIhor Vovk;a@example.edu"))).hasSize(1);
  }
}
