package shiftlab.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shiftlab.account.Student;
import shiftlab.testing.Client;

/** A student whom the lists of two groups both have. */
class TransferTest extends PeopleFixture {
  private static final String HEAD = "№;ПІБ;Група;Примітка;Email\n";
  private static final String OLD = "1;Вовк Ігор;КН-21\n2;Лис Анна Петрівна;КН-21;%s\n";
  private static final String NEW = "1;Сич Юрій;КН-22\n2;Лис Анна;КН-22;%s\n";

  private Client.Answer both(String oldNote, String newNote) {
    return preview(HEAD + OLD.formatted(oldNote) + NEW.formatted(newNote));
  }

  private static String question(Client.Answer preview) {
    return preview.page().select("[data-questions] [name^=moved]").attr("name");
  }

  private void assertOneInTheNewGroup() {
    assertThat(students())
        .filteredOn(one -> one.name().startsWith("Лис"))
        .extracting(Student::group)
        .containsExactly("КН-22");
  }

  @ParameterizedTest
  @CsvSource({
    "переведена до КН-22, переведена з КН-21",
    "переведена до КН-22, переведена до КН-22",
    "Переведена в групу KH-22 з 01.10, ''",
    "'', transferred from КН-21",
    "переведена до КН-22;lys@example.edu, ;lys@example.edu"
  })
  void aNoteOnEitherRowIsAskedAboutAndGivesOneStudent(String oldNote, String newNote) {
    Client.Answer preview = both(oldNote, newNote);
    save(preview);

    assertOneInTheNewGroup();
    assertThat(preview.page().select("[data-questions] label:has([checked])").eachText())
        .containsExactly("One student, in КН-22");
  }

  @Test
  void aNoteBesideTheNameCountsToo() {
    save(preview("КН-21\n1. Лис Анна (переведена до КН-22)\n2. Вовк Ігор\nКН-22\n1. Лис Анна"));
    assertOneInTheNewGroup();
  }

  @Test
  void aNoteWithNoDirectionHasNoAnswerChosen() {
    Client.Answer preview = both("переведена", "");
    assertThat(preview.page().select("[data-questions] [required]:not([checked])")).hasSize(3);

    save(staff.submit(preview, Map.of(question(preview), "second")));
    assertOneInTheNewGroup();
  }

  @Test
  void staffCanSayThatTheyAreTwo() {
    Client.Answer preview = both("переведена до КН-22", "");
    save(staff.submit(preview, Map.of(question(preview), "both")));
    assertThat(students()).hasSize(4);
  }

  @Test
  void aKnownStudentMovesWithTheirWorkAndTheOldListDoesNotBringThemBack() {
    save(preview(HEAD + OLD.formatted("")));
    Student anna = handsIn(students().get(1));

    Client.Answer preview = both("переведена до КН-22", "");
    press(
        preview, "save", Map.of(preview.page().select("[name^=who]").attr("name"), "" + anna.id()));
    save(preview(HEAD + OLD.formatted("переведена до КН-22")));

    assertOneInTheNewGroup();
    assertThat(now(anna).group()).isEqualTo("КН-22");
    assertThat(points(anna)).isEqualByComparingTo("100");
  }

  @Test
  void listsThatComeOneByOneGiveOneStudent() {
    Client.Answer first = preview(HEAD + OLD.formatted("переведена до КН-22"));
    save(first);
    save(preview(HEAD + NEW.formatted("переведена з КН-21")));

    assertOneInTheNewGroup();
    assertThat(first.page().select("[data-left-out]").text()).contains("Лис Анна Петрівна");
  }
}
