package shiftlab.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import shiftlab.account.Student;
import shiftlab.table.Books;
import shiftlab.testing.Classroom;
import shiftlab.testing.Client;
import shiftlab.testing.TestSite;

/** The fields of the import's preview that say how a file is read. */
class ListReadingTest {
  private final TestSite site = new TestSite();
  private final Classroom room = new Classroom(site.wiring());
  private final Client staff = site.as(room.instructor());
  private final String path = room.coursePath() + "/import";

  @AfterEach
  void stop() {
    site.close();
  }

  private Client.Answer preview(byte[] file) {
    return staff.upload(path, Map.of("csrf", staff.token()), Map.of("file", file));
  }

  /** Previews these fields, saves, and gives the course's students. */
  private List<String> saved(Map<String, String> form) {
    Client.Answer preview = staff.upload(path, form, Map.of());
    String save = preview.page().select("[name=save]").val();
    staff.upload(path, Client.with(preview.form(), Map.of("save", save)), Map.of());
    return site.wiring().students().all(room.course().id()).stream()
        .map(Student::identity)
        .map(line -> line.group() + " " + line.number() + " " + line.name())
        .toList();
  }

  @Test
  void sheetsAreTickedUnlessHiddenOrWithoutAList() throws IOException {
    Client.Answer preview = preview(Books.sample("office/groups.ods"));
    assertThat(preview.page().select("label:has([name^=list-][checked])").eachText())
        .containsExactly("Потік (students: 2)", "КН-23 (students: 2)");
    Map<String, String> form = new HashMap<>(preview.form());
    form.remove("list-2");
    form.put("list-4", "on");
    form.put("group", "КН-20");

    assertThat(saved(form))
        .containsExactly("КН-20 1 Дуб Марія", "КН-23 1 Крук Ольга", "КН-23 2 Ґудзь Євген");
  }

  @Test
  void eachListWithoutAGroupAsksForOneAndANamedGroupCanBeCorrected() throws IOException {
    Client.Answer preview =
        preview(Books.ofSheets("Sheet1\n1;Кіт Ян", "Sheet2\n1;Лис Ія", "КН-2\n1;Рак Ада"));
    assertThat(preview.page().select("fieldset [name^=group-]").eachAttr("name"))
        .containsExactly("group-1", "group-2");
    assertThat(preview.text()).contains("Sheet2, row 1: List number 1 is already taken");

    assertThat(
            saved(
                Client.with(
                    preview.form(), Map.of("group-1", "А", "group-2", "Б", "group-3", "В"))))
        .containsExactly("А 1 Кіт Ян", "Б 1 Лис Ія", "В 1 Рак Ада");
  }

  @Test
  void thoseLeftOutComeInWithOneTick() throws IOException {
    Client.Answer preview = preview(Books.sample("faults/edbo.xlsx"));
    assertThat(preview.page().select("[name=everyone]")).hasSize(1);

    assertThat(saved(Client.with(preview.form(), Map.of("everyone", "on")))).hasSize(3);
  }

  @Test
  void columnsAreFoldedAwayUnlessNoNamesWereFound() {
    assertThat(
            preview("1;Кіт Ян".getBytes(UTF_8))
                .page()
                .select("details:not([open]) [name=column-2]"))
        .hasSize(1);
    assertThat(preview("5;a@x.ua".getBytes(UTF_8)).page().select("fieldset [name=column-2]"))
        .hasSize(1);
  }

  @Test
  void listsOfOneShapeShareTheirColumns() throws IOException {
    Client.Answer preview = preview(Books.ofSheets("КН-21\n7;Кіт Ян", "КН-22\n8;Лис Ія"));
    assertThat(preview.page().select("[name^=column-]")).hasSize(2);

    assertThat(saved(Client.with(preview.form(), Map.of("column-1", "IGNORED"))))
        .containsExactly("КН-21 1 Кіт Ян", "КН-22 1 Лис Ія");
  }

  @Test
  void aScriptSendsNoTicksAndGetsTheUsualLists() throws IOException {
    String table =
        preview(Books.ofSheets("A\n1;Кіт Ян", "КН-22\n1;Лис Ія", "C\nRead me")).form().get("table");

    assertThat(saved(Map.of("csrf", staff.token(), "table", table, "group", "КН-21")))
        .containsExactly("КН-21 1 Кіт Ян", "КН-22 1 Лис Ія");
  }

  @Test
  void aScriptMayChooseTheColumnsAndTheFirstRow() {
    String table = Books.pasted("Bo,Li\nJane,Doe").toText();

    assertThat(
            saved(
                Map.of(
                    "csrf",
                    staff.token(),
                    "table",
                    table,
                    "column-1",
                    "FIRST_NAME",
                    "column-2",
                    "LAST_NAME",
                    "first-row",
                    "2",
                    "group",
                    "A")))
        .containsExactly("A 1 Doe Jane");
  }

  @Test
  @Tag("slow")
  void manyWideSheetsStayWithinTheFieldsOfAForm() throws IOException {
    Client.Answer preview =
        preview(
            Books.ofSheets(
                IntStream.range(0, 60)
                    .mapToObj(i -> "КН-" + i + "\nПІБ" + ";x".repeat(255 - i) + "\nКіт Ян")
                    .toArray(String[]::new)));

    assertThat(preview.form()).hasSizeLessThan(400);
    assertThat(saved(preview.form())).hasSize(60);
  }
}
